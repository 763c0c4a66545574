using MathNet.Numerics;

namespace Variates.Tests.Reference;

/// <summary>The gamma cdf P(a, x) to an absolute 1e-9 at every shape, sharing no code with the library.</summary>
internal static class IncompleteGamma
{
    private const double HugeShape = 1e5;

    public static double Lower(double a, double x) => x <= 0 ? 0 : Lower(a, x, Math.Log(x));

    /// <summary>P(a, e^y), right even where e^y underflows.</summary>
    public static double LowerAtLog(double a, double y) => Lower(a, Math.Exp(y), y);

    private static double Lower(double a, double x, double logX)
    {
        // Less than 1e-17 lies beyond, and the series would overflow.
        if (x > a + 10 * Math.Sqrt(a) + 40)
            return 1;
        return a < HugeShape ? Series(a, x, logX) : Asymptotic(a, x);
    }

    private static double Series(double a, double x, double logX)
    {
        double sum = 1, term = 1;
        for (int k = 1; term > 1e-17 * sum; k++)
        {
            term *= x / (a + k);
            sum += term;
        }

        return Math.Exp(a * logX - x - SpecialFunctions.GammaLn(a + 1)) * sum;
    }

    /// <summary>Temme's (1979) uniform expansion with its first correction; the next is below 1e-10.</summary>
    private static double Asymptotic(double a, double x)
    {
        // With t = x/a − 1, η²/2 = t − ln(1 + t). Both tails are below 1e-200 outside |t| < 0.1.
        double t = (x - a) / a;
        if (t < -0.1)
            return 0;
        double series = 0;
        for (int k = 20; k >= 2; k--)
            series = 1.0 / k - t * series;
        double eta = t * Math.Sqrt(2 * series);
        double z = eta * Math.Sqrt(a);
        double correction = -1.0 / 3 + eta / 12 - 2 * eta * eta / 135;
        return ReferenceLaws.NormalCdf(z) - Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI * a) * correction;
    }
}
