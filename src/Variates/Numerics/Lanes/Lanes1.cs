namespace Variates.Numerics;

/// <summary>One lane: runs the kernels without vector instructions, and lends their formulas to scalar code.</summary>
internal readonly unsafe struct Lanes1 : ILanes<Lanes1>
{
    public readonly double Value;

    [MethodImpl(AggressiveInlining)]
    public Lanes1(double value) => Value = value;

    public static int Count => 1;

    private ulong Bits => BitConverter.DoubleToUInt64Bits(Value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Splat(double value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 SplatBits(ulong bits) => new(BitConverter.UInt64BitsToDouble(bits));

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Sequence(ulong first) => SplatBits(first);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Load(void* source) => new(*(double*)source);

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes1 a, void* destination) => *(double*)destination = a.Value;

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator +(Lanes1 a, Lanes1 b) => new(a.Value + b.Value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator -(Lanes1 a, Lanes1 b) => new(a.Value - b.Value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator *(Lanes1 a, Lanes1 b) => new(a.Value * b.Value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator /(Lanes1 a, Lanes1 b) => new(a.Value / b.Value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator &(Lanes1 a, Lanes1 b) => SplatBits(a.Bits & b.Bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator |(Lanes1 a, Lanes1 b) => SplatBits(a.Bits | b.Bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator ^(Lanes1 a, Lanes1 b) => SplatBits(a.Bits ^ b.Bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator <<(Lanes1 a, int count) => SplatBits(a.Bits << count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator >>(Lanes1 a, int count) => SplatBits(a.Bits >> count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Xor(Lanes1 a, Lanes1 b, Lanes1 c) => a ^ (b ^ c);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 AndOr(Lanes1 a, Lanes1 b, Lanes1 c) => (a & b) | c;

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 JoinLow32(Lanes1 low, Lanes1 high) => (low & SplatBits(uint.MaxValue)) | (high << 32);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 AddBits(Lanes1 a, Lanes1 b) => SplatBits(a.Bits + b.Bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 MultiplyLow32(Lanes1 a, Lanes1 b) => SplatBits((uint)a.Bits * b.Bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Fma(Lanes1 a, Lanes1 b, Lanes1 c) => new(Math.FusedMultiplyAdd(a.Value, b.Value, c.Value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Sqrt(Lanes1 a) => new(Math.Sqrt(a.Value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Abs(Lanes1 a) => new(Math.Abs(a.Value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Min(Lanes1 a, Lanes1 b) => new(double.MinNative(a.Value, b.Value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Max(Lanes1 a, Lanes1 b) => new(double.MaxNative(a.Value, b.Value));

    [MethodImpl(AggressiveInlining)]
    public static uint LessBits(Lanes1 a, Lanes1 b) => a.Value < b.Value ? 1u : 0u;

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 IfLess(Lanes1 a, Lanes1 b, Lanes1 then, Lanes1 otherwise) =>
        a.Value < b.Value ? then : otherwise;

    [MethodImpl(AggressiveInlining)]
    public static void StoreInterleaved(Lanes1 even, Lanes1 odd, void* destination)
    {
        ((double*)destination)[0] = even.Value;
        ((double*)destination)[1] = odd.Value;
    }

    [MethodImpl(AggressiveInlining)]
    public static void LoadPairs(double* table, ulong* words, int shift, out Lanes1 first, out Lanes1 second)
    {
        first = new(table[words[0] >> shift]);
        second = new(table[(words[0] >> shift) + 1]);
    }
}
