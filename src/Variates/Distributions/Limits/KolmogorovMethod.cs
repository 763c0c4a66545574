namespace Variates;

/// <summary>The exact algorithms that draw from <see cref="Kolmogorov"/>. Each has its own stream.</summary>
public enum KolmogorovMethod
{
    /// <summary>Rejection under a table of 4096 cells, at vector speed.</summary>
    Default,

    /// <summary>The series method S1M of Devroye (1981), with both quick acceptances. It needs no table.</summary>
    Series,
}
