using Variates.Tests.Harness;

namespace Variates.Tests.Reference;

internal static class PolyaGammaReference
{
    /// <summary>The cdf is left out where its series would cancel or overflow.</summary>
    public static ReferenceLaw Law(double shape, double tilt)
    {
        (double mean, double variance) = Moments(shape, tilt);
        return new()
        {
            Cdf = shape <= 5 && Math.Abs(tilt) <= 200 ? x => Cdf(shape, Math.Abs(tilt) / 2, 4 * x) : null,
            Moments = shape < 0.1 ? null : (mean, Math.Sqrt(variance)),
            Lower = 0,
        };
    }

    /// <summary>From the law's definition as a sum of gamma variates, with an integral for the far terms.</summary>
    public static (double Mean, double Variance) Moments(double shape, double tilt)
    {
        const int Terms = 200_000;
        double far = 2 * Math.PI * Terms, z = Math.Max(Math.Abs(tilt), 1e-30);
        double mean = Math.Atan(z / far) / (Math.PI * z), variance = 2 / (3 * Math.PI * far * far * far);
        for (int k = Terms; k > 0; k--)
        {
            double weight = 1 / (2 * Math.PI * Math.PI * (k - 0.5) * (k - 0.5) + tilt * tilt / 2);
            mean += weight;
            variance += weight * weight;
        }

        return (shape * mean, shape * variance);
    }

    /// <summary>The binomial series of the Laplace transform, inverted term by term into first-passage laws.</summary>
    private static double Cdf(double b, double c, double x)
    {
        if (x <= 0 || x > 40)
            return x <= 0 ? 0 : 1;
        double sum = 0, coefficient = 1, root = Math.Sqrt(x);
        for (int n = 0; n < 60; coefficient *= -(n + b) / (n + 1), n++)
        {
            double a = 2 * n + b;
            sum += coefficient * (Term(-a * c, (c * x - a) / root) + Term(a * c, -(c * x + a) / root));
        }

        return sum;

        double Term(double exponent, double z) => Math.Exp(
            b * (c + Math.Log(1 + Math.Exp(-2 * c))) + exponent + Math.Log(ReferenceLaws.NormalCdf(z)));
    }
}
