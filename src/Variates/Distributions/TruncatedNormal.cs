using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The law of a normal variate, given that it lies in an interval.</summary>
/// <remarks>
/// Draws are exact, and take fewer than 1.59 trials on average however narrow the interval or far out in a tail.
/// </remarks>
/// <example>
/// <code>
/// double x = new TruncatedNormal(lower: 40).Sample(new RandomStream(seed: 42));
/// </code>
/// </example>
public sealed class TruncatedNormal : ContinuousDistribution, ICountingSampler
{
    private readonly LogConcaveSampler<NormalOffset> _offsets;
    private readonly double _mode;

    /// <summary>Creates the law.</summary>
    /// <param name="mean">The mean before truncation: finite.</param>
    /// <param name="standardDeviation">The standard deviation before truncation: positive and finite.</param>
    /// <param name="lower">The least value of a variate, or −∞.</param>
    /// <param name="upper">The greatest value of a variate, or +∞. It must be above the least.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range, or the interval is empty.</exception>
    public TruncatedNormal(
        double mean = 0, double standardDeviation = 1,
        double lower = double.NegativeInfinity, double upper = double.PositiveInfinity)
    {
        ParentMean = Require.Finite(mean);
        ParentStandardDeviation = Require.Positive(standardDeviation);
        Require.Interval(lower, upper);
        (Minimum, Maximum) = (lower, upper);
        HasKernel = false;

        // Distances are taken before standardising, which could round both bounds to one number.
        Unbounded mode = _mode = Math.Clamp(mean, lower, upper);
        var density = new NormalOffset(Unbounded.Abs(mode - mean) / standardDeviation);
        _offsets = new(density, (mode - lower) / standardDeviation, (upper - mode) / standardDeviation);
    }

    /// <summary>The mean of the normal law before truncation.</summary>
    public double ParentMean { get; }

    /// <summary>The standard deviation of the normal law before truncation.</summary>
    public double ParentStandardDeviation { get; }

    /// <inheritdoc/>
    public override double Minimum { get; }

    /// <inheritdoc/>
    public override double Maximum { get; }

    /// <inheritdoc/>
    public override double Mean => Functions.Moments.Mean;

    /// <inheritdoc/>
    public override double Variance => Functions.Moments.Variance;

    /// <inheritdoc/>
    public override double Skewness => Functions.Moments.Skewness;

    // Built on first use, since draws need none of it. Threads that race build equal objects.
    private TruncatedFunctions<NormalOffset> Functions =>
        field ??= new(new NormalParent(ParentMean, ParentStandardDeviation), Minimum, Maximum);

    /// <inheritdoc/>
    public double Sample(Random random, DrawCounter counter) => At(_offsets.Draw(random, counter));

    internal override Scaled DensityAt(double x) => Functions.DensityAt(x);

    internal override Tails TailsAt(double x) => Functions.TailsAt(x);

    internal override double Draw(Slot slot) => At(_offsets.Draw(slot));

    // Only rounding can carry a variate past a bound.
    private double At(Unbounded offset) =>
        Math.Clamp((_mode + offset * ParentStandardDeviation).Value, Minimum, Maximum);
}
