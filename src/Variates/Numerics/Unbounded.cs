namespace Variates.Numerics;

/// <summary>
/// A double with an exponent of its own, so that no step of a formula overflows or underflows. Operations round as
/// those of doubles do, and numbers of ordinary size take no extra steps.
/// </summary>
internal readonly struct Unbounded
{
    // The product or quotient of two mantissas within these is a normal double.
    private const double Least = 1e-150;
    private const double Most = 1e150;

    private readonly double _mantissa;
    private readonly int _exponent;

    [MethodImpl(AggressiveInlining)]
    private Unbounded(double mantissa, int exponent) =>
        (_mantissa, _exponent) = Math.Abs(mantissa) is > Least and < Most
            ? (mantissa, exponent)
            : Normalise(mantissa, exponent);

    /// <summary>The nearest double, which may be zero or infinite.</summary>
    public double Value => _exponent == 0 ? _mantissa : Math.ScaleB(_mantissa, _exponent);

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Unbounded(double value) => new(value, 0);

    [MethodImpl(AggressiveInlining)]
    public static Unbounded operator -(Unbounded a) => new(-a._mantissa, a._exponent);

    [MethodImpl(AggressiveInlining)]
    public static Unbounded operator +(Unbounded a, Unbounded b) =>
        a._exponent == b._exponent ? new(a._mantissa + b._mantissa, a._exponent) : AddUnaligned(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Unbounded operator -(Unbounded a, Unbounded b) => a + -b;

    [MethodImpl(AggressiveInlining)]
    public static Unbounded operator *(Unbounded a, Unbounded b) =>
        new(a._mantissa * b._mantissa, a._exponent + b._exponent);

    [MethodImpl(AggressiveInlining)]
    public static Unbounded operator /(Unbounded a, Unbounded b) =>
        new(a._mantissa / b._mantissa, a._exponent - b._exponent);

    public static bool operator <(Unbounded a, Unbounded b) => (a - b)._mantissa < 0;

    public static bool operator >(Unbounded a, Unbounded b) => b < a;

    public static Unbounded Abs(Unbounded x) => new(Math.Abs(x._mantissa), x._exponent);

    public static Unbounded Min(Unbounded a, Unbounded b) => b < a ? b : a;

    public static Unbounded Max(Unbounded a, Unbounded b) => b > a ? b : a;

    public static Unbounded Sqrt(Unbounded x) =>
        new(Math.Sqrt(x._mantissa * (1 + (x._exponent & 1))), x._exponent >> 1);

    public static double Log(Unbounded x) => double.IsNormal(x.Value)
        ? ReproducibleMath.Log(x.Value)
        : ReproducibleMath.Log(x._mantissa) + x._exponent * LogRatio.LogTwo;

    public static Unbounded LogP1(Unbounded x) =>
        Math.Abs(x.Value) < Least ? x : x.Value < Most ? ReproducibleMath.LogP1(x.Value) : Log(x);

    /// <summary>e^x, with x held to ±1600: beyond that, its product with any double is zero or infinite.</summary>
    public static Unbounded Exp(Unbounded x)
    {
        if (Math.Abs(x.Value) <= 700)
            return ReproducibleMath.Exp(x.Value);
        Lanes1 mantissa = LaneMath.ExpParts(new Lanes1(Math.Min(x.Value, LaneMath.ExpLimit)), out Lanes1 exponent);
        return new(mantissa.Value, (int)exponent.Value);
    }

    public static Unbounded ExpM1(Unbounded x) =>
        Math.Abs(x.Value) < Least ? x : x.Value <= 700 ? ReproducibleMath.ExpM1(x.Value) : Exp(x);

    private static (double Mantissa, int Exponent) Normalise(double mantissa, int exponent)
    {
        if (mantissa == 0 || !double.IsFinite(mantissa))
            return (mantissa, 0);
        int shift = Math.ILogB(mantissa);
        return (Math.ScaleB(mantissa, -shift), exponent + shift);
    }

    private static Unbounded AddUnaligned(Unbounded a, Unbounded b)
    {
        if (a._exponent < b._exponent)
            (a, b) = (b, a);
        return a._mantissa == 0
            ? b
            : new(a._mantissa + Math.ScaleB(b._mantissa, b._exponent - a._exponent), a._exponent);
    }
}
