using Variates.Numerics;
using static Variates.PValueMethod;
using static Variates.ReproducibleMath;

namespace Variates.Statistics;

/// <summary>The upper tails of D⁺, D and V for a sample of n, at a cost that is bounded in n.</summary>
internal static class SupremumPValues
{
    private const int LargestBand = 5_000;
    private const int LargestSum = 100_000;

    // From this n·d² on, paths that cross the band twice are below 1e-9 of the tail, so one crossing is enough.
    private const double TailStart = 4;

    public static (double PValue, PValueMethod Method) OneSided(int n, double d)
    {
        if (d <= 0)
            return (1, Exact);

        if (n > LargestSum)
        {
            // Maag and Dicaire (1971), with their correction in the exponent, where it also holds in the far tail.
            double shifted = 6.0 * n * d + 1, t = shifted * shifted / (18.0 * n);
            return (Exp(-t - (2 * t * t - 4 * t - 1) / (18.0 * n)), Asymptotic);
        }

        // Birnbaum and Tingey (1951).
        return (SumOverCrossings(n, d, (_, y, _) => d / y), Exact);
    }

    public static (double PValue, PValueMethod Method) TwoSided(int n, double d)
    {
        if (d >= 0.5 || n * d * d >= TailStart)
        {
            (double oneSide, PValueMethod method) = OneSided(n, d);
            return (2 * oneSide, method);
        }

        if (n <= LargestBand)
            return (1 - BandProbability.Of(n, n, early: n * d, late: n * d - 1), Exact);

        // Vrbik (2018).
        double root = Math.Sqrt(n), x = root * d;
        return (new Kolmogorov().Survival(x + 1 / (6 * root) + (x - 1) / (4.0 * n)), Asymptotic);
    }

    public static (double PValue, PValueMethod Method) Kuiper(int n, double v)
    {
        bool inTail = v >= 0.5 || n * v * v >= TailStart;
        if (inTail && n <= LargestSum)
        {
            // Stephens (1965), with his cubic expanded about y = s so that its leading terms do not cancel.
            double Weight(double s, double y, double rest) =>
                (n * v * v * v + s * (v * (2 * y - 3) - 2 * rest / n)) / (y * y * y * rest);
            return (SumOverCrossings(n, v, Weight), Exact);
        }

        // Turn the circle so that the point furthest ahead of its rank is at 0. Any of the n may be that point.
        if (n <= LargestBand)
            return (1 - n * BandProbability.Of(n - 1, n, early: n * v - 1, late: 0), Exact);

        // Kuiper's (1960) term in 1/√n is a shift. The factor is the next term of the rate of large deviations.
        double root = Math.Sqrt(n), x = root * v;
        return (new Kuiper().Survival(x + 1 / (3 * root)) * Exp(-4 * x * x * x * x / (9.0 * n)), Asymptotic);
    }

    /// <summary>Σ weight(s, y, 1 − y)·P(Binomial(n, y) = j) over j ≥ 0 with y &lt; 1; s = j/n and y = s + d.</summary>
    private static double SumOverCrossings(int n, double d, Func<double, double, double, double> weight)
    {
        double sum = d < 1 ? weight(0, d, 1 - d) * Exp(n * LogP1(-d)) : 0;
        double shift = n * d, common = LogGamma.StirlingError(n) - LogGamma.LogRootTwoPi;
        for (int j = 1; n - j > shift; j++)
        {
            // Loader's (2000) form of the binomial mass, in which nothing large is subtracted.
            double others = n - j, s = (double)j / n;
            double exponent = common - LogGamma.StirlingError(j) - LogGamma.StirlingError(others)
                - j * LogRemainder.Deficit(shift / j) - others * LogRemainder.Deficit(-shift / others);
            sum += weight(s, s + d, (others - shift) / n) * Exp(exponent) / Math.Sqrt(s * others);
        }

        return sum;
    }
}
