using Variates.Numerics;
using Variates.Streams;
using Exponentials = Variates.Sampling.Ziggurat<Variates.Sampling.ExponentialCurve>;

namespace Variates.Sampling;

/// <summary>
/// A function of the ratio of two gamma variates, which is (x/y)·e^tilt with x and y positive and normal.
/// </summary>
internal interface IRatioFormula
{
    /// <summary>The same bits as <see cref="Tilted"/> with a tilt of 0, where neither shape is below 1.</summary>
    T Plain<T>(T x, T y)
        where T : struct, ILanes<T>;

    T Tilted<T>(T x, T y, T tilt)
        where T : struct, ILanes<T>;
}

/// <summary>
/// Two gamma variates of one position, for laws that depend on their ratio alone. The boosts of shapes below 1 are
/// joined in a tilt, E₂/b − E₁/a, which is never NaN, although both variates may lie far below the smallest double.
/// </summary>
internal readonly unsafe struct GammaPair
{
    private readonly Part _first;
    private readonly Part _second;
    private readonly TiltOperator _tilt;

    /// <summary>
    /// The shapes are a/unit and b/unit. They may round to 0, since the tilt uses a and b themselves.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public GammaPair(double a, double b, double unit = 1)
    {
        _first = new Part(a, unit);
        _second = new Part(b, unit);
        double least = double.MinNative(a, b);
        _tilt = new(_first.IsBoosted ? least / a * unit : 0, _second.IsBoosted ? least / b * unit : 0, least);
    }

    private bool IsTilted => _first.IsBoosted || _second.IsBoosted;

    /// <summary>
    /// Fills a block in which each element has its own shapes. The destination may be the span of either.
    /// </summary>
    public static void Fill<TFormula>(
        Slot first, ReadOnlySpan<double> a, ReadOnlySpan<double> b, TFormula formula, Span<double> destination)
        where TFormula : struct, IRatioFormula
    {
        int count = destination.Length;
        Span<double> buffer = Simd.Align(stackalloc double[4 * count + Simd.MaxLanes]);
        Span<double> x = buffer[..count], y = buffer.Slice(count, count);
        Span<double> tilts = buffer.Slice(2 * count, count), others = buffer[(3 * count)..];
        bool firstBoosted = VaryingGammaKernel.FillUnboosted(first, 0, a, x);
        bool secondBoosted = VaryingGammaKernel.FillUnboosted(first, 2, b, y);
        if (firstBoosted || secondBoosted)
        {
            FillExponentials(first, 1, firstBoosted, tilts);
            FillExponentials(first, 3, secondBoosted, others);
            fixed (double* e1 = tilts, e2 = others, shape1 = a[..count], shape2 = b[..count])
                Simd.Run(new VaryingTiltKernel(e1, e2, shape1, shape2, count));
            ApplyTilted(formula, x, y, tilts);
        }
        else
        {
            Simd.Zip(new PlainOperator<TFormula>(formula), x, y);
        }

        x.CopyTo(destination);
    }

    [MethodImpl(AggressiveOptimization)]
    public double Draw<TFormula>(Slot slot, TFormula formula)
        where TFormula : struct, IRatioFormula
    {
        Lanes1 x = new(_first.DrawUnboosted(slot, 0)), y = new(_second.DrawUnboosted(slot, 2));
        return IsTilted ? DrawTilted(slot, formula, x, y) : formula.Plain(x, y).Value;
    }

    /// <summary><see cref="Draw"/> for a block.</summary>
    public void Fill<TFormula>(Slot first, TFormula formula, Span<double> destination)
        where TFormula : struct, IRatioFormula
    {
        int count = destination.Length;
        Span<double> buffer = Simd.Align(stackalloc double[2 * count + Simd.MaxLanes]);
        Span<double> y = buffer[..count], tilts = buffer[count..];
        if (IsTilted)
        {
            FillExponentials(first, 1, _first.IsBoosted, tilts);
            FillExponentials(first, 3, _second.IsBoosted, y);
            Simd.Zip(_tilt, tilts, y);
        }

        _first.FillUnboosted(first, 0, destination);
        _second.FillUnboosted(first, 2, y);
        if (IsTilted)
            ApplyTilted(formula, destination, y, tilts);
        else
            Simd.Zip(new PlainOperator<TFormula>(formula), destination, y);
    }

    private static void FillExponentials(Slot first, uint component, bool needed, Span<double> destination)
    {
        if (needed)
            Exponentials.Fill(first, component, destination);
        else
            destination.Clear();
    }

    private static void ApplyTilted<TFormula>(TFormula formula, Span<double> x, Span<double> y, Span<double> tilts)
        where TFormula : struct, IRatioFormula
    {
        fixed (double* first = x, second = y, tilt = tilts)
            Simd.Run(new TiltedKernel<TFormula>(formula, first, second, tilt, x.Length));
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private double DrawTilted<TFormula>(Slot slot, TFormula formula, Lanes1 x, Lanes1 y)
        where TFormula : struct, IRatioFormula
    {
        Lanes1 e1 = new(_first.IsBoosted ? Exponentials.Draw(slot, 1) : 0);
        Lanes1 e2 = new(_second.IsBoosted ? Exponentials.Draw(slot, 3) : 0);
        return formula.Tilted(x, y, _tilt.Apply(e1, e2)).Value;
    }

    /// <summary>One of the two variates. One degree of freedom, the commonest case of F, needs no boost.</summary>
    private readonly struct Part(double parameter, double unit)
    {
        private readonly GammaKernel _kernel = new(parameter / unit);
        private readonly bool _oneDegree = parameter == 1 && unit == 2;

        public bool IsBoosted => _kernel.Shape < 1 && !_oneDegree;

        [MethodImpl(AggressiveInlining)]
        public double DrawUnboosted(Slot slot, uint component) =>
            _oneDegree ? new SquaredNormal(1).Draw(slot, component) : _kernel.DrawUnboosted(slot, component);

        public void FillUnboosted(Slot first, uint component, Span<double> destination)
        {
            if (_oneDegree)
                new SquaredNormal(1).Fill(first, component, destination);
            else
                _kernel.FillUnboosted(first, component, destination);
        }
    }

    /// <summary>The weights are the lesser shape over each shape, so only the last division can overflow.</summary>
    private readonly struct TiltOperator(double weight1, double weight2, double least) : ILaneOperator
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x, T y)
            where T : struct, ILanes<T> => (y * T.Splat(weight2) - x * T.Splat(weight1)) / T.Splat(least);
    }

    /// <summary><see cref="TiltOperator"/> with shapes for each element. The tilts replace e1.</summary>
    private readonly struct VaryingTiltKernel(double* e1, double* e2, double* a, double* b, int count) : IKernel
    {
        [MethodImpl(NoInlining | AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (nint i = 0; i < count; i += T.Count)
            {
                T shape1 = T.Load(a + i), shape2 = T.Load(b + i), least = T.Min(shape1, shape2);
                T weight1 = T.IfLess(shape1, T.Splat(1), least / shape1, T.Splat(0));
                T weight2 = T.IfLess(shape2, T.Splat(1), least / shape2, T.Splat(0));
                T.Store((T.Load(e2 + i) * weight2 - T.Load(e1 + i) * weight1) / least, e1 + i);
            }
        }
    }

    private readonly struct PlainOperator<TFormula>(TFormula formula) : ILaneOperator
        where TFormula : struct, IRatioFormula
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x, T y)
            where T : struct, ILanes<T> => formula.Plain(x, y);
    }

    private readonly struct TiltedKernel<TFormula>(TFormula formula, double* x, double* y, double* tilts, int count)
        : IKernel
        where TFormula : struct, IRatioFormula
    {
        [MethodImpl(NoInlining | AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (nint i = 0; i < count; i += T.Count)
                T.Store(formula.Tilted(T.Load(x + i), T.Load(y + i), T.Load(tilts + i)), x + i);
        }
    }
}

/// <summary>The variates of a formula on a pair with fixed shapes.</summary>
internal readonly struct RatioSource<TFormula>(GammaPair pair, TFormula formula) : IVariateSource<double>
    where TFormula : struct, IRatioFormula
{
    public double Draw(Slot slot, int index) => pair.Draw(slot, formula);

    public void DrawBlock(Slot first, int index, Span<double> destination) => pair.Fill(first, formula, destination);
}
