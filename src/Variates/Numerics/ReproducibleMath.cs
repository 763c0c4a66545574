using Variates.Numerics;
using static Variates.Numerics.LaneMath;

namespace Variates;

/// <summary>
/// Logarithms and exponentials that give the same bits on every processor, which <see cref="Math.Log(double)"/> and
/// <see cref="Math.Exp"/> do not. Use them wherever a result feeds a seeded computation.
/// </summary>
public static class ReproducibleMath
{
    // None is inlined: each would use up a caller's inlining budget, and leave a call for every lane operation.

    /// <summary>The natural logarithm, within 1 ulp.</summary>
    /// <param name="x">The argument.</param>
    /// <returns>ln x: −∞ at 0, +∞ at +∞, and NaN for NaN or a negative number.</returns>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static double Log(double x)
    {
        if (x is >= MinNormal and <= double.MaxValue)
            return LogOfNormal(x, 0);
        if (x > 0)
            return x < MinNormal ? LogOfNormal(x * TwoTo52, -52) : x;
        return x == 0 ? double.NegativeInfinity : double.NaN;
    }

    /// <summary>ln(1 + x), within 1.5 ulps even for tiny x.</summary>
    /// <param name="x">The argument.</param>
    /// <returns>ln(1 + x): −∞ at −1, +∞ at +∞, and NaN for NaN or below −1.</returns>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static double LogP1(double x)
    {
        double sum = 1 + x;
        if (x is > -1 and <= double.MaxValue)
            return LogOfNormal(sum, 0) + (x - (sum - 1)) / sum;
        return Log(sum);
    }

    /// <summary>The exponential, within 1.1 ulps.</summary>
    /// <param name="x">The argument.</param>
    /// <returns>e^x: 0 below about −745.13, +∞ above about 709.78, and NaN for NaN.</returns>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static double Exp(double x)
    {
        if (Math.Abs(x) <= 700)
            return ExpInRange(new Lanes1(x)).Value;
        return double.IsNaN(x) ? x : MultiplyExpFar(1, 1, x);
    }

    /// <summary>e^x − 1, within 2.5 ulps even for tiny x.</summary>
    /// <param name="x">The argument.</param>
    /// <returns>e^x − 1: −1 at −∞, +∞ above about 709.78, and NaN for NaN.</returns>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static double ExpM1(double x) => x <= 700 ? LaneMath.ExpM1(new Lanes1(x)).Value : Exp(x);

    /// <summary>
    /// factor·scale·e^x, with no overflow or underflow on the way, for a factor between 2^−190 and 2^190 and any
    /// positive finite scale.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    internal static double MultiplyExp(double factor, double scale, double x) =>
        Math.Abs(x) < 400 && scale is > 1e-60 and < 1e60
            ? factor * scale * ExpInRange(new Lanes1(x)).Value
            : MultiplyExpFar(factor, scale, x);

    /// <summary>ln(e^x + e^y).</summary>
    internal static double LogAddExp(double x, double y)
    {
        double larger = Math.Max(x, y);
        return double.IsInfinity(larger) ? larger : larger + LogP1(Exp(-Math.Abs(x - y)));
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static double MultiplyExpFar(double factor, double scale, double x)
    {
        var scaling = new Scaling<Lanes1>(new(scale));
        Lanes1 mantissa =
            new Lanes1(factor) * scaling.Mantissa * ExpParts(new Lanes1(Math.Min(x, ExpLimit)), out Lanes1 k);
        return Scale(mantissa, k + scaling.Exponent).Value;
    }

    [MethodImpl(AggressiveInlining)]
    internal static double LogOfNormal(double x, int extraExponent = 0)
    {
        ulong shifted = BitConverter.DoubleToUInt64Bits(x) + (OneBits - SqrtHalfBits);
        Lanes1 mantissa = Lanes1.SplatBits((shifted & MantissaMask) + SqrtHalfBits);
        return LogOfParts(mantissa, new Lanes1((int)(shifted >> 52) - 1023 + extraExponent)).Value;
    }
}
