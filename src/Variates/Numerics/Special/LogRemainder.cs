namespace Variates.Numerics;

/// <summary>What is left of ln(1 + t) after its first Taylor terms, where subtracting them would cancel.</summary>
internal static class LogRemainder
{
    /// <summary>Up to this |t|, <see cref="Series"/> is good to double precision.</summary>
    public const double SeriesLimit = 0.125;

    private const int Terms = 18;

    private static ReadOnlySpan<double> Reciprocals =>
    [
        1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 5, 1.0 / 6, 1.0 / 7, 1.0 / 8, 1.0 / 9, 1.0 / 10, 1.0 / 11, 1.0 / 12, 1.0 / 13,
        1.0 / 14, 1.0 / 15, 1.0 / 16, 1.0 / 17, 1.0 / 18, 1.0 / 19, 1.0 / 20,
    ];

    private static ReadOnlySpan<double> OddReciprocals =>
    [
        1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13, 1.0 / 15, 1.0 / 17, 1.0 / 19, 1.0 / 21, 1.0 / 23,
        1.0 / 25, 1.0 / 27, 1.0 / 29, 1.0 / 31, 1.0 / 33,
    ];

    /// <summary>t − ln(1 + t), for finite t ≥ −1.</summary>
    public static double Deficit(double t)
    {
        if (t is < -0.5 or > 1)
            return t - ReproducibleMath.LogP1(t);

        // ln(1 + t) = 2 atanh s, and t − 2s = ts.
        double s = t / (2 + t), square = s * s;
        return s * (t - 2 * square * Polynomial.At(square, square < 1e-3 ? OddReciprocals[..5] : OddReciprocals));
    }

    /// <summary>Σ (−t)^j/(j + n) over j ≥ 0, for n = 2 or 3.</summary>
    public static double Series(int n, double t) => Polynomial.At(-t, Reciprocals.Slice(n - 2, Terms));
}
