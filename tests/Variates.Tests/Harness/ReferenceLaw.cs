namespace Variates.Tests.Harness;

/// <summary>What is known of a law without asking the library. The harness runs the checks that this allows.</summary>
internal sealed record ReferenceLaw
{
    /// <summary>P(X ≤ x), called only inside the support. An absolute error of 1e-9 is good enough.</summary>
    public Func<double, double>? Cdf { get; init; }

    /// <summary>
    /// Leave out where the fourth moment is infinite, or so large that a sample mean is far from normal.
    /// </summary>
    public (double Mean, double StandardDeviation)? Moments { get; init; }

    /// <summary>The least value that a draw may have.</summary>
    public double Lower { get; init; } = double.MinValue;

    /// <summary>The greatest value that a draw may have.</summary>
    public double Upper { get; init; } = double.MaxValue;

    /// <summary>
    /// For counts: what is subtracted from each before it becomes a double, so that counts beyond 2^53 stay exact.
    /// The other members then describe the difference.
    /// </summary>
    public long Origin { get; init; }

    /// <summary>A law on 0, 1, 2, ..., given P(X ≤ k) or, with a null cdf, by its moments alone.</summary>
    public static ReferenceLaw OfCounts(Func<long, double>? cdf, double mean, double variance)
    {
        long origin = (long)mean;
        return new()
        {
            Cdf = cdf is null ? null : x => cdf(origin + (long)Math.Floor(x)),
            Moments = (mean - origin, Math.Sqrt(variance)),
            Lower = -origin,
            Upper = long.MaxValue / 2,
            Origin = origin,
        };
    }

    /// <summary>The cdf on the whole line.</summary>
    public double ProbabilityUpTo(double x) => x < Lower ? 0 : x >= Upper ? 1 : Math.Clamp(Cdf!(x), 0, 1);
}
