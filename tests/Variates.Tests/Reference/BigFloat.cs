using System.Numerics;

namespace Variates.Tests.Reference;

/// <summary>
/// Mantissa · 2^Exponent, with logarithms and exponentials good to 100 bits by integer arithmetic alone.
/// </summary>
internal readonly record struct BigFloat(BigInteger Mantissa, int Exponent)
{
    private const int Bits = 128;
    private const int MostBits = Bits + 1100;

    private static readonly BigInteger LogOfTwo = TwiceAtanh((BigInteger.One << MostBits) / 3, MostBits);

    private int Magnitude => (int)BigInteger.Abs(Mantissa).GetBitLength() - 1 + Exponent;

    public static implicit operator BigFloat(double x)
    {
        int exponent = x == 0 ? 0 : Math.ILogB(x) - 52;
        return new(new BigInteger(Math.ScaleB(x, -exponent)), exponent);
    }

    public static BigFloat operator +(BigFloat a, BigFloat b)
    {
        int bits = -Math.Min(a.Exponent, b.Exponent);
        return new(a.Fixed(bits) + b.Fixed(bits), -bits);
    }

    public static BigFloat Log(BigFloat x)
    {
        int bits = BitsToResolve(x + -1.0);
        BigInteger one = BigInteger.One << bits;
        BigInteger m = x.Fixed(bits - x.Magnitude);
        BigInteger logOfM = TwiceAtanh(((m - one) << bits) / (m + one), bits);
        return new(logOfM + x.Magnitude * (LogOfTwo >> (MostBits - bits)), -bits);
    }

    public static BigFloat Exp(BigFloat x)
    {
        int bits = BitsToResolve(x);
        (BigInteger twos, BigInteger r) = BigInteger.DivRem(x.Fixed(bits), LogOfTwo >> (MostBits - bits));
        BigInteger sum = 0, term = BigInteger.One << bits;
        for (int k = 1; !term.IsZero; k++)
        {
            sum += term;
            term = ((term * r) >> bits) / k;
        }

        return new(sum, (int)twos - bits);
    }

    /// <summary>The distance to <paramref name="value"/>, in units of the spacing of doubles at this number.</summary>
    public double UlpsFrom(double value)
    {
        int ulpExponent = Mantissa.IsZero ? -1074 : Math.Max(Magnitude - 52, -1074);
        return Math.ScaleB(Math.Abs((double)(this + -value).Fixed(32 - ulpExponent)), -32);
    }

    private BigInteger Fixed(int bits) => Mantissa << (Exponent + bits);

    /// <summary>Results as small as <paramref name="small"/> need that many more bits after the point.</summary>
    private static int BitsToResolve(BigFloat small) => Bits + Math.Max(0, -small.Magnitude);

    /// <summary>ln((1 + s)/(1 − s)) in fixed point, for s ≥ 0.</summary>
    private static BigInteger TwiceAtanh(BigInteger s, int bits)
    {
        BigInteger sum = 0, square = (s * s) >> bits;
        for (int k = 1; !s.IsZero; k += 2, s = (s * square) >> bits)
            sum += s / k;
        return 2 * sum;
    }
}
