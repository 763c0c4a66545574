using Variates.Numerics;

namespace Variates.Streams;

/// <summary><see cref="Philox"/> for many positions at once.</summary>
internal static unsafe class PhiloxKernels
{
    /// <summary>The extra elements that a buffer needs, since whole steps are written and may start one early.</summary>
    public const int Slack = 10 * Simd.MaxLanes;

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

    /// <summary>Head words from an even position on. May round count up to a multiple of 64.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void EvenHeads<T>(ulong key, ulong position, uint component, ulong* destination, int count)
        where T : struct, ILanes<T>
    {
        ulong* keys = stackalloc ulong[2 * Philox.Rounds];
        ExpandKey(key, keys);
        var shared = new PhiloxLanes<T>.FirstRound(key, 0, component);
        T m0 = T.SplatBits(Philox.Multiplier0), m1 = T.SplatBits(Philox.Multiplier1);
        T positions = T.AddBits(T.Sequence(position), T.Sequence(0)), step = T.SplatBits(2 * (ulong)T.Count);

        // A round must wait for the one before it, so several vectors take turns: as many as the registers hold.
        bool four = T.Count == 8;
        for (ulong* end = destination + count; destination < end; destination += (four ? 8 : 4) * T.Count)
        {
            PhiloxLanes<T> a = Start(ref positions, step, shared), b = Start(ref positions, step, shared);
            PhiloxLanes<T> c = four ? Start(ref positions, step, shared) : default;
            PhiloxLanes<T> d = four ? Start(ref positions, step, shared) : default;
            for (ulong* k = keys + 2; k < keys + 2 * Philox.Rounds; k += 2)
            {
                T k0 = T.SplatBits(k[0]), k1 = T.SplatBits(k[1]);
                a.Round(k0, k1, m0, m1);
                b.Round(k0, k1, m0, m1);
                if (four)
                {
                    c.Round(k0, k1, m0, m1);
                    d.Round(k0, k1, m0, m1);
                }
            }

            T.StoreInterleaved(a.First, a.Second, destination);
            T.StoreInterleaved(b.First, b.Second, destination + 2 * T.Count);
            if (four)
            {
                T.StoreInterleaved(c.First, c.Second, destination + 4 * T.Count);
                T.StoreInterleaved(d.First, d.Second, destination + 6 * T.Count);
            }
        }
    }

    /// <summary>One tail block of each of count scattered positions. Rounds count up to a multiple of two vectors.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Tails<T>(
        ulong key, ulong* positions, uint block, uint component, ulong* first, ulong* second, int count)
        where T : struct, ILanes<T>
    {
        ulong* keys = stackalloc ulong[2 * Philox.Rounds];
        ExpandKey(key, keys);
        var shared = new PhiloxLanes<T>.FirstRound(key, block, component);
        T m0 = T.SplatBits(Philox.Multiplier0), m1 = T.SplatBits(Philox.Multiplier1);
        for (nint i = 0; i < count; i += 2 * T.Count)
        {
            PhiloxLanes<T> a = new(T.Load(positions + i), shared), b = new(T.Load(positions + i + T.Count), shared);
            for (ulong* k = keys + 2; k < keys + 2 * Philox.Rounds; k += 2)
            {
                T k0 = T.SplatBits(k[0]), k1 = T.SplatBits(k[1]);
                a.Round(k0, k1, m0, m1);
                b.Round(k0, k1, m0, m1);
            }

            T.Store(a.First, first + i);
            T.Store(a.Second, second + i);
            T.Store(b.First, first + i + T.Count);
            T.Store(b.Second, second + i + T.Count);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static PhiloxLanes<T> Start<T>(ref T positions, T step, in PhiloxLanes<T>.FirstRound shared)
        where T : struct, ILanes<T>
    {
        var state = new PhiloxLanes<T>(positions >> 1, shared);
        positions = T.AddBits(positions, step);
        return state;
    }

    // A vector is broadcast more cheaply from memory than from a register.
    [MethodImpl(AggressiveInlining)]
    private static void ExpandKey(ulong key, ulong* keys)
    {
        ulong k0 = key, k1 = key >> 32;
        for (ulong* k = keys + 2; k < keys + 2 * Philox.Rounds; k += 2)
        {
            k[0] = k0 += Philox.KeyStep0;
            k[1] = k1 += Philox.KeyStep1;
        }
    }
}
