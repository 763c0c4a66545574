using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;
using Exponentials = Variates.Sampling.Ziggurat<Variates.Sampling.ExponentialCurve>;

namespace Variates;

/// <summary>
/// The inverse gamma law, with density β^a·x^(−a−1)·e^(−β/x)/Γ(a): the law of β/Y, where Y is gamma with shape a.
/// </summary>
/// <remarks>
/// At tiny shapes many variates lie above the largest double and round to +∞: use <see cref="SampleLog"/> there.
/// </remarks>
public sealed class InverseGamma : ContinuousDistribution, ILogSampler
{
    private readonly GammaKernel _kernel;

    /// <summary>Creates the law.</summary>
    /// <param name="shape">The shape a: positive and finite.</param>
    /// <param name="scale">The scale β, which is the rate of the reciprocal: positive and finite.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public InverseGamma(double shape, double scale = 1)
    {
        _kernel = new GammaKernel(Require.Positive(shape));
        Scale = Require.Positive(scale);
    }

    /// <summary>The shape a.</summary>
    public double Shape => _kernel.Shape;

    /// <summary>The scale β.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override double Mean => Shape > 1 ? Scale / (Shape - 1) : double.PositiveInfinity;

    /// <inheritdoc/>
    public override double Variance => Shape switch
    {
        > 2 => ((Unbounded)Scale / (Shape - 1) * Scale / (Shape - 1) / (Shape - 2)).Value,
        > 1 => double.PositiveInfinity,
        _ => throw new InvalidOperationException("The variance needs a finite mean, and so a shape above 1."),
    };

    /// <inheritdoc/>
    public override double Skewness => Shape switch
    {
        > 3 => 4 * Math.Sqrt(Shape - 2) / (Shape - 3),
        > 2 => double.PositiveInfinity,
        _ => throw new InvalidOperationException("The skewness needs a finite variance, and so a shape above 2."),
    };

    /// <inheritdoc/>
    public double SampleLog(Random random) => new LogSource(this).Draw(Slot.Take(random), 0);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<double> destination) => Bulk.Fill(random, new LogSource(this), destination);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<float> destination) =>
        Bulk.FillSingle(random, new LogSource(this), destination);

    internal override double Draw(Slot slot)
    {
        double g = _kernel.DrawUnboosted(slot, 0);
        return Shape >= 1 ? Scale / g : ReproducibleMath.MultiplyExp(1 / g, Scale, Exponentials.Draw(slot, 1) / Shape);
    }

    internal override void DrawBlock(Slot first, Span<double> destination)
    {
        _kernel.FillUnboosted(first, 0, destination);
        if (Shape >= 1)
        {
            Simd.Map(new Reciprocal(Scale), destination);
            return;
        }

        Span<double> exponentials = stackalloc double[destination.Length];
        Exponentials.Fill(first, 1, exponentials);
        Simd.Zip(new BoostedReciprocal(Shape, new(new(Scale))), destination, exponentials);
    }

    internal override Scaled DensityAt(double x) =>
        x == 0 ? 0 : new IncompleteGamma(Shape).Kernel(GammaArgument.Ratio(Scale, x)) * Shape / x;

    internal override Tails TailsAt(double x) => new IncompleteGamma(Shape).At(GammaArgument.Ratio(Scale, x)).Swapped;

    internal override double GuessQuantile(double p, bool upper) =>
        (Scale / GammaQuantile.Approximate(Shape, p, !upper)).Value;

    private readonly struct Reciprocal(double scale) : ILaneFunction
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x)
            where T : struct, ILanes<T> => T.Splat(scale) / x;
    }

    private readonly struct BoostedReciprocal(double shape, Scaling<Lanes1> scaling) : ILaneOperator
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x, T y)
            where T : struct, ILanes<T> => GammaKernel.Boost(
                T.Splat(1) / x, T.Min(y / T.Splat(shape), T.Splat(LaneMath.ExpLimit)), slope: T.Splat(1),
                T.Splat(scaling.Mantissa.Value), T.Splat(scaling.Exponent.Value));
    }

    private readonly struct LogSource(InverseGamma law) : IVariateSource<double>
    {
        private readonly double _logScale = ReproducibleMath.Log(law.Scale);

        public double Draw(Slot slot, int index) => _logScale - law._kernel.DrawLog(slot, 0);

        public void DrawBlock(Slot first, int index, Span<double> destination)
        {
            law._kernel.FillLog(first, 0, destination);
            Affine.Apply(destination, -1, _logScale);
        }
    }
}
