using Variates.Numerics;

namespace Variates.Streams;

/// <summary><see cref="Philox"/> for many positions at once.</summary>
internal static unsafe class PhiloxKernels
{
    /// <summary>The extra elements that a buffer needs, since whole steps are written and may start one early.</summary>
    public const int Slack = 6 * Simd.MaxLanes;

    /// <summary>Makes the head words of count positions in the buffer, and returns where they start.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong* Heads<T>(ulong key, ulong position, uint component, ulong* buffer, int count)
        where T : struct, ILanes<T>
    {
        int odd = (int)(position & 1);
        buffer = Simd.Align(buffer);
        EvenHeads<T>(key, position - (ulong)odd, component, buffer, count + odd);
        return buffer + odd;
    }

    /// <summary>Head words from an even position on. Rounds count up to a multiple of four vectors.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void EvenHeads<T>(ulong key, ulong position, uint component, ulong* destination, int count)
        where T : struct, ILanes<T>
    {
        T indices = T.AddBits(T.Sequence(position), T.Sequence(0));
        T step = T.SplatBits(2 * (ulong)T.Count);
        for (ulong* end = destination + count; destination < end; destination += 4 * T.Count)
        {
            // Two vectors at once, because a round must wait for the one before it.
            T a0 = indices >> 1, a1 = indices >> 33, a2 = T.SplatBits(0), a3 = T.SplatBits(component);
            indices = T.AddBits(indices, step);
            T b0 = indices >> 1, b1 = indices >> 33, b2 = a2, b3 = a3;
            indices = T.AddBits(indices, step);
            ulong k0 = key, k1 = key >> 32;
            for (int round = 0; round < Philox.Rounds; round++, k0 += Philox.KeyStep0, k1 += Philox.KeyStep1)
            {
                T key0 = T.SplatBits(k0), key1 = T.SplatBits(k1);
                Philox.Round(ref a0, ref a1, ref a2, ref a3, key0, key1);
                Philox.Round(ref b0, ref b1, ref b2, ref b3, key0, key1);
            }

            T.StoreInterleaved(Philox.Join(a0, a1), Philox.Join(a2, a3), destination);
            T.StoreInterleaved(Philox.Join(b0, b1), Philox.Join(b2, b3), destination + 2 * T.Count);
        }
    }

    /// <summary>One tail block of each of count scattered positions. Rounds count up to whole vectors.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Tails<T>(
        ulong key, ulong* positions, uint block, uint component, ulong* first, ulong* second, int count)
        where T : struct, ILanes<T>
    {
        for (int i = 0; i < count; i += T.Count)
        {
            T c0 = T.Load(positions + i), c1 = c0 >> 32, c2 = T.SplatBits(block), c3 = T.SplatBits(component);
            ulong k0 = key, k1 = key >> 32;
            for (int round = 0; round < Philox.Rounds; round++, k0 += Philox.KeyStep0, k1 += Philox.KeyStep1)
                Philox.Round(ref c0, ref c1, ref c2, ref c3, T.SplatBits(k0), T.SplatBits(k1));
            T.Store(Philox.Join(c0, c1), first + i);
            T.Store(Philox.Join(c2, c3), second + i);
        }
    }
}
