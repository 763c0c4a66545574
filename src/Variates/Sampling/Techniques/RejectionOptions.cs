using Variates.Numerics;

namespace Variates;

/// <summary>Safeguards for a <see cref="RejectionSampler"/>. They change no variate.</summary>
public sealed class RejectionOptions
{
    /// <summary>
    /// Whether to verify the bounds at every candidate, and throw a <see cref="SamplingException"/> where one fails by
    /// more than rounding. It is off by default, because it evaluates the density even where a squeeze decides.
    /// </summary>
    public bool Check { get; init; }

    /// <summary>How many candidates one variate may try before the draw throws. The default is 1,000,000.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int MaxTrials
    {
        get;
        init => field = (int)Require.That(value >= 1, value, "at least 1", nameof(MaxTrials));
    } = 1_000_000;

    internal static RejectionOptions Default { get; } = new();
}
