using System.Runtime.Intrinsics.X86;

namespace Variates.Numerics;

/// <summary>Work that is written once for every vector width.</summary>
internal interface IKernel
{
    void Run<T>()
        where T : struct, ILanes<T>;
}

/// <summary>A formula applied to each lane.</summary>
internal interface ILaneFunction
{
    T Apply<T>(T x)
        where T : struct, ILanes<T>;
}

/// <summary>A formula applied to each pair of lanes.</summary>
internal interface ILaneOperator
{
    T Apply<T>(T x, T y)
        where T : struct, ILanes<T>;
}

/// <summary>Picks the vector width, and holds the loops that all formulas share.</summary>
/// <remarks>
/// Kernels are marked AggressiveOptimization, so that a first call does not run unoptimised code. Keep each small:
/// past a few hundred lane operations in one method the JIT stops inlining, and speed drops tenfold.
/// </remarks>
internal static unsafe class Simd
{
    /// <summary>The lanes of the widest vector. Kernels take multiples of this many elements.</summary>
    public const int MaxLanes = 8;

    [MethodImpl(AggressiveInlining)]
    public static void Run<TKernel>(TKernel kernel)
        where TKernel : IKernel, allows ref struct
    {
        if (Lanes512.IsSupported)
            kernel.Run<Lanes512>();
        else if (Lanes256.IsSupported)
            kernel.Run<Lanes256>();
        else if (Lanes128.IsSupported)
            kernel.Run<Lanes128>();
        else
            kernel.Run<Lanes1>();
    }

    /// <summary>Replaces each value by the function of it.</summary>
    public static void Map<TFunction>(TFunction function, Span<double> values)
        where TFunction : struct, ILaneFunction =>
        Zip(new IgnoreSecond<TFunction>(function), values, values);

    /// <summary>Replaces each value by the operator applied to it and the matching element of others.</summary>
    public static void Zip<TOperator>(TOperator op, Span<double> values, ReadOnlySpan<double> others)
        where TOperator : struct, ILaneOperator
    {
        RequireWholeVectors(values.Length);
        fixed (double* x = values, y = others[..values.Length])
            Run(new ZipKernel<TOperator>(op, x, y, values.Length));
    }

    /// <summary>Starts loading a cache line, where the processor takes hints. Any address is safe.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Prefetch(void* address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch1(address);
    }

    /// <summary>Guards the kernels, which use pointers, against a span that they would overrun.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void RequireWholeVectors(int length) =>
        ArgumentOutOfRangeException.ThrowIfNotEqual(length % MaxLanes, 0);

    /// <summary>
    /// Rounds an address up to a cache line. Allocate <see cref="MaxLanes"/> more elements than needed.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static TElement* Align<TElement>(TElement* address)
        where TElement : unmanaged => (TElement*)(((nuint)address + 63) & ~(nuint)63);

    /// <summary>The aligned part of a stack buffer, which is <see cref="MaxLanes"/> elements shorter.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Span<double> Align(Span<double> stackBuffer) =>
        new(Align((double*)Unsafe.AsPointer(ref stackBuffer[0])), stackBuffer.Length - MaxLanes);

    private readonly struct IgnoreSecond<TFunction>(TFunction function) : ILaneOperator
        where TFunction : struct, ILaneFunction
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x, T y)
            where T : struct, ILanes<T> => function.Apply(x);
    }

    private readonly struct ZipKernel<TOperator>(TOperator op, double* values, double* others, int count) : IKernel
        where TOperator : struct, ILaneOperator
    {
        [MethodImpl(NoInlining | AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (double* x = values, y = others, end = values + count; x < end; x += T.Count, y += T.Count)
                T.Store(op.Apply(T.Load(x), T.Load(y)), x);
        }
    }
}
