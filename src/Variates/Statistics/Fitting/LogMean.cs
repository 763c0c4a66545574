using Variates.Numerics;
using static Variates.ReproducibleMath;

namespace Variates.Statistics;

/// <summary>
/// The mean logarithm of positive values, as its gap below the logarithm of their mean. That gap is all that the
/// likelihood knows of their spread, and a plain difference would lose it for nearly constant values.
/// </summary>
/// <param name="Mean">The mean of the values.</param>
/// <param name="Gap">ln(mean) − mean(ln).</param>
/// <param name="AboveCentre">mean(ln) − ln(centre), for the rounded mean that was given.</param>
internal readonly record struct LogMean(double Mean, double Gap, double AboveCentre)
{
    /// <summary>Of the values x, or with complement of 1 − x. The mean is that of x.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static LogMean Of(ReadOnlySpan<double> data, double mean, bool complement = false)
    {
        double centre = complement ? 1 - mean : mean, logCentre = Log(centre), sum = 0, deficits = 0, lost = 0;
        foreach (double x in data)
        {
            double t = (complement ? mean - x : x - mean) / centre;
            double deficit = t >= -0.5
                ? LogRemainder.Deficit(t)
                : t - LogRatio(complement ? 1 - x : x, centre, logCentre);

            // Compensated, since a plain sum of 1e8 terms would lose four digits.
            double term = deficit - lost, total = deficits + term;
            (lost, deficits) = (total - deficits - term, total);
            sum += t;
        }

        (sum, deficits) = (sum / data.Length, deficits / data.Length);
        return new(centre + centre * sum, deficits - LogRemainder.Deficit(sum), sum - deficits);
    }

    private static double LogRatio(double x, double centre, double logCentre) =>
        x / centre >= LaneMath.MinNormal ? Log(x / centre) : Log(x) - logCentre;
}
