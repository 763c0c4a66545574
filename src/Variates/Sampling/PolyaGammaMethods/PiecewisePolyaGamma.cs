using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>PG(b, z) for any real b, as a sum of equal pieces drawn by the series method. Here c = |z|/2.</summary>
/// <remarks>
/// The density of x = 4·PG(h, z) is (1 + e^(−2c))^h times an inverse Gaussian density, of mean h/c and shape h², times
/// an alternating series that lies between 0 and 1. The first factor is the mean number of trials, so b is cut into
/// pieces h that keep it below e.
/// </remarks>
internal static class PiecewisePolyaGamma
{
    /// <summary>A piece has a mass below 6e-19 beyond 2h plus this, where the series would cancel.</summary>
    private const double TailMargin = 42;

    public static double Pieces(double shape, double c) =>
        shape <= 1 ? 1 : Math.Max(1, Math.Ceiling(shape * LogP1(Exp(-2 * c))));

    [MethodImpl(AggressiveOptimization)]
    public static double Draw<TWords>(TWords words, double shape, double c)
        where TWords : struct, IWords
    {
        double pieces = Pieces(shape, c), h = shape / pieces, sum = 0;
        for (int done = 0; done < pieces;)
        {
            double x = InverseGaussian(h, c, words.Normal(), words.Uniform());
            if (x <= 2 * h + TailMargin && SeriesAccepts(h, x, words.Uniform()))
            {
                sum += x;
                done++;
            }
        }

        return sum / 4;
    }

    /// <summary>The roots of Michael, Schucany and Haas (1976), in forms that neither cancel nor overflow.</summary>
    [MethodImpl(AggressiveInlining)]
    private static double InverseGaussian(double h, double c, double normal, double u)
    {
        double d = h * c, y = normal * normal;
        if (d > 1)
        {
            y /= d;
            double ratio = 1 + y / 2 + Math.Sqrt(y * (1 + y / 4));
            return u * (ratio + 1) <= ratio ? h / c / ratio : h / c * ratio;
        }

        double root = d + y / 2 + Math.Sqrt(y * (d + y / 4));
        return u * (root + d) <= root ? h * (h / root) : root / c / c;
    }

    /// <summary>The terms may grow at first. Their ratios fall, so once one is at most 1 the sums are bounds.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static bool SeriesAccepts(double h, double x, double u)
    {
        double decay = Exp(-2 * ((1 + h) / x)), step = Exp(-4 / x), sum = 1, term = 1;
        for (int n = 0; ; n++, decay *= step)
        {
            double ratio = (1 + (h + h / (2 * n + h)) / (n + 1)) * decay;
            term *= -ratio;
            sum += term;
            bool sumIsBelow = n % 2 == 0;
            if (ratio <= 1 && u <= sum == sumIsBelow)
                return sumIsBelow;
        }
    }
}
