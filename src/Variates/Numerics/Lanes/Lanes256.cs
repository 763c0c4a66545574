using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Variates.Numerics;

/// <summary>Four lanes, on AVX2.</summary>
internal readonly unsafe struct Lanes256 : ILanes<Lanes256>
{
    private readonly Vector256<double> _v;

    [MethodImpl(AggressiveInlining)]
    private Lanes256(Vector256<double> v) => _v = v;

    public static bool IsSupported => Vector256.IsHardwareAccelerated && Avx2.IsSupported;

    public static int Count => 4;

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Splat(double value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 SplatBits(ulong bits) => From(Vector256.Create(bits));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Sequence(ulong first) => From(Vector256.Create(first) + Vector256<ulong>.Indices);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Load(void* source) => new(Vector256.Load((double*)source));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes256 a, void* destination) => a._v.Store((double*)destination);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a._v + b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a._v - b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a._v * b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator /(Lanes256 a, Lanes256 b) => new(a._v / b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator &(Lanes256 a, Lanes256 b) => new(a._v & b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator |(Lanes256 a, Lanes256 b) => new(a._v | b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator ^(Lanes256 a, Lanes256 b) => new(a._v ^ b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator <<(Lanes256 a, int count) => From(a._v.AsUInt64() << count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator >>(Lanes256 a, int count) => From(a._v.AsUInt64() >>> count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Xor(Lanes256 a, Lanes256 b, Lanes256 c) => a ^ (b ^ c);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 AndOr(Lanes256 a, Lanes256 b, Lanes256 c) => (a & b) | c;

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 JoinLow32(Lanes256 low, Lanes256 high) =>
        From(Avx2.Blend(low._v.AsUInt32(), (high << 32)._v.AsUInt32(), 0b1010_1010).AsUInt64());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 AddBits(Lanes256 a, Lanes256 b) => From(a._v.AsUInt64() + b._v.AsUInt64());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 MultiplyLow32(Lanes256 a, Lanes256 b) =>
        From(Avx2.Multiply(a._v.AsUInt32(), b._v.AsUInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Fma(Lanes256 a, Lanes256 b, Lanes256 c) => new(Vector256.FusedMultiplyAdd(a._v, b._v, c._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Sqrt(Lanes256 a) => new(Vector256.Sqrt(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Abs(Lanes256 a) => new(Vector256.Abs(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Min(Lanes256 a, Lanes256 b) => new(Vector256.MinNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.MaxNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static uint LessBits(Lanes256 a, Lanes256 b) => Vector256.LessThan(a._v, b._v).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 IfLess(Lanes256 a, Lanes256 b, Lanes256 then, Lanes256 otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a._v, b._v), then._v, otherwise._v));

    [MethodImpl(AggressiveInlining)]
    public static void StoreInterleaved(Lanes256 even, Lanes256 odd, void* destination)
    {
        Vector256<double> low = Avx.UnpackLow(even._v, odd._v), high = Avx.UnpackHigh(even._v, odd._v);
        Avx.Permute2x128(low, high, 0x20).Store((double*)destination);
        Avx.Permute2x128(low, high, 0x31).Store((double*)destination + 4);
    }

    [MethodImpl(AggressiveInlining)]
    public static void LoadPairs(double* table, ulong* words, int shift, out Lanes256 first, out Lanes256 second)
    {
        Vector256<double> even = TwoPairs(table, words, shift), odd = TwoPairs(table, words + 1, shift);
        first = new(Avx.UnpackLow(even, odd));
        second = new(Avx.UnpackHigh(even, odd));
    }

    /// <summary>The pairs of words 0 and 2.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector256<double> TwoPairs(double* table, ulong* words, int shift) =>
        Vector128.Load(table + (words[0] >> shift)).ToVector256Unsafe()
            .WithUpper(Vector128.Load(table + (words[2] >> shift)));

    [MethodImpl(AggressiveInlining)]
    private static Lanes256 From(Vector256<ulong> bits) => new(bits.AsDouble());
}
