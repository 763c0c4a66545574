using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>Rough quantiles of the F law with 2a and 2b degrees of freedom, which serve beta and t too.</summary>
internal static class BetaGuess
{
    /// <summary>About the ratio (see <see cref="BetaPoint.OfRatio"/>) whose lower or upper tail is p ≤ 1/2.</summary>
    public static Unbounded Ratio(Unbounded a, Unbounded b, double p, bool upper) =>
        upper ? 1 / Lower(b, a, p) : Lower(a, b, p);

    private static Unbounded Lower(Unbounded a, Unbounded b, double p)
    {
        Unbounded peak = BetaKernel.PeakOf(a, b);
        if (NearZero(a, b, Log(p), peak) is { } small)
            return small;
        return NearZero(b, a, LogP1(-p), peak) is { } reciprocal ? 1 / reciprocal : Paulson(a, b, p);
    }

    // Inverts the leading term x^a/(a·B(a, b)), unless the x that this gives is too large for that term to lead.
    private static Unbounded? NearZero(Unbounded a, Unbounded b, double logP, Unbounded peak)
    {
        Unbounded ofMean = Unbounded.Exp((logP + Unbounded.Log(a / peak) - b * Unbounded.LogP1(a / b)) / a);
        Unbounded x = ofMean * a / (a + b);
        return x * (a + b + 2) < 0.3 * (a + 1) ? ofMean * b / (a + b) / (1 - x) : null;
    }

    // Paulson (1942): the cube roots of both gamma variates are nearly normal. Where that fails, the centre will do.
    private static double Paulson(Unbounded a, Unbounded b, double p)
    {
        double z = Erfc.RoughNormalQuantile(p), varianceA = (1 / (9 * a)).Value, varianceB = (1 / (9 * b)).Value;
        double meanA = 1 - varianceA, meanB = 1 - varianceB, room = meanA * meanA - varianceA * z * z;
        double root = room / (meanA * meanB + z * Math.Sqrt(varianceA * meanB * meanB + varianceB * room));
        return root is > 1e-100 and < 1e100 ? root * root * root : 1;
    }
}
