using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>
/// The gamma law with shape a, scale θ and location c: X = c + θ·Y, where Y has density y^(a−1)·e^(−y)/Γ(a).
/// </summary>
/// <remarks>
/// Draws are exact at every positive finite shape. At tiny shapes many variates lie below the smallest double and
/// round to 0 (47% at shape 0.001): use <see cref="SampleLog(Random)"/> there. The logarithm itself can overflow to −∞
/// only below a shape of about 1e-306. The default method is that of Marsaglia and Tsang (2000,
/// doi:10.1145/358407.358414).
/// </remarks>
/// <example>
/// <code>
/// var random = new RandomStream(seed: 42);
/// var values = new double[1_000_000];
/// new Gamma(shape: 2.5, scale: 3).Fill(random, values);
/// </code>
/// </example>
public sealed partial class Gamma : ContinuousDistribution, ILogSampler, ICountingSampler
{
    private readonly GammaKernel _kernel;

    // Null for the default method.
    private readonly NamedGamma? _named;

    /// <summary>Creates the law from its shape and scale.</summary>
    /// <param name="shape">The shape a: positive and finite.</param>
    /// <param name="scale">The scale θ: positive and finite.</param>
    /// <param name="location">The lower end c of the support: finite.</param>
    /// <param name="method">The algorithm for draws.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A parameter is out of range, or the method does not serve the shape.
    /// </exception>
    public Gamma(double shape, double scale = 1, double location = 0, GammaMethod method = GammaMethod.Default)
    {
        _kernel = new GammaKernel(Require.Positive(shape));
        Scale = Require.Positive(scale);
        Location = Require.Finite(location);
        Method = method;
        _named = method == GammaMethod.Default ? null : GammaMethodInfo.Of(method).SetUp(shape);
        HasKernel = _named?.HasKernel ?? true;
    }

    /// <summary>The shape a.</summary>
    public double Shape => _kernel.Shape;

    /// <summary>The scale θ.</summary>
    public double Scale { get; }

    /// <summary>The location c.</summary>
    public double Location { get; }

    /// <summary>The algorithm for draws.</summary>
    public GammaMethod Method { get; }

    /// <summary>The mean number of trials that the method takes for a variate of this shape, in theory.</summary>
    public double ExpectedTrials => _named?.ExpectedTrials ?? _kernel.ExpectedTrials;

    /// <summary>Creates the law from its shape and rate.</summary>
    /// <param name="shape">The shape a: positive and finite.</param>
    /// <param name="rate">The rate 1/θ: positive and finite.</param>
    /// <param name="location">The lower end c of the support: finite.</param>
    /// <param name="method">The algorithm for draws.</param>
    /// <returns>The law.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public static Gamma FromRate(
        double shape, double rate, double location = 0, GammaMethod method = GammaMethod.Default) =>
        new(shape, Require.ScaleOfRate(rate), location, method);

    /// <summary>Creates an Erlang law: the sum of a whole number of independent exponentials.</summary>
    /// <param name="stages">The number of exponentials, which is the shape: 1 or more.</param>
    /// <param name="scale">The mean of each: positive and finite. For a rate, use <see cref="FromRate"/>.</param>
    /// <returns>The law, drawn by the default method.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public static Gamma Erlang(int stages, double scale = 1) =>
        new(Require.That(stages >= 1, stages, "at least 1"), scale);

    /// <inheritdoc/>
    public double Sample(Random random, DrawCounter counter)
    {
        Slot slot = Counted.Take(random, counter);
        return (_named?.Draw(slot, counter).Times(Scale) ?? _kernel.DrawCounted(slot, Scale, counter)) + Location;
    }

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException">The location is negative.</exception>
    public double SampleLog(Random random) => new LogSource(this).Draw(Slot.Take(random), 0);

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException">The location is negative.</exception>
    public void FillLog(Random random, Span<double> destination) => Bulk.Fill(random, new LogSource(this), destination);

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException">The location is negative.</exception>
    public void FillLog(Random random, Span<float> destination) =>
        Bulk.FillSingle(random, new LogSource(this), destination);

    [MethodImpl(AggressiveInlining)]
    internal override double Draw(Slot slot) =>
        (_named is null ? _kernel.Draw(slot, 0, Scale) : _named.Draw(slot).Times(Scale)) + Location;

    internal override void DrawBlock(Slot first, Span<double> destination)
    {
        if (_named is null)
            _kernel.Fill(first, 0, Scale, destination);
        else
            _named.Fill(first, Scale, destination);
        Affine.Apply(destination, 1, Location);
    }

    private static double LogOfScale(double scale) => scale == 1 ? 0 : ReproducibleMath.Log(scale);

    private readonly struct LogSource : IVariateSource<double>
    {
        private readonly Gamma _law;
        private readonly double _logScale;

        public LogSource(Gamma law)
        {
            if (law.Location < 0)
            {
                throw new InvalidOperationException(
                    "Log-scale draws need a location of 0 or more: a variate could be negative.");
            }

            _law = law;
            _logScale = LogOfScale(law.Scale);
        }

        public double Draw(Slot slot, int index) => Locate(
            (_law._named is null ? _law._kernel.DrawLog(slot, 0) : _law._named.Draw(slot).Logarithm) + _logScale);

        public void DrawBlock(Slot first, int index, Span<double> destination)
        {
            if (_law._named is not null)
            {
                Bulk.DrawEach(this, first, index, destination);
                return;
            }

            _law._kernel.FillLog(first, 0, destination);
            Affine.Apply(destination, 1, _logScale);
            if (_law.Location == 0)
                return;
            foreach (ref double log in destination)
                log = Locate(log);
        }

        private double Locate(double log) =>
            _law.Location == 0 ? log : ReproducibleMath.LogAddExp(log, ReproducibleMath.Log(_law.Location));
    }
}
