using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The exponential law, with density exp(−x/θ)/θ for x ≥ 0.</summary>
/// <remarks>
/// Drawn by default by the ziggurat of Marsaglia and Tsang (2000, doi:10.18637/jss.v005.i08). At scale 1 a variate is
/// always positive and finite.
/// </remarks>
public sealed class Exponential : ContinuousDistribution, ILogSampler, ICountingSampler
{
    private readonly double _guard = 1;

    /// <summary>Creates the law from its scale.</summary>
    /// <param name="scale">The scale θ, which is the mean: positive and finite.</param>
    /// <param name="method">The algorithm for draws.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public Exponential(double scale = 1, ExponentialMethod method = ExponentialMethod.Default)
    {
        Scale = Require.Positive(scale);
        Method = Require.Defined(method);
        HasKernel = method == ExponentialMethod.Default;
    }

    private Exponential(double scale, double guard)
        : this(scale, ExponentialMethod.Series) => _guard = Require.That(guard is >= 0 and <= 5, guard, "from 0 to 5");

    /// <summary>The scale θ.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override double Mean => Scale;

    /// <inheritdoc/>
    public override double Variance => Scale * Scale;

    /// <inheritdoc/>
    public override double Skewness => 2;

    /// <summary>The algorithm for draws.</summary>
    public ExponentialMethod Method { get; }

    /// <summary>The mean number of trials for a variate, in theory. The ziggurat counts as one.</summary>
    public double ExpectedTrials => HasKernel ? 1 : SeriesExponential.Trials;

    /// <summary>Creates the law from its rate.</summary>
    /// <param name="rate">The rate 1/θ: positive and finite.</param>
    /// <param name="method">The algorithm for draws.</param>
    /// <returns>The law.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public static Exponential FromRate(double rate, ExponentialMethod method = ExponentialMethod.Default) =>
        new(Require.ScaleOfRate(rate), method);

    /// <summary>Creates the law, drawn by <see cref="ExponentialMethod.Series"/> with a chosen guard.</summary>
    /// <param name="scale">The scale θ: positive and finite.</param>
    /// <param name="guard">
    /// The standard variate beyond which the density is evaluated in place of its series, from 0 to 5. The series loses
    /// a factor e^(2x) to cancellation.
    /// </param>
    /// <returns>The law.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public static Exponential BySeries(double scale = 1, double guard = 1) => new(scale, guard);

    /// <inheritdoc/>
    public double Sample(Random random, DrawCounter counter)
    {
        if (HasKernel)
            return Counted.Ziggurat<ExponentialCurve>(random, counter) * Scale;
        Counted<WideWords> words = Counted.Start(random, counter);
        return SeriesExponential.Draw(ref words, _guard) * Scale;
    }

    /// <inheritdoc/>
    public double SampleLog(Random random) => new LogSource(this).Draw(Slot.Take(random), 0);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<double> destination) => Bulk.Fill(random, new LogSource(this), destination);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<float> destination) =>
        Bulk.FillSingle(random, new LogSource(this), destination);

    internal override double Draw(Slot slot) => DrawStandard(slot) * Scale;

    internal override void DrawBlock(Slot first, Span<double> destination)
    {
        FillStandard(first, destination);
        Affine.Apply(destination, Scale, 0);
    }

    internal override Scaled DensityAt(double x) => Scaled.FromLogarithm(-x / Scale) / Scale;

    internal override Tails TailsAt(double x) => (x / Scale) switch
    {
        < 1e-17 => Tails.FromLower((Scaled)x / Scale),
        < 1 and double y => Tails.FromLower(-ReproducibleMath.ExpM1(-y)),
        double y => Tails.FromUpper(Scaled.FromLogarithm(-y)),
    };

    internal override double Invert(double p, bool upper) =>
        -Scale * (upper ? ReproducibleMath.Log(p) : ReproducibleMath.LogP1(-p));

    private double DrawStandard(Slot slot) => HasKernel ? Ziggurat<ExponentialCurve>.Draw(slot, 0) : DrawBySeries(slot);

    private double DrawBySeries(Slot slot)
    {
        var words = new WideWords(slot);
        return SeriesExponential.Draw(ref words, _guard);
    }

    private void FillStandard(Slot first, Span<double> destination)
    {
        if (HasKernel)
        {
            Ziggurat<ExponentialCurve>.Fill(first, 0, destination);
            return;
        }

        for (int i = 0; i < destination.Length; i++)
            destination[i] = DrawBySeries(first + i);
    }

    private readonly struct LogSource(Exponential law) : IVariateSource<double>
    {
        private readonly double _logScale = ReproducibleMath.Log(law.Scale);

        public double Draw(Slot slot, int index) => ReproducibleMath.Log(law.DrawStandard(slot)) + _logScale;

        public void DrawBlock(Slot first, int index, Span<double> destination)
        {
            law.FillStandard(first, destination);
            Simd.Map(new LogPlus(_logScale), destination);
        }
    }
}
