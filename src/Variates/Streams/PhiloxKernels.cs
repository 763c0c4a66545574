using Variates.Numerics;

namespace Variates.Streams;

/// <summary><see cref="Philox"/> for many positions at once.</summary>
internal static unsafe class PhiloxKernels
{
    /// <summary>
    /// The extra elements that a buffer needs, since whole steps are written and may start one early.
    /// </summary>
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
        if (position >> 33 != (position + (ulong)count - 1) >> 33)
        {
            HeadsAcrossCarry(key, position, component, destination, count);
            return;
        }

        ulong* keys = stackalloc ulong[2 * Philox.Rounds];
        ExpandKey(key, keys);
        T m0 = T.SplatBits(Philox.Multiplier0), m1 = T.SplatBits(Philox.Multiplier1);
        var start = new HeadStart<T>(key, position >> 1, component);

        // A round must wait for the one before it, so several vectors take turns: as many as the registers hold.
        bool four = T.Count == 8;
        for (ulong* end = destination + count; destination < end; destination += (four ? 8 : 4) * T.Count)
        {
            PhiloxLanes<T> a = start.Next(m1), b = start.Next(m1);
            PhiloxLanes<T> c = four ? start.Next(m1) : default, d = four ? start.Next(m1) : default;
            for (ulong* k = keys + 4; k < keys + 2 * Philox.Rounds; k += 4)
            {
                Round(k, m0, m1, ref a, ref b);
                if (four)
                    Round(k, m0, m1, ref c, ref d);
                Round(k + 2, m0, m1, ref a, ref b);
                if (four)
                    Round(k + 2, m0, m1, ref c, ref d);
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

    /// <summary>One tail block of each of count scattered positions. Rounds count up to two whole vectors.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Tails<T>(
        ulong key, ulong* positions, uint block, uint component, ulong* first, ulong* second, int count)
        where T : struct, ILanes<T>
    {
        ulong* keys = stackalloc ulong[2 * Philox.Rounds];
        ExpandKey(key, keys);
        T m0 = T.SplatBits(Philox.Multiplier0), m1 = T.SplatBits(Philox.Multiplier1);
        T c2 = T.SplatBits(block), c3 = T.SplatBits(component);
        for (nint i = 0; i < count; i += 2 * T.Count)
        {
            T p = T.Load(positions + i), q = T.Load(positions + i + T.Count);
            PhiloxLanes<T> a = new(p, p >> 32, c2, c3), b = new(q, q >> 32, c2, c3);
            for (ulong* k = keys; k < keys + 2 * Philox.Rounds; k += 2)
                Round(k, m0, m1, ref a, ref b);

            T.Store(a.First, first + i);
            T.Store(a.Second, second + i);
            T.Store(b.First, first + i + T.Count);
            T.Store(b.Second, second + i + T.Count);
        }
    }

    // Once in 2^33 positions the counter carries into its second word, which HeadStart takes as fixed.
    private static void HeadsAcrossCarry(ulong key, ulong position, uint component, ulong* destination, int count)
    {
        for (int i = 0; i < count; i++)
            destination[i] = Philox.Head(key, position + (ulong)i, component);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Round<T>(ulong* key, T m0, T m1, ref PhiloxLanes<T> a, ref PhiloxLanes<T> b)
        where T : struct, ILanes<T>
    {
        T k0 = T.SplatBits(key[0]), k1 = T.SplatBits(key[1]);
        a.Round(k0, k1, m0, m1);
        b.Round(k0, k1, m0, m1);
    }

    // A vector is broadcast more cheaply from memory than from a register.
    [MethodImpl(AggressiveInlining)]
    private static void ExpandKey(ulong key, ulong* keys)
    {
        ulong k0 = key, k1 = key >> 32;
        for (ulong* k = keys; k < keys + 2 * Philox.Rounds; k += 2, k0 += Philox.KeyStep0, k1 += Philox.KeyStep1)
        {
            k[0] = k0;
            k[1] = k1;
        }
    }

    /// <summary>
    /// The first two rounds for consecutive counters of block 0. Only the first word of the counter varies, so one
    /// product is 0, one is the same for all, and one grows by a constant.
    /// </summary>
    private struct HeadStart<T>
        where T : struct, ILanes<T>
    {
        private readonly T _step, _firstC2, _secondC0, _secondC2, _secondC3;
        private T _product;

        [MethodImpl(AggressiveInlining)]
        public HeadStart(ulong key, ulong index, uint component)
        {
            ulong shared = Philox.Multiplier0 * (uint)((index >> 32) ^ key);
            _product = T.MultiplyLow32(T.Sequence(index), T.SplatBits(Philox.Multiplier0));
            _step = T.SplatBits(Philox.Multiplier0 * (ulong)T.Count);
            _firstC2 = T.SplatBits(component ^ (key >> 32));
            _secondC0 = T.SplatBits(key + Philox.KeyStep0);
            _secondC2 = T.SplatBits((shared >> 32) ^ ((key >> 32) + Philox.KeyStep1));
            _secondC3 = T.SplatBits(shared);
        }

        [MethodImpl(AggressiveInlining)]
        public PhiloxLanes<T> Next(T multiplier1)
        {
            T second = T.MultiplyLow32((_product >> 32) ^ _firstC2, multiplier1);
            var state = new PhiloxLanes<T>((second >> 32) ^ _secondC0, second, _product ^ _secondC2, _secondC3);
            _product = T.AddBits(_product, _step);
            return state;
        }
    }
}
