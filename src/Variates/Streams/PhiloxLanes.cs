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

    [MethodImpl(AggressiveInlining)]
    public PhiloxLanes(T c0, T c1, T c2, T c3)
    {
        _c0 = c0;
        _c1 = c1;
        _c2 = c2;
        _c3 = c3;
    }

    public readonly T First
    {
        [MethodImpl(AggressiveInlining)]
        get => T.JoinLow32(_c0, _c1);
    }

    public readonly T Second
    {
        [MethodImpl(AggressiveInlining)]
        get => T.JoinLow32(_c2, _c3);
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
}
