namespace Variates.Numerics;

/// <summary>
/// A vector of 64-bit lanes, so that a kernel is written once for every width. Arithmetic treats a lane as a double;
/// the bitwise operators, the shifts and the members named for bits treat it as an unsigned integer.
/// Every member gives the same bits at every width.
/// </summary>
internal unsafe interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T Splat(double value);

    static abstract T SplatBits(ulong bits);

    /// <summary>The integers first, first + 1, and so on.</summary>
    static abstract T Sequence(ulong first);

    static abstract T Load(void* source);

    static abstract void Store(T a, void* destination);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator ^(T a, T b);

    static abstract T operator <<(T a, int count);

    static abstract T operator >>(T a, int count);

    /// <summary>a ^ b ^ c. One instruction on AVX-512, which the JIT does not find by itself.</summary>
    static abstract T Xor(T a, T b, T c);

    /// <summary>(a &amp; b) | c, likewise.</summary>
    static abstract T AndOr(T a, T b, T c);

    /// <summary>The low 32 bits of each, side by side.</summary>
    static abstract T JoinLow32(T low, T high);

    static abstract T AddBits(T a, T b);

    /// <summary>The 64-bit product of the low 32 bits of a with b, which must be below 2^32.</summary>
    static abstract T MultiplyLow32(T a, T b);

    /// <summary>a·b + c, rounded once.</summary>
    static abstract T Fma(T a, T b, T c);

    static abstract T Sqrt(T a);

    static abstract T Abs(T a);

    /// <summary>Processors differ on NaN and on zeros of opposite sign: no result may depend on those.</summary>
    static abstract T Min(T a, T b);

    /// <inheritdoc cref="Min"/>
    static abstract T Max(T a, T b);

    /// <summary>Bit i is set where a &lt; b in lane i.</summary>
    static abstract uint LessBits(T a, T b);

    /// <summary>Lane by lane, <c>a &lt; b ? then : otherwise</c>.</summary>
    static abstract T IfLess(T a, T b, T then, T otherwise);

    /// <summary>Stores two vectors, taking lanes from each in turn.</summary>
    static abstract void StoreInterleaved(T even, T odd, void* destination);

    /// <summary>
    /// Loads the table's entries at words[lane] &gt;&gt; shift and just after it, in one load a lane.
    /// </summary>
    static abstract void LoadPairs(double* table, ulong* words, int shift, out T first, out T second);
}
