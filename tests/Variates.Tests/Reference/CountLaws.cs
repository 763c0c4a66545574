using MathNet.Numerics;
using Variates.Tests.Harness;

namespace Variates.Tests.Reference;

/// <summary>References for the laws of counts that share no code with the library.</summary>
internal static class CountLaws
{
    /// <summary>From this variance on, the skewness corrects the normal law to an absolute 1e-10.</summary>
    private const double NearlyNormal = 1e9;

    public static ReferenceLaw Poisson(double mean) => ReferenceLaw.OfCounts(
        k => mean < NearlyNormal
            ? 1 - IncompleteGamma.Lower(k + 1, mean)
            : Edgeworth(k, mean, mean, 1 / Math.Sqrt(mean)),
        mean,
        mean);

    public static ReferenceLaw NegativeBinomial(double r, double p)
    {
        double mean = r * ((1 - p) / p), variance = mean / p;
        return ReferenceLaw.OfCounts(Cdf, mean, variance);

        // At a tiny p the law is the gamma's, to within about p.
        double Cdf(long k) => r > NearlyNormal ? Edgeworth(k, mean, variance, (2 - p) / Math.Sqrt(r * (1 - p)))
            : p < 1e-10 ? IncompleteGamma.Lower(r, (k + 1.0) * p)
            : SpecialFunctions.BetaRegularized(r, k + 1, p);
    }

    private static double Edgeworth(long k, double mean, double variance, double skewness)
    {
        double z = (k - (long)mean + 0.5 - (mean - Math.Floor(mean))) / Math.Sqrt(variance);
        return ReferenceLaws.NormalCdf(z) - skewness / 6 * (z * z - 1) * Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI);
    }
}
