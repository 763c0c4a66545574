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
        ulong c0 = index, c1 = index >> 32, c2 = block, c3 = component;
        ulong k0 = key, k1 = key >> 32;
        for (int round = 0; round < Rounds; round += 2)
        {
            // Two rounds a turn, so that no part needs copying. Only the low 32 bits of each variable count.
            ulong p0 = Multiplier0 * (uint)c0, p1 = Multiplier1 * (uint)c2;
            c0 = (p1 >> 32) ^ (c1 ^ k0);
            c2 = (p0 >> 32) ^ (c3 ^ k1);
            c3 = Multiplier0 * (uint)c0;
            c1 = Multiplier1 * (uint)c2;
            c0 = (c1 >> 32) ^ (p1 ^ (k0 += KeyStep0));
            c2 = (c3 >> 32) ^ (p0 ^ (k1 += KeyStep1));
            k0 += KeyStep0;
            k1 += KeyStep1;
        }

        return ((uint)c0 | (c1 << 32), (uint)c2 | (c3 << 32));
    }

    /// <summary>The head word of a position: two neighbouring positions share one output of block 0.</summary>
    public static ulong Head(ulong key, ulong position, uint component)
    {
        (ulong first, ulong second) = Block(key, position >> 1, 0, component);
        return (position & 1) == 0 ? first : second;
    }
}
