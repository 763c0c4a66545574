using Variates.Numerics;
using static System.FormattableString;

namespace Variates;

/// <summary>Safeguards for a <see cref="RejectionSampler"/>. They change no variate.</summary>
public sealed class RejectionOptions
{
    /// <summary>The terms or bounds that the checking mode looks at, however early a trial is decided.</summary>
    internal const int CheckedTerms = 8;

    /// <summary>
    /// Whether to verify the bounds or terms at each candidate, and throw a <see cref="SamplingException"/> where one
    /// fails by more than rounding. It is off by default, because it evaluates more than a decision needs.
    /// </summary>
    public bool Check { get; init; }

    /// <summary>How many candidates one variate may try before the draw throws. The default is 1,000,000.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int MaxTrials
    {
        get;
        init => field = (int)Require.That(value >= 1, value, "at least 1", nameof(MaxTrials));
    } = 1_000_000;

    /// <summary>
    /// How many terms of a series one candidate may take before the draw throws. The default is 1,000,000.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1 or above 1e9.</exception>
    public int MaxTerms
    {
        get;
        init => field = (int)Require.That(value is >= 1 and <= 1_000_000_000, value, "from 1 to 1e9", nameof(MaxTerms));
    } = 1_000_000;

    internal static RejectionOptions Default { get; } = new();

    /// <summary>
    /// What the checking mode puts down to rounding. Bounds often touch the density, the exponential of a large sum is
    /// good to far fewer than 16 digits, and subnormals have no relative accuracy.
    /// </summary>
    internal static double Slack(double size) => 1e-9 * size + LaneMath.MinNormal;

    internal void RequireWithinMaxTerms(int n, double x)
    {
        if (n > MaxTerms)
        {
            throw new SamplingException(
                Invariant($"The series did not decide in {MaxTerms} terms at x = {x}. ")
                + "Make sure that it converges, or raise RejectionOptions.MaxTerms.", x);
        }
    }
}
