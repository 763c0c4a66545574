using Variates.Numerics;
using static Variates.ReproducibleMath;

namespace Variates.Statistics;

/// <summary>
/// The upper tails of U², W² and A² for a sample of n: the limit law's tail times a factor that is 1 + O(1/n). A factor
/// keeps the far tail positive and decreasing, where an added term would swamp it.
/// </summary>
internal static class QuadraticPValues
{
    private const double PiSquared = Math.PI * Math.PI;

    // These three come from tools/quadratic_tests.py.
    private const double CramerVonMisesSlope = 0.7344417;

    private static ReadOnlySpan<double> CramerVonMisesRest =>
        [0.2421969, -1.523628, 4.789842, -14.83317, 66.94161, -130.954, 91.42896];

    private static ReadOnlySpan<double> AndersonDarlingRest =>
        [-8.084459, 74.43121, -323.3553, 709.8456, -770.0009, 327.7776];

    /// <summary>With the 1/n term of Csörgő and Faraway (1996).</summary>
    public static double Watson(int n, double x)
    {
        // The limit law has less than 1e-9 below this, and the series would need ever more terms.
        if (x < 0.005)
            return 1;

        // Both series are relative to their first exponential, which may underflow.
        double tail = 0, correction = 0;
        for (int k = 24; k >= 1; k--)
        {
            double square = k * k * PiSquared, term = (k % 2 == 1 ? 1 : -1) * Exp(-2 * (square - PiSquared) * x);
            tail += term;
            correction += term * square * (5 * x - 4 * square * x * x - 1.0 / 12) / 6;
        }

        return new Watson().Survival(x) * Exp(correction / tail / n);
    }

    /// <summary>With a fit to the 1/n term of Csörgő and Faraway (1996), whose part in x² rules the far tail.</summary>
    public static double CramerVonMises(int n, double x)
    {
        double tail = new CramerVonMises().Survival(x);
        double h = x * (CramerVonMisesSlope - PiSquared * PiSquared / 24 * x)
            + Polynomial.At(1 / (1 + 10 * x), CramerVonMisesRest);
        return tail * Exp((1 - tail) * h / n);
    }

    /// <summary>
    /// With a correction fitted to simulation. For x far above n, all the points lie in one tail and the probability is
    /// 2e^(−x − n)·nⁿ/n!, about √(2x/(3n)) times that of the limit law. The factor has this form for that reason.
    /// </summary>
    public static double AndersonDarling(int n, double x)
    {
        double tail = new AndersonDarling().Survival(x);
        if (tail == 0)
            return 0;

        double h = 2 * x / 3 + Polynomial.At(1 / (1 + x), AndersonDarlingRest);
        return tail * Math.Sqrt(1 + (1 - tail) * h / n);
    }
}
