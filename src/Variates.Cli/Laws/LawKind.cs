namespace Variates.Cli.Laws;

/// <summary>What a law offers, which decides the commands that take it.</summary>
internal enum LawKind
{
    /// <summary>Real variates, with a density, a cdf and quantiles.</summary>
    Continuous,

    /// <summary>Whole variates, with a mass, a cdf and quantiles.</summary>
    Counts,

    /// <summary>Rows of parts, with a density.</summary>
    Vectors,

    /// <summary>Real variates, with no function to evaluate.</summary>
    DrawsOnly,
}
