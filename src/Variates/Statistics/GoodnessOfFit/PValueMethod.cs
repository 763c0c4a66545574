namespace Variates;

/// <summary>How a p-value was obtained.</summary>
public enum PValueMethod
{
    /// <summary>From the statistic's law at this very sample size.</summary>
    Exact,

    /// <summary>From the statistic's limit law, with a correction for the sample size.</summary>
    Asymptotic,

    /// <summary>From samples of the fitted law, each of which was fitted in its turn.</summary>
    Bootstrap,
}
