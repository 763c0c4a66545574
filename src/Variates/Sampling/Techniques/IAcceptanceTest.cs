namespace Variates.Sampling;

/// <summary>The step in which rejection methods differ.</summary>
internal interface IAcceptanceTest
{
    /// <summary>Decides on a candidate, given an independent uniform on the open interval (0, 1).</summary>
    bool Accepts(double x, double uniform, DrawCounter? counter);
}
