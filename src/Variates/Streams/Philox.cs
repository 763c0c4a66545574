using Variates.Numerics;

namespace Variates.Streams;

/// <summary>
/// Philox4x32-10 (Salmon, Moraes, Dror and Shaw 2011). The counter is (index, block, component), of 64, 32 and 32
/// bits, and the output is two 64-bit words; in each, the lower 32-bit part comes first.
/// </summary>
internal static class Philox
{
    public const int Rounds = 10;
    public const ulong Multiplier0 = 0xD251_1F53;
    public const ulong Multiplier1 = 0xCD9E_8D57;
    public const uint KeyStep0 = 0x9E37_79B9;
    public const uint KeyStep1 = 0xBB67_AE85;

    [MethodImpl(AggressiveOptimization)]
    public static (ulong First, ulong Second) Block(ulong key, ulong index, uint block, uint component)
    {
        uint c0 = (uint)index, c1 = (uint)(index >> 32), c2 = block, c3 = component;
        uint k0 = (uint)key, k1 = (uint)(key >> 32);
        for (int round = 0; round < Rounds; round++)
        {
            ulong product0 = Multiplier0 * c0, product1 = Multiplier1 * c2;
            c0 = (uint)(product1 >> 32) ^ (c1 ^ k0);
            c2 = (uint)(product0 >> 32) ^ (c3 ^ k1);
            c1 = (uint)product1;
            c3 = (uint)product0;
            k0 += KeyStep0;
            k1 += KeyStep1;
        }

        return (c0 | ((ulong)c1 << 32), c2 | ((ulong)c3 << 32));
    }

    /// <summary>The head word of a position: two neighbouring positions share one output of block 0.</summary>
    public static ulong Head(ulong key, ulong position, uint component)
    {
        (ulong first, ulong second) = Block(key, position >> 1, 0, component);
        return (position & 1) == 0 ? first : second;
    }

    /// <summary>
    /// A round on vectors. Each 32-bit part lies in the low half of a lane. The high half holds leftovers, which the
    /// multiplication ignores and <see cref="Join"/> drops, so nothing needs masking.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void Round<T>(ref T c0, ref T c1, ref T c2, ref T c3, T k0, T k1)
        where T : struct, ILanes<T>
    {
        T product0 = T.MultiplyLow32(c0, T.SplatBits(Multiplier0));
        T product1 = T.MultiplyLow32(c2, T.SplatBits(Multiplier1));
        c0 = (product1 >> 32) ^ c1 ^ k0;
        c2 = (product0 >> 32) ^ c3 ^ k1;
        c1 = product1;
        c3 = product0;
    }

    [MethodImpl(AggressiveInlining)]
    public static T Join<T>(T low, T high)
        where T : struct, ILanes<T> => (low & T.SplatBits(uint.MaxValue)) | (high << 32);
}
