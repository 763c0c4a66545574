using System.Numerics;
using Variates.Numerics;

namespace Variates.Sampling;

/// <summary>What the kernels share: a check of their blocks, and a bitmap of the elements still undecided.</summary>
internal static unsafe class Block
{
    /// <summary>A round of vector passes has a fixed cost of about this many scalar retries.</summary>
    public const int ScalarLimit = 2;

    /// <summary>The extra elements that the list of <see cref="ListUndecided"/> needs.</summary>
    public const int ListSlack = 4;

    /// <summary>The length of a bitmap with a bit for each element of a block.</summary>
    public const int BitmapLength = Bulk.BlockLength / 64;

    /// <summary>Guards the kernels, which use pointers, against a span that would overrun their buffers.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Check(ReadOnlySpan<double> block)
    {
        Simd.RequireWholeVectors(block.Length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(block.Length, Bulk.BlockLength);
    }

    /// <summary>
    /// Starts loading the same place in the next block. A kernel stores in bursts, which main memory cannot follow.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void FetchNext(double* address) => Simd.Prefetch(address + Bulk.BlockLength);

    /// <summary>
    /// Records the lanes that are decided in the vector at element i. Call it for each vector in order.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void MarkDecided<T>(ulong* bitmap, nint i, uint lanes, ref uint pending)
        where T : struct, ILanes<T>
    {
        if (T.Count == 8)
        {
            ((byte*)bitmap)[i >> 3] = (byte)lanes;
            return;
        }

        // Narrower vectors put their bits straight in place, since a retry pass may stop in the middle of a byte.
        pending = (pending & ((1u << ((int)i & 7)) - 1)) | (lanes << ((int)i & 7));
        ((byte*)bitmap)[i >> 3] = (byte)pending;
    }

    /// <summary>Lists the elements below count that are not marked, and returns how many there are.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static int ListUndecided(ulong* bitmap, int count, int* indices)
    {
        int found = 0;
        for (int start = 0; start < count; start += 64)
        {
            ulong bits = ~*bitmap++ & (ulong.MaxValue >> Math.Max(0, start + 64 - count));
            int total = found + BitOperations.PopCount(bits);

            // Four at a time, needed or not: a loop of unpredictable length costs more than the wasted stores.
            do
            {
                indices[found] = start + TakeLowest(ref bits);
                indices[found + 1] = start + TakeLowest(ref bits);
                indices[found + 2] = start + TakeLowest(ref bits);
                indices[found + 3] = start + TakeLowest(ref bits);
                found += 4;
            }
            while (bits != 0);
            found = total;
        }

        return found;
    }

    [MethodImpl(AggressiveInlining)]
    private static int TakeLowest(ref ulong bits)
    {
        int lowest = BitOperations.TrailingZeroCount(bits);
        bits &= bits - 1;
        return lowest;
    }
}
