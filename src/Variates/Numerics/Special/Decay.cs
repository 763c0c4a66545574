namespace Variates.Numerics;

/// <summary>
/// The y of the factor e^(−y) that leads a limit law's series, as the sum of two doubles. One would not do: its
/// rounding, times a y of 700, would cost the far tails three digits.
/// </summary>
internal readonly record struct Decay(double Y, double Low = 0)
{
    /// <summary>A term that has decayed by this much more than the first is lost in rounding.</summary>
    public const double Negligible = 50;

    public static Decay PiSquared => new(9.869604401089358, 6.265295508739711e-16);

    public static Decay operator *(Decay a, double b)
    {
        double product = a.Y * b;
        return new(product, Math.FusedMultiplyAdd(a.Y, b, -product) + a.Low * b);
    }

    public static Decay operator /(Decay a, double b)
    {
        double quotient = a.Y / b;
        return new(quotient, (Math.FusedMultiplyAdd(-quotient, b, a.Y) + a.Low) / b);
    }

    /// <summary>factor·e^(−y), for a factor that is like a small power of y.</summary>
    /// <remarks>
    /// Long after the value has underflowed, first the low part and then the factor vanish in the rounding of the
    /// logarithm. They are then left out, so it does no harm that they overflow or are NaN further on.
    /// </remarks>
    public Scaled Times(double factor) => Math.Abs(Y) switch
    {
        < 1e6 => new(factor * (1 - Low), -Y),
        < 1e19 => new(factor, -Y),
        double y => Scaled.FromLogarithm(-y),
    };
}
