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

    /// <summary>Σ (−t)^j/(j + n) over j ≥ 0, for n = 2 or 3.</summary>
    public static double Series(int n, double t) => Polynomial.At(-t, Reciprocals.Slice(n - 2, Terms));
}
