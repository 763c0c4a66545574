using Variates.Numerics;
using Variates.Streams;
using static Variates.Numerics.LaneMath;
using Exponentials = Variates.Sampling.Ziggurat<Variates.Sampling.ExponentialCurve>;

namespace Variates.Sampling;

/// <summary>
/// The default gamma method at any shape a, ready to draw. From 1 up it is <see cref="CubedNormal"/>. Below 1 it is
/// boosted: X = G·e^(−E/a), with G of shape a + 1 from the given component and E exponential from the next.
/// </summary>
internal readonly unsafe struct GammaKernel
{
    private readonly double _d;
    private readonly double _c;

    [MethodImpl(AggressiveInlining)]
    public GammaKernel(double shape)
    {
        Shape = shape;
        _d = shape + (shape < 1 ? 2.0 / 3 : -1.0 / 3);
        _c = CubedNormal.Spread(new Lanes1(_d)).Value;
    }

    public double Shape { get; }

    /// <summary>A point that the ziggurat rejects costs a trial too, so its excess area is a factor.</summary>
    public double ExpectedTrials => CubedNormal.ExpectedTrials(Shape < 1 ? Shape + 1 : Shape)
        * (Ziggurat<NormalCurve>.Layers * NormalCurve.LayerArea / Math.Sqrt(Math.PI / 2));

    /// <summary>G: the variate itself from shape 1 up, and that of shape a + 1 below.</summary>
    [MethodImpl(AggressiveInlining)]
    public double DrawUnboosted(Slot slot, uint component) => CubedNormal.Draw(slot, component, _d, _c);

    [MethodImpl(AggressiveInlining)]
    public double Draw(Slot slot, uint component, double scale)
    {
        double g = DrawUnboosted(slot, component);
        return Shape < 1 ? Boost(g, Exponentials.Draw(slot, component + 1), Shape, scale) : g * scale;
    }

    /// <summary><see cref="Draw"/> at component 0, with its work counted.</summary>
    public double DrawCounted(Slot slot, double scale, DrawCounter counter)
    {
        var words = new Counted<Words>(new(slot, 0), counter);
        double g = CubedNormal.Finish(ref words, words.Next(), _d, _c);
        if (Shape >= 1)
            return g * scale;
        words = new(new(slot, 1), counter);
        return Boost(g, words.Exponential(), Shape, scale);
    }

    /// <summary>ln X at scale 1.</summary>
    public double DrawLog(Slot slot, uint component)
    {
        double log = ReproducibleMath.Log(DrawUnboosted(slot, component));
        return Shape < 1 ? log - Exponentials.Draw(slot, component + 1) / Shape : log;
    }

    /// <summary><see cref="DrawUnboosted"/> for a block.</summary>
    public void FillUnboosted(Slot first, uint component, Span<double> destination)
    {
        Block.Check(destination);
        fixed (double* values = destination)
            Simd.Run(new CubedNormalKernel(first, component, _d, null, values, destination.Length));
    }

    /// <summary><see cref="Draw"/> for a block.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Fill(Slot first, uint component, double scale, Span<double> destination)
    {
        FillUnboosted(first, component, destination);
        if (Shape < 1)
        {
            Span<double> exponentials = Simd.Align(stackalloc double[destination.Length + Simd.MaxLanes]);
            Exponentials.Fill(first, component + 1, exponentials);
            Simd.Zip(new BoostOperator(-1 / Shape, new Scaling<Lanes1>(new(scale))), destination, exponentials);
        }
        else
        {
            Affine.Apply(destination, scale, 0);
        }
    }

    /// <summary><see cref="DrawLog"/> for a block.</summary>
    public void FillLog(Slot first, uint component, Span<double> destination)
    {
        FillUnboosted(first, component, destination);
        Simd.Map(new LogPlus(0), destination);
        if (Shape < 1)
        {
            Span<double> exponentials = Simd.Align(stackalloc double[destination.Length + Simd.MaxLanes]);
            Exponentials.Fill(first, component + 1, exponentials);
            Simd.Zip(new LogBoostOperator(Shape), destination, exponentials);
        }
    }

    /// <summary>
    /// scale·g·e^(−e/shape). The scale applies before the result is rounded, so it saves tiny variates.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static double Boost(double g, double e, double shape, double scale) =>
        ReproducibleMath.MultiplyExp(g, scale, e * (-1 / shape));

    /// <summary>
    /// The same for lanes. The slope −1/shape may be infinite, which does no harm since e is positive.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static T Boost<T>(T g, T e, T slope, T scaleMantissa, T scaleExponent)
        where T : struct, ILanes<T>
    {
        T mantissa = ExpParts(e * slope, out T k);
        return Scale(g * scaleMantissa * mantissa, k + scaleExponent);
    }

    private readonly struct BoostOperator(double slope, Scaling<Lanes1> scaling) : ILaneOperator
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x, T y)
            where T : struct, ILanes<T> =>
            Boost(x, y, T.Splat(slope), T.Splat(scaling.Mantissa.Value), T.Splat(scaling.Exponent.Value));
    }

    private readonly struct LogBoostOperator(double shape) : ILaneOperator
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x, T y)
            where T : struct, ILanes<T> => x - y / T.Splat(shape);
    }
}
