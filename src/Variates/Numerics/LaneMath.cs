namespace Variates.Numerics;

/// <summary>
/// The vector forms of <see cref="ReproducibleMath"/>, with the same bits, and the formulas that the two share.
/// Arguments must not be NaN. The coefficients come from tools/constants.py.
/// </summary>
internal static class LaneMath
{
    public const double MinNormal = 2.2250738585072014E-308;
    public const double TwoTo52 = 4503599627370496.0;
    public const ulong OneBits = 0x3FF0_0000_0000_0000;
    public const ulong MantissaMask = 0x000F_FFFF_FFFF_FFFF;
    public const ulong SqrtHalfBits = 0x3FE6_A09E_667F_3BCD;

    /// <summary>Adding this rounds a small double to an integer k, and leaves k + 1023 in the low bits.</summary>
    private const double Rounder = 1.5 * TwoTo52 + 1023;

    private const double Log2E = 1.4426950408889634;

    /// <summary>Beyond this, e^x times any double is zero or infinite.</summary>
    public const double ExpLimit = 1600;

    /// <summary>Within this, 2^k is a double, and its product with a mantissa is seldom subnormal.</summary>
    private const double PlainScaleLimit = 1000;

    /// <summary>Beyond this, 2^k times a mantissa of <see cref="Scale"/> is zero or infinite.</summary>
    private const double ScaleLimit = 1400;

    // ln 2 in two parts. The first has 40 bits, so its product with an exponent is exact.
    private const double Ln2High = 0.6931471805592082;
    private const double Ln2Low = 7.371002565167799e-13;

    /// <summary>ln x for x ≥ 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Log<T>(T x)
        where T : struct, ILanes<T>
    {
        T lift = T.IfLess(x, T.Splat(MinNormal), T.Splat(TwoTo52), T.Splat(1));
        Split(x * lift, out T mantissa, out T exponent);
        T log = LogOfParts(mantissa, exponent - T.IfLess(x, T.Splat(MinNormal), T.Splat(52), T.Splat(0)));
        log = T.IfLess(T.Splat(0), x, log, T.Splat(double.NegativeInfinity));
        return T.IfLess(T.Splat(double.MaxValue), x, x, log);
    }

    /// <summary>ln x for positive, finite x that is not subnormal.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T LogOfNormal<T>(T x)
        where T : struct, ILanes<T>
    {
        Split(x, out T mantissa, out T exponent);
        return LogOfParts(mantissa, exponent);
    }

    /// <summary>ln(1 + x) for finite x &gt; −1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T LogP1<T>(T x)
        where T : struct, ILanes<T>
    {
        T sum = T.Splat(1) + x;
        return LogOfNormal(sum) + (x - (sum - T.Splat(1))) / sum;
    }

    /// <summary>e^x.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : struct, ILanes<T> => Scale(ExpParts(T.Min(x, T.Splat(ExpLimit)), out T k), k);

    /// <summary>e^x for |x| ≤ 700.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T ExpInRange<T>(T x)
        where T : struct, ILanes<T>
    {
        T rounded = T.Fma(x, T.Splat(Log2E), T.Splat(Rounder));
        return (T.Splat(1) + ReducedExpM1(x, rounded - T.Splat(Rounder))) * (rounded << 52);
    }

    /// <summary>e^x − 1 for x ≤ 700.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T ExpM1<T>(T x)
        where T : struct, ILanes<T>
    {
        x = T.Max(x, T.Splat(-50));
        T rounded = T.Fma(x, T.Splat(Log2E), T.Splat(Rounder));
        T power = rounded << 52;
        return T.Fma(ReducedExpM1(x, rounded - T.Splat(Rounder)), power, power - T.Splat(1));
    }

    /// <summary>Writes e^x as a mantissa near 1, which it returns, times 2^k. Needs x ≤ 1600.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T ExpParts<T>(T x, out T k)
        where T : struct, ILanes<T>
    {
        x = T.Max(x, T.Splat(-ExpLimit));
        k = T.Fma(x, T.Splat(Log2E), T.Splat(Rounder)) - T.Splat(Rounder);
        return T.Splat(1) + ReducedExpM1(x, k);
    }

    /// <summary>mantissa·2^k, rounded once, for a whole k and a mantissa between 2^−250 and 2^250.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Scale<T>(T mantissa, T k)
        where T : struct, ILanes<T>
    {
        if (T.LessBits(T.Splat(PlainScaleLimit), T.Abs(k)) == 0)
            return mantissa * PowerOfTwo(k);

        k = T.Min(T.Max(k, T.Splat(-ScaleLimit)), T.Splat(ScaleLimit));
        T half = T.Fma(k, T.Splat(0.5), T.Splat(Rounder));
        T partial = mantissa * (half << 52);
        k -= half - T.Splat(Rounder);

        // Arithmetic on subnormals is very slow on some processors. Count in units of 2^−1074 instead: adding 2^52
        // rounds the count to a whole number, which is the bit pattern of the subnormal.
        T units = T.Fma(partial, PowerOfTwo(T.Min(k + T.Splat(1074), T.Splat(1023))), T.Splat(TwoTo52));
        T normal = T.IfLess(units, T.Splat(2 * TwoTo52), T.Splat(0), partial) * PowerOfTwo(k);
        return T.IfLess(units, T.Splat(2 * TwoTo52), units & T.SplatBits(MantissaMask), normal);
    }

    /// <summary>2^k for a whole k from −1022 to 1023.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T PowerOfTwo<T>(T k)
        where T : struct, ILanes<T> => (k + T.Splat(Rounder)) << 52;

    /// <summary>The integer in the bits of a lane, which must be below 2^52, as a double.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T FromInteger<T>(T bits)
        where T : struct, ILanes<T> => (bits | T.Splat(TwoTo52)) - T.Splat(TwoTo52);

    /// <summary>ln(mantissa·2^exponent) for a mantissa in [√½, √2).</summary>
    /// <remarks>
    /// With f = mantissa − 1 and s = f/(2 + f), the logarithm is 2 atanh s = 2s + s³·P(s²), and P is a Chebyshev fit.
    /// Since 2s = f − (1 − s)·f²/2, the exact f can lead the sum, and the rounding of s touches only small terms.
    /// </remarks>
    [MethodImpl(AggressiveInlining)]
    public static T LogOfParts<T>(T mantissa, T exponent)
        where T : struct, ILanes<T>
    {
        T f = mantissa - T.Splat(1);
        T s = f / (mantissa + T.Splat(1));
        T z = s * s, z2 = z * z;
        T low =
            T.Fma(Line(z, 0.28571428625975487, 0.2222221113479508), z2, Line(z, 0.666666666666667, 0.39999999999899505));
        T high = T.Fma(T.Splat(0.14616449685043406), z2, Line(z, 0.18182889125261723, 0.15331721600556042));
        T halfSquare = T.Splat(0.5) * f * f;
        T rest =
            T.Fma(s, T.Fma(z, T.Fma(high, z2 * z2, low), halfSquare), T.Fma(exponent, T.Splat(Ln2Low), T.Splat(0) - halfSquare));
        return T.Fma(exponent, T.Splat(Ln2High), f + rest);
    }

    /// <summary>
    /// e^r − 1 for r = x − k·ln 2, where |r| ≤ (ln 2)/2. It is r + r²·P(r), and P is a Chebyshev fit.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static T ReducedExpM1<T>(T x, T k)
        where T : struct, ILanes<T>
    {
        T r = T.Fma(k, T.Splat(-Ln2Low), T.Fma(k, T.Splat(-Ln2High), x));
        T r2 = r * r;
        T p = Line(r, 2.7620075879983367e-07, 2.5100375832561234e-08);
        p = T.Fma(p, r2, Line(r, 2.4801521322368692e-05, 2.7557268480310024e-06));
        p = T.Fma(p, r2, Line(r, 0.0013888888917196719, 0.00019841269863040545));
        p = T.Fma(p, r2, Line(r, 0.041666666666624164, 0.008333333333330065));
        p = T.Fma(p, r2, Line(r, 0.5000000000000001, 0.16666666666666669));
        return T.Fma(p, r2, r);
    }

    /// <summary>
    /// a + b·x. Polynomials are built from pairs of terms, which halves their chain of dependent steps.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static T Line<T>(T x, double a, double b)
        where T : struct, ILanes<T> => T.Fma(x, T.Splat(b), T.Splat(a));

    [MethodImpl(AggressiveInlining)]
    private static void Split<T>(T x, out T mantissa, out T exponent)
        where T : struct, ILanes<T>
    {
        T shifted = T.AddBits(x, T.SplatBits(OneBits - SqrtHalfBits));
        mantissa = T.AddBits(shifted & T.SplatBits(MantissaMask), T.SplatBits(SqrtHalfBits));
        exponent = ((shifted >> 52) | T.Splat(TwoTo52)) - T.Splat(TwoTo52 + 1023);
    }
}
