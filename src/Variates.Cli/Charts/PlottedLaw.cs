namespace Variates.Cli.Charts;

/// <summary>As much of a continuous law as a chart needs.</summary>
internal sealed record PlottedLaw(Func<double, double> LogPdf, Func<double, double> Quantile)
{
    // The exponential of this and of its negative are still normal doubles.
    private const double Edge = 700;

    public static PlottedLaw Of(IContinuousDistribution law) => new(law.LogPdf, law.Quantile);

    /// <summary>The law of ln X, also where X itself underflows or overflows.</summary>
    public static PlottedLaw OfLogarithm(IContinuousDistribution law) => law switch
    {
        Gamma { Location: 0 } gamma => OfLogarithm(new Gamma(gamma.Shape), Math.Log(gamma.Scale)),
        InverseGamma inverse => OfLogarithm(new InverseGamma(inverse.Shape, 1), Math.Log(inverse.Scale)),
        Exponential exponential => OfLogarithm(new Gamma(1), Math.Log(exponential.Scale)),
        _ => OfLogarithm(law, 0),
    };

    // Beyond the range of doubles a tail of these laws that still has mass is a power of x: exponential in ln x.
    private static PlottedLaw OfLogarithm(IContinuousDistribution law, double shift)
    {
        var lower = new Tail(law.LogCdf(Math.Exp(-Edge)), Inside(-Edge));
        var upper = new Tail(law.LogSurvival(Math.Exp(Edge)), Inside(Edge));
        return new(y => LogPdf(y - shift), p => Quantile(p) + shift);

        double Inside(double y) => law.LogPdf(Math.Exp(y)) + y;

        double LogPdf(double y) => y < -Edge ? lower.LogPdf(-Edge - y) : y > Edge ? upper.LogPdf(y - Edge) : Inside(y);

        double Quantile(double p) =>
            Math.Log(p) < lower.LogMass ? -Edge - lower.Depth(p)
            : Math.Log(1 - p) < upper.LogMass ? Edge + upper.Depth(1 - p)
            : Math.Log(law.Quantile(p));
    }

    private readonly record struct Tail(double LogMass, double LogPdfAtEdge)
    {
        private double Rate => Math.Exp(LogPdfAtEdge - LogMass);

        public double LogPdf(double depth) =>
            double.IsFinite(LogMass) ? LogPdfAtEdge - Rate * depth : double.NegativeInfinity;

        public double Depth(double mass) => (LogMass - Math.Log(mass)) / Rate;
    }
}
