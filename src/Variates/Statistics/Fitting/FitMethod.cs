namespace Variates;

/// <summary>How parameters are estimated.</summary>
public enum FitMethod
{
    /// <summary>Maximum likelihood.</summary>
    Likelihood = 0,

    /// <summary>Matching the sample's moments, with divisor n.</summary>
    Moments = 1,
}
