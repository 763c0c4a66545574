using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Variates.Numerics;

/// <summary>Eight lanes, on AVX-512.</summary>
internal readonly unsafe struct Lanes512 : ILanes<Lanes512>
{
    private readonly Vector512<double> _v;

    [MethodImpl(AggressiveInlining)]
    private Lanes512(Vector512<double> v) => _v = v;

    public static bool IsSupported => Vector512.IsHardwareAccelerated && Avx512DQ.IsSupported;

    public static int Count => 8;

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Splat(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 SplatBits(ulong bits) => From(Vector512.Create(bits));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Sequence(ulong first) => From(Vector512.Create(first) + Vector512<ulong>.Indices);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Load(void* source) => new(Vector512.Load((double*)source));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes512 a, void* destination) => a._v.Store((double*)destination);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a._v + b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a._v - b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a._v * b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a._v / b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator &(Lanes512 a, Lanes512 b) => new(a._v & b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator |(Lanes512 a, Lanes512 b) => new(a._v | b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator ^(Lanes512 a, Lanes512 b) => new(a._v ^ b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator <<(Lanes512 a, int count) => From(a._v.AsUInt64() << count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator >>(Lanes512 a, int count) => From(a._v.AsUInt64() >>> count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Xor(Lanes512 a, Lanes512 b, Lanes512 c) =>
        From(Avx512F.TernaryLogic(a._v.AsUInt64(), b._v.AsUInt64(), c._v.AsUInt64(), 0x96));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AndOr(Lanes512 a, Lanes512 b, Lanes512 c) =>
        From(Avx512F.TernaryLogic(a._v.AsUInt64(), b._v.AsUInt64(), c._v.AsUInt64(), 0xEA));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 JoinLow32(Lanes512 low, Lanes512 high) => From(Avx512F.PermuteVar16x32x2(
        low._v.AsUInt32(), Vector512.Create(0u, 16, 2, 18, 4, 20, 6, 22, 8, 24, 10, 26, 12, 28, 14, 30),
        high._v.AsUInt32()).AsUInt64());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AddBits(Lanes512 a, Lanes512 b) => From(a._v.AsUInt64() + b._v.AsUInt64());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MultiplyLow32(Lanes512 a, Lanes512 b) =>
        From(Avx512F.Multiply(a._v.AsUInt32(), b._v.AsUInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Fma(Lanes512 a, Lanes512 b, Lanes512 c) => new(Vector512.FusedMultiplyAdd(a._v, b._v, c._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Sqrt(Lanes512 a) => new(Vector512.Sqrt(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Abs(Lanes512 a) => new(Vector512.Abs(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static uint LessBits(Lanes512 a, Lanes512 b) =>
        (uint)Vector512.LessThan(a._v, b._v).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 IfLess(Lanes512 a, Lanes512 b, Lanes512 then, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a._v, b._v), then._v, otherwise._v));

    [MethodImpl(AggressiveInlining)]
    public static void StoreInterleaved(Lanes512 even, Lanes512 odd, void* destination)
    {
        Avx512F.PermuteVar8x64x2(even._v, Vector512.Create(0, 8, 1, 9, 2, 10, 3, 11), odd._v)
            .Store((double*)destination);
        Avx512F.PermuteVar8x64x2(even._v, Vector512.Create(4, 12, 5, 13, 6, 14, 7, 15), odd._v)
            .Store((double*)destination + 8);
    }

    [MethodImpl(AggressiveInlining)]
    public static void LoadPairs(double* table, ulong* words, int shift, out Lanes512 first, out Lanes512 second)
    {
        // Built from halves, which costs less than 512-bit insertions where those take two cycles.
        Vector512<double> even = Lanes256.TwoPairs(table, words, shift).ToVector512Unsafe()
            .WithUpper(Lanes256.TwoPairs(table, words + 4, shift));
        Vector512<double> odd = Lanes256.TwoPairs(table, words + 1, shift).ToVector512Unsafe()
            .WithUpper(Lanes256.TwoPairs(table, words + 5, shift));
        first = new(Avx512F.UnpackLow(even, odd));
        second = new(Avx512F.UnpackHigh(even, odd));
    }

    [MethodImpl(AggressiveInlining)]
    private static Lanes512 From(Vector512<ulong> bits) => new(bits.AsDouble());
}
