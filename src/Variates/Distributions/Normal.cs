using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The normal law, with density exp(−(x − μ)²/(2σ²)) / (σ√(2π)).</summary>
/// <remarks>Drawn by the ziggurat of Marsaglia and Tsang (2000, doi:10.18637/jss.v005.i08).</remarks>
public sealed class Normal : Sampler
{
    /// <summary>Creates the law.</summary>
    /// <param name="mean">The mean μ: finite.</param>
    /// <param name="standardDeviation">The standard deviation σ: positive and finite.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public Normal(double mean = 0, double standardDeviation = 1)
    {
        Mean = Require.Finite(mean);
        StandardDeviation = Require.Positive(standardDeviation);
    }

    /// <summary>The mean μ.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation σ.</summary>
    public double StandardDeviation { get; }

    internal override double Draw(Slot slot) => Ziggurat<NormalCurve>.Draw(slot, 0) * StandardDeviation + Mean;

    internal override void DrawBlock(Slot first, Span<double> destination)
    {
        Ziggurat<NormalCurve>.Fill(first, 0, destination);
        Affine.Apply(destination, StandardDeviation, Mean);
    }
}
