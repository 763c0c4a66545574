using MathNet.Numerics.Integration;
using Variates.Tests.Harness;

namespace Variates.Tests.Reference;

/// <summary>A law from its log density, known up to a constant, by Gauss–Legendre quadrature.</summary>
internal static class IntegratedLaw
{
    private const int Panels = 200;

    /// <summary>The density must be smooth from start to end, and have no mass to speak of outside.</summary>
    public static ReferenceLaw Of(Func<double, double> logDensity, double start, double end)
    {
        double width = end - start;
        double top = Enumerable.Range(0, Panels).Max(i => logDensity(start + width * (i + 0.5) / Panels));
        double total = Integral(_ => 1, 1), mean = Integral(t => t, 1) / total;
        double variance = Integral(t => (t - mean) * (t - mean), 1) / total;
        return new()
        {
            Cdf = x => Integral(_ => 1, Math.Clamp((x - start) / width, 0, 1)) / total,
            Moments = (start + width * mean, width * Math.Sqrt(variance)),
        };

        double Integral(Func<double, double> weight, double upTo) => Enumerable.Range(0, Panels).Sum(i =>
            GaussLegendreRule.Integrate(
                t => weight(t) * Math.Exp(logDensity(start + width * t) - top),
                upTo * i / Panels, upTo * (i + 1) / Panels, 6));
    }
}
