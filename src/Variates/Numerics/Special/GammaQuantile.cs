using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>A first approximation to the inverse of the incomplete gamma functions.</summary>
internal static class GammaQuantile
{
    /// <summary>Below e to this, P(a, x) is x^a/Γ(1 + a) in doubles, so the approximation is the answer.</summary>
    private const double ExactBelow = -40;

    /// <summary>About the x whose lower or upper tail is p ≤ 1/2.</summary>
    public static Scaled Approximate(double a, double p, bool upper)
    {
        // Wilson and Hilferty (1931): the cube root is nearly normal.
        double z = Erfc.RoughNormalQuantile(p), root = 1 - 1 / (9 * a) + (upper ? z : -z) / (3 * Math.Sqrt(a));
        if (a >= 1 && root > 0.5 && root < 2)
            return a * root * root * root;

        double logGamma = LogGamma.OfOnePlus(a);
        if (upper)
        {
            // Far out, Q is about x^(a−1)·e^(−x)/Γ(a).
            double y = Log(a) - Log(p) - logGamma;
            if (a >= 1)
                return y + (a - 1) * Log(Math.Min(a * root * root * root, 2 * a + 3 * z * z));
            if (y > 1)
                return y + (a - 1) * Log(y + (1 - a) / 2);
        }

        double logLower = upper ? LogP1(-p) : Log(p);
        double log = a < 1e-30 ? logLower / a - LogGamma.EulerGamma : (logLower + logGamma) / a;
        return log < ExactBelow ? Scaled.FromLogarithm(log) : Exp(log + Exp(log) / (a + 1));
    }

    /// <summary>Whether a result of <see cref="Approximate"/> needs no refining.</summary>
    public static bool IsExact(Scaled approximation) => approximation.Exponent < ExactBelow;
}
