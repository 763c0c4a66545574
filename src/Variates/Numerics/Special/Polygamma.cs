namespace Variates.Numerics;

/// <summary>The first two derivatives of ln Γ, for a &gt; 0. Reproducible.</summary>
/// <remarks>Recurrence carries the argument up to where the asymptotic series serve.</remarks>
internal static class Polygamma
{
    private const double SeriesStart = 12;

    // B(2k)/(2k) and B(2k), with B the Bernoulli numbers.
    private static ReadOnlySpan<double> DigammaSeries =>
        [1.0 / 12, -1.0 / 120, 1.0 / 252, -1.0 / 240, 1.0 / 132, -691.0 / 32760, 1.0 / 12, -3617.0 / 8160];

    private static ReadOnlySpan<double> TrigammaSeries =>
        [1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6, -3617.0 / 510];

    /// <summary>ψ′(a).</summary>
    public static double Trigamma(double a) => 1 / a + TrigammaMinusReciprocal(a);

    /// <summary>ln a − ψ(a), which tends to 1/(2a), without cancellation.</summary>
    public static double LogMinusDigamma(double a)
    {
        double sum = 0;
        for (; a < SeriesStart; a++)
            sum += double.IsFinite(1 / a) ? LogRemainder.Deficit(1 / a) : double.PositiveInfinity;
        return sum + (0.5 + Polynomial.At(1 / a / a, DigammaSeries) / a) / a;
    }

    /// <summary>ψ′(a) − 1/a, which tends to 1/(2a²), without cancellation.</summary>
    public static double TrigammaMinusReciprocal(double a)
    {
        double sum = 0;
        for (; a < SeriesStart; a++)
            sum += 1 / a / a / (a + 1);
        return sum + (0.5 + Polynomial.At(1 / a / a, TrigammaSeries) / a) / a / a;
    }
}
