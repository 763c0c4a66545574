using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary><see cref="GammaKernel"/> for a block in which each element has its own shape, and perhaps scale.</summary>
/// <remarks>
/// Without scales, pass an empty span. The destination may be the span of the shapes or of the scales.
/// </remarks>
internal static unsafe class VaryingGammaKernel
{
    /// <summary>G of each element. Returns whether any shape is below 1.</summary>
    public static bool FillUnboosted(Slot first, uint component, ReadOnlySpan<double> shapes, Span<double> destination)
    {
        Block.Check(destination);
        double* ds = stackalloc double[destination.Length];
        bool anyBoosted;
        fixed (double* values = destination, shape = shapes[..destination.Length])
        {
            Simd.Run(new PrepareKernel(shape, ds, destination.Length, &anyBoosted));
            Simd.Run(new CubedNormalKernel(first, component, 1, ds, values, destination.Length));
        }

        return anyBoosted;
    }

    /// <summary>The variates, or with log their logarithms.</summary>
    public static void Fill(
        Slot first, uint component, ReadOnlySpan<double> shapes, ReadOnlySpan<double> scales, bool log,
        Span<double> destination)
    {
        int count = destination.Length;
        double* buffer = stackalloc double[2 * count + Simd.MaxLanes];
        double* g = Simd.Align(buffer), e = g + count;
        bool anyBoosted = FillUnboosted(first, component, shapes, new Span<double>(g, count));
        if (anyBoosted)
            Ziggurat<ExponentialCurve>.Fill(first, component + 1, new Span<double>(e, count));

        fixed (double* values = destination, shape = shapes, scale = scales.IsEmpty ? default : scales[..count])
            Simd.Run(new FinishKernel(g, anyBoosted ? e : null, shape, scale, log, values, count));
    }

    private readonly struct PrepareKernel(double* shapes, double* ds, int count, bool* anyBoosted) : IKernel
    {
        [MethodImpl(AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            T least = T.Splat(1);
            for (double* source = shapes, d = ds, end = shapes + count; source < end; source += T.Count, d += T.Count)
            {
                T shape = T.Load(source);
                least = T.Min(least, shape);
                T.Store(shape + T.IfLess(shape, T.Splat(1), T.Splat(2.0 / 3), T.Splat(-1.0 / 3)), d);
            }

            *anyBoosted = T.LessBits(least, T.Splat(1)) != 0;
        }
    }

    /// <summary>Applies the boosts, unless e is null, and the scales, unless they are null.</summary>
    private readonly struct FinishKernel(
        double* g, double* e, double* shapes, double* scales, bool log, double* values, int count) : IKernel
    {
        [MethodImpl(AggressiveInlining)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            if (log)
                Logarithms<T>(g, e, shapes, scales, values, count);
            else
                Variates<T>(g, e, shapes, scales, values, count);
        }

        [MethodImpl(NoInlining | AggressiveOptimization)]
        private static void Variates<T>(
            double* g, double* e, double* shapes, double* scales, double* values, nint count)
            where T : struct, ILanes<T>
        {
            for (nint i = 0; i < count; i += T.Count)
            {
                T unboosted = T.Load(g + i), scale = scales == null ? T.Splat(1) : T.Load(scales + i);
                T value = unboosted * scale;
                if (e != null)
                {
                    T shape = T.Load(shapes + i), mantissa = T.Splat(1), exponent = T.Splat(0);
                    if (scales != null)
                    {
                        var scaling = new Scaling<T>(scale);
                        (mantissa, exponent) = (scaling.Mantissa, scaling.Exponent);
                    }

                    T boosted = GammaKernel.Boost(unboosted, T.Load(e + i), T.Splat(-1) / shape, mantissa, exponent);
                    value = T.IfLess(shape, T.Splat(1), boosted, value);
                }

                T.Store(value, values + i);
                Block.FetchNext(values + i);
                Block.FetchNext(shapes + i);
            }
        }

        [MethodImpl(NoInlining | AggressiveOptimization)]
        private static void Logarithms<T>(
            double* g, double* e, double* shapes, double* scales, double* values, nint count)
            where T : struct, ILanes<T>
        {
            for (nint i = 0; i < count; i += T.Count)
            {
                T value = LaneMath.LogOfNormal(T.Load(g + i));
                if (e != null)
                {
                    T shape = T.Load(shapes + i);
                    value = T.IfLess(shape, T.Splat(1), value - T.Load(e + i) / shape, value);
                }

                if (scales != null)
                    value += LaneMath.Log(T.Load(scales + i));
                T.Store(value, values + i);
            }
        }
    }
}
