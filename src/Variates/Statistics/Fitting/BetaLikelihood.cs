using Variates.Numerics;
using static Variates.Numerics.Polygamma;
using static Variates.ReproducibleMath;

namespace Variates.Statistics;

/// <summary>
/// The likelihood equations of the beta law, ψ(a) − ψ(ν) = mean ln x and ψ(b) − ψ(ν) = mean ln(1 − x). For any ν they
/// give an a and a b, which leaves one equation in one unknown: a + b = ν.
/// </summary>
internal static class BetaLikelihood
{
    public static (double A, double B) Maximise(LogMean x, LogMean complement, double guess)
    {
        double total = RootFinder.OfFalling(
            nu => x.Mean * ExpM1(LogExcess(x, nu)) + complement.Mean * ExpM1(LogExcess(complement, nu)), guess);
        return (total * x.Mean * Exp(LogExcess(x, total)), total * complement.Mean * Exp(LogExcess(complement, total)));
    }

    /// <summary>From the inverse of the information matrix, in terms that do not cancel at large a and b.</summary>
    public static (double A, double B) StandardErrors(double a, double b, int count)
    {
        double excess = Shortfall(a) + Shortfall(b) - Shortfall(a + b);
        return (Of(a), Of(b));

        double Of(double z) => Math.Sqrt(1 / Trigamma(z)) * Math.Sqrt((1 / Trigamma(z) + excess) / (excess * count));
    }

    // z − 1/ψ′(z), which tends to 1/2.
    private static double Shortfall(double z) => z > 1e17 ? 0.5 : z * TrigammaMinusReciprocal(z) / Trigamma(z);

    // ln(a/(ν·mean)) for the a that solves its equation. It is tiny at large ν, so it is the unknown itself.
    private static double LogExcess(LogMean side, double nu)
    {
        double plain = nu * side.Mean, offset = -LogMinusDigamma(nu) - side.Gap, digamma = Log(plain) + offset;

        // Newton's method, from ψ(a) ≈ ln(a − 1/2) or ψ(a) ≈ −1/a − γ.
        double u = digamma > -2.22
            ? offset + LogP1(0.5 * Exp(-digamma))
            : -Log(-(digamma + LogGamma.EulerGamma) * plain);
        for (int step = 0; step < 6; step++)
        {
            double a = plain * Exp(u);
            u -= (u - LogMinusDigamma(a) - offset) / (a * Trigamma(a));
        }

        return u;
    }
}
