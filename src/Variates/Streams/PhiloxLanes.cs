using Variates.Numerics;

namespace Variates.Streams;

/// <summary>
/// The state of <see cref="Philox"/> for a vector of counters. Each 32-bit part lies in the low half of a lane. The
/// high half holds leftovers, which the multiplications ignore and the output drops, so no round needs a mask.
/// </summary>
internal struct PhiloxLanes<T>
    where T : struct, ILanes<T>
{
    private T _c0, _c1, _c2, _c3;

    /// <summary>The state after the first round, half of which is the same for all lanes.</summary>
    /// <param name="index">The index of each lane.</param>
    /// <param name="shared">The state after the first round at index 0.</param>
    [MethodImpl(AggressiveInlining)]
    public PhiloxLanes(T index, in FirstRound shared)
    {
        _c0 = (index >> 32) ^ shared.C0;
        _c1 = shared.C1;
        _c3 = T.MultiplyLow32(index, T.SplatBits(Philox.Multiplier0));
        _c2 = (_c3 >> 32) ^ shared.C2;
    }

    public readonly T First
    {
        [MethodImpl(AggressiveInlining)]
        get => T.AndOr(_c0, T.SplatBits(uint.MaxValue), _c1 << 32);
    }

    public readonly T Second
    {
        [MethodImpl(AggressiveInlining)]
        get => T.AndOr(_c2, T.SplatBits(uint.MaxValue), _c3 << 32);
    }

    [MethodImpl(AggressiveInlining)]
    public void Round(T k0, T k1, T multiplier0, T multiplier1)
    {
        T product0 = T.MultiplyLow32(_c0, multiplier0), product1 = T.MultiplyLow32(_c2, multiplier1);
        _c0 = T.Xor(product1 >> 32, _c1, k0);
        _c2 = T.Xor(product0 >> 32, _c3, k1);
        _c1 = product1;
        _c3 = product0;
    }

    [method: MethodImpl(AggressiveInlining)]
    public readonly struct FirstRound(ulong key, uint block, uint component)
    {
        public readonly T C0 = T.SplatBits((Philox.Multiplier1 * block >> 32) ^ key);
        public readonly T C1 = T.SplatBits(Philox.Multiplier1 * block);
        public readonly T C2 = T.SplatBits(component ^ (key >> 32));
    }
}
