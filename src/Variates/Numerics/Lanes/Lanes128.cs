using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Variates.Numerics;

/// <summary>Two lanes, on SSE2 or Arm64.</summary>
internal readonly unsafe struct Lanes128 : ILanes<Lanes128>
{
    private readonly Vector128<double> _v;

    [MethodImpl(AggressiveInlining)]
    private Lanes128(Vector128<double> v) => _v = v;

    public static bool IsSupported => Sse2.IsSupported || AdvSimd.Arm64.IsSupported;

    public static int Count => 2;

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Splat(double value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 SplatBits(ulong bits) => From(Vector128.Create(bits));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Sequence(ulong first) => From(Vector128.Create(first) + Vector128<ulong>.Indices);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Load(void* source) => new(Vector128.Load((double*)source));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes128 a, void* destination) => a._v.Store((double*)destination);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a._v + b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a._v - b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a._v * b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator /(Lanes128 a, Lanes128 b) => new(a._v / b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator &(Lanes128 a, Lanes128 b) => new(a._v & b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator |(Lanes128 a, Lanes128 b) => new(a._v | b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator ^(Lanes128 a, Lanes128 b) => new(a._v ^ b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator <<(Lanes128 a, int count) => From(a._v.AsUInt64() << count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator >>(Lanes128 a, int count) => From(a._v.AsUInt64() >>> count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Xor(Lanes128 a, Lanes128 b, Lanes128 c) => a ^ (b ^ c);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 AndOr(Lanes128 a, Lanes128 b, Lanes128 c) => (a & b) | c;

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 JoinLow32(Lanes128 low, Lanes128 high) => (low & SplatBits(uint.MaxValue)) | (high << 32);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 AddBits(Lanes128 a, Lanes128 b) => From(a._v.AsUInt64() + b._v.AsUInt64());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 MultiplyLow32(Lanes128 a, Lanes128 b) => Sse2.IsSupported
        ? From(Sse2.Multiply(a._v.AsUInt32(), b._v.AsUInt32()))
        : From(AdvSimd.MultiplyWideningLower(
            AdvSimd.ExtractNarrowingLower(a._v.AsUInt64()), AdvSimd.ExtractNarrowingLower(b._v.AsUInt64())));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Fma(Lanes128 a, Lanes128 b, Lanes128 c) => new(Vector128.FusedMultiplyAdd(a._v, b._v, c._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Sqrt(Lanes128 a) => new(Vector128.Sqrt(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Abs(Lanes128 a) => new(Vector128.Abs(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Min(Lanes128 a, Lanes128 b) => new(Vector128.MinNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.MaxNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static uint LessBits(Lanes128 a, Lanes128 b) => Vector128.LessThan(a._v, b._v).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 IfLess(Lanes128 a, Lanes128 b, Lanes128 then, Lanes128 otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(a._v, b._v), then._v, otherwise._v));

    [MethodImpl(AggressiveInlining)]
    public static void StoreInterleaved(Lanes128 even, Lanes128 odd, void* destination)
    {
        Lows(even._v, odd._v).Store((double*)destination);
        Highs(even._v, odd._v).Store((double*)destination + 2);
    }

    [MethodImpl(AggressiveInlining)]
    public static void LoadPairs(double* table, ulong* words, int shift, out Lanes128 first, out Lanes128 second)
    {
        Vector128<double> even = Vector128.Load(table + (words[0] >> shift));
        Vector128<double> odd = Vector128.Load(table + (words[1] >> shift));
        first = new(Lows(even, odd));
        second = new(Highs(even, odd));
    }

    [MethodImpl(AggressiveInlining)]
    private static Lanes128 From(Vector128<ulong> bits) => new(bits.AsDouble());

    [MethodImpl(AggressiveInlining)]
    private static Vector128<double> Lows(Vector128<double> a, Vector128<double> b) =>
        Sse2.IsSupported ? Sse2.UnpackLow(a, b) : AdvSimd.Arm64.ZipLow(a, b);

    [MethodImpl(AggressiveInlining)]
    private static Vector128<double> Highs(Vector128<double> a, Vector128<double> b) =>
        Sse2.IsSupported ? Sse2.UnpackHigh(a, b) : AdvSimd.Arm64.ZipHigh(a, b);
}
