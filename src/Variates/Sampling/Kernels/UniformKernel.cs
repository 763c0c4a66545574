using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary>Uniforms on the open interval (0, 1): the midpoints of 2^52 equal cells.</summary>
internal static unsafe class UniformKernel
{
    private const double JustBelowOne = 1 - 1.0 / (1L << 53);

    /// <summary>The uniform of a word's top 52 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double FromWord(ulong word) => FromMantissa(word >> 12);

    [MethodImpl(AggressiveInlining)]
    public static T FromWord<T>(T word)
        where T : struct, ILanes<T> => FromMantissa(word >> 12);

    [MethodImpl(AggressiveInlining)]
    public static double FromMantissa(ulong bits) =>
        BitConverter.UInt64BitsToDouble(bits | LaneMath.OneBits) - JustBelowOne;

    [MethodImpl(AggressiveInlining)]
    public static T FromMantissa<T>(T bits)
        where T : struct, ILanes<T> => (bits | T.Splat(1)) - T.Splat(JustBelowOne);

    /// <summary>Fills a block from the head words of a component.</summary>
    public static void Fill(Slot first, uint component, Span<double> destination)
    {
        Block.Check(destination);
        fixed (double* values = destination)
            Simd.Run(new Kernel(first, component, values, destination.Length));
    }

    private readonly struct Kernel(Slot first, uint component, double* values, int count) : IKernel
    {
        [MethodImpl(AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            ulong* buffer = stackalloc ulong[count + PhiloxKernels.Slack];
            ulong* words = PhiloxKernels.Heads<T>(first.Key, first.Position, component, buffer, count);
            for (double* value = values, end = values + count; value < end; value += T.Count, words += T.Count)
                T.Store(FromWord(T.Load(words)), value);
        }
    }
}
