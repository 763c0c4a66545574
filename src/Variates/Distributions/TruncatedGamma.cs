using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;
using static System.FormattableString;
using static Variates.Numerics.Unbounded;

namespace Variates;

/// <summary>The law of a <see cref="Gamma"/> variate, given that it lies in an interval.</summary>
/// <remarks>
/// Draws are exact, and take fewer than 2.75 trials on average for every shape and interval. At tiny shapes variates
/// round to the location, as those of the whole law do: use <see cref="SampleLog"/> there.
/// </remarks>
/// <example>
/// <code>
/// double x = new TruncatedGamma(shape: 2, lower: 800).Sample(new RandomStream(seed: 42));
/// </code>
/// </example>
public sealed class TruncatedGamma : ContinuousDistribution, ILogSampler, ICountingSampler
{
    /// <summary>Within this offset, a variate is found more precisely from the mode than from the location.</summary>
    private const double NearMode = 0.5;

    private readonly LogConcaveSampler<LogGammaOffset> _offsets;

    // Where the density of ln(X − location) peaks in the interval, as a value of X and of X − location.
    private readonly Unbounded _mode;
    private readonly Unbounded _excess;

    /// <summary>Creates the law from its shape and scale.</summary>
    /// <param name="shape">The shape: positive and finite.</param>
    /// <param name="scale">The scale: positive and finite.</param>
    /// <param name="lower">
    /// The least value of a variate, location included. Anything below the location stands for the location.
    /// </param>
    /// <param name="upper">The greatest value of a variate, or +∞. It must be above lower and the location.</param>
    /// <param name="location">The lower end of the support before truncation: finite.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range, or the interval is empty.</exception>
    public TruncatedGamma(
        double shape, double scale = 1,
        double lower = double.NegativeInfinity, double upper = double.PositiveInfinity, double location = 0)
    {
        Shape = Require.Positive(shape);
        Scale = Require.Positive(scale);
        Location = Require.Finite(location);
        Require.Interval(lower, upper);
        if (upper <= location)
            Require.That(false, upper, Invariant($"above the location ({location})"));
        (Minimum, Maximum) = (Math.Max(lower, location), upper);
        HasKernel = false;

        // The width comes from the bounds themselves, since taking off the location could round them to one number.
        Unbounded a = (Unbounded)Minimum - location, b = (Unbounded)upper - location;
        Unbounded width = (Unbounded)upper - Minimum;
        Unbounded peak = (Unbounded)shape * scale, m, below, above;
        if (!(peak > a))
            (_mode, _excess, m, below, above) = (Minimum, a, a / scale, 0, width);
        else if (!(peak < b))
            (_mode, _excess, m, below, above) = (upper, b, b / scale, width, 0);
        else
            (_mode, _excess, m, below, above) = (location + peak, peak, shape, peak - a, b - peak);
        _offsets = new(new(m, Abs(shape - m)), LogP1(below / Abs(a)), LogP1(above / _excess));
    }

    /// <summary>The shape of the gamma law before truncation.</summary>
    public double Shape { get; }

    /// <summary>The scale of the gamma law before truncation.</summary>
    public double Scale { get; }

    /// <summary>The lower end of the support before truncation.</summary>
    public double Location { get; }

    /// <summary>The lower end of the interval: the lower bound or the location, whichever is greater.</summary>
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
    private TruncatedFunctions<LogGammaOffset> Functions =>
        field ??= new(new GammaParent(Shape, Scale, Location), Minimum, Maximum);

    /// <summary>Creates the law from its shape and rate.</summary>
    /// <param name="shape">The shape: positive and finite.</param>
    /// <param name="rate">The reciprocal of the scale: positive and finite.</param>
    /// <param name="lower">
    /// The least value of a variate, location included. Anything below the location stands for the location.
    /// </param>
    /// <param name="upper">The greatest value of a variate, or +∞. It must be above lower and the location.</param>
    /// <param name="location">The lower end of the support before truncation: finite.</param>
    /// <returns>The law.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range, or the interval is empty.</exception>
    public static TruncatedGamma FromRate(
        double shape, double rate,
        double lower = double.NegativeInfinity, double upper = double.PositiveInfinity, double location = 0) =>
        new(shape, Require.ScaleOfRate(rate), lower, upper, location);

    /// <inheritdoc/>
    public double Sample(Random random, DrawCounter counter) => At(_offsets.Draw(random, counter)).Value;

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException"><see cref="Minimum"/> is negative.</exception>
    public double SampleLog(Random random) => new LogSource(this).Draw(Slot.Take(random), 0);

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException"><see cref="Minimum"/> is negative.</exception>
    public void FillLog(Random random, Span<double> destination) => Bulk.Fill(random, new LogSource(this), destination);

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException"><see cref="Minimum"/> is negative.</exception>
    public void FillLog(Random random, Span<float> destination) =>
        Bulk.FillSingle(random, new LogSource(this), destination);

    internal override Scaled DensityAt(double x)
    {
        if (x > Location)
            return Functions.DensityAt(x);
        if (Shape != 1)
            return Shape < 1 ? double.PositiveInfinity : 0;

        // The exponential density rises by a factor of e for each scale from the mode back to the location.
        return Functions.ModeDensity * Scaled.FromLogarithm((Functions.ModeUnit / Scale).Value);
    }

    internal override Tails TailsAt(double x) => Functions.TailsAt(x);

    internal override double Draw(Slot slot) => At(_offsets.Draw(slot)).Value;

    private Unbounded At(Unbounded offset)
    {
        Unbounded x = Math.Abs(offset.Value) < NearMode
            ? _mode + _excess * ExpM1(offset)
            : Location + _excess * Exp(offset);

        // Only rounding can carry a variate past a bound.
        return Min(Max(x, Minimum), Maximum);
    }

    // A variate that can come close to 0 may be too small even for Exp, so its logarithm is put together directly.
    private double LogAt(Unbounded offset) =>
        Location == 0 && Minimum == 0 && offset.Value < -NearMode ? Log(_excess) + offset.Value : Log(At(offset));

    private readonly struct LogSource(TruncatedGamma law) : IVariateSource<double>
    {
        private readonly TruncatedGamma _law = law.Minimum >= 0
            ? law
            : throw new InvalidOperationException(
                "Log-scale draws need a lower bound or location of 0 or more: a variate could be negative.");

        public double Draw(Slot slot, int index) => _law.LogAt(_law._offsets.Draw(slot));

        public void DrawBlock(Slot first, int index, Span<double> destination) =>
            Bulk.DrawEach(this, first, index, destination);
    }
}
