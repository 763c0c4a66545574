namespace Variates.Cli.Lab.Papers;

/// <summary>Computes the figures, the limit and the underflow that Liu, Martin and Syring describe.</summary>
internal static class LiuExperiment
{
    /// <summary>The shape at which the paper counts zeros.</summary>
    public const double TinyShape = 0.001;

    private const int Seed = 2017;

    public static Data Run(Effort effort)
    {
        int draws = 80_000 + 20_000 * effort.Rounds;
        double[] limitShapes = [0.5, 0.1, 0.01, TinyShape, 1e-6];
        double[] rateShapes = [TinyShape, 0.01, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4];
        GammaMethod[] methods = [GammaMethod.AhrensDieterGS, GammaMethod.KunduGupta, GammaMethod.LiuMartinSyring];
        var seeds = new RandomStream(Seed);
        long series = 0;

        // Values below half the least double round to 0, and so near 0 the cdf is proportional to x^shape.
        double zeros = new Gamma(TinyShape).Cdf(double.Epsilon) * Math.Pow(0.5, TinyShape);
        return new(
            draws,
            [EnvelopeAt(0.1), EnvelopeAt(0.05)],
            [.. limitShapes.Select(shape => LimitAt(shape, draws, seeds.Fork(series++)))],
            [.. rateShapes.Select(shape => RatesAt(shape, draws, seeds.Fork(series++)))],
            [.. methods.Select(method => UnderflowOf(method, draws, seeds.Fork(series++)))],
            zeros);
    }

    private static Gamma Proposed(double shape) => new(shape, method: GammaMethod.LiuMartinSyring);

    /// <summary>The paper's w: the mass of the envelope's left part over that of its right.</summary>
    private static double Weight(double shape) => shape / (Math.E * (1 - shape));

    private static Envelope EnvelopeAt(double shape)
    {
        double lambda = 1 / shape - 1;
        return new(shape, [.. Enumerable.Range(-150, 751).Select(i => i / 200.0).Select(z => (
            z,
            Math.Exp(-z - Math.Exp(-z / shape)),
            z >= 0 ? Math.Exp(-z) : Weight(shape) * lambda * Math.Exp(lambda * z)))]);
    }

    private static Limit LimitAt(double shape, int draws, RandomStream random)
    {
        var values = new double[draws];
        Proposed(shape).FillLog(random, values);
        for (int i = 0; i < draws; i++)
            values[i] *= -shape;
        GoodnessOfFitResult fit = GoodnessOfFit.Test(values, new Exponential());
        return new(shape, fit.Statistic, fit.PValue);
    }

    private static Rates RatesAt(double shape, int draws, RandomStream random)
    {
        Gamma law = Proposed(shape);
        var counter = new DrawCounter();
        for (int i = 0; i < draws; i++)
            law.Sample(random, counter);
        double observed = (double)counter.Draws / counter.Trials;
        return new(
            shape,
            Equation2: 1 / (1 + Weight(shape)),
            True: 1 / law.ExpectedTrials,
            observed,
            Error: observed * Math.Sqrt((1 - observed) / draws),
            Rate(GammaMethod.AhrensDieterGS),
            Rate(GammaMethod.Best),
            Rate(GammaMethod.KunduGupta));

        double Rate(GammaMethod method) => 1 / new Gamma(shape, method: method).ExpectedTrials;
    }

    private static Underflow UnderflowOf(GammaMethod method, int draws, RandomStream random)
    {
        var law = new Gamma(TinyShape, method: method);
        var values = new double[draws];
        law.Fill(random, values);
        double zeros = (double)values.Count(x => x == 0) / draws;
        law.FillLog(random, values);
        return new(method, zeros, (double)values.Count(double.IsFinite) / draws);
    }

    /// <summary>The density of Z = −shape·ln Y and its bound, both without the norming constant.</summary>
    internal sealed record Envelope(double Shape, IReadOnlyList<(double Z, double Target, double Bound)> Points);

    /// <summary>A Kolmogorov–Smirnov test of Z against the standard exponential.</summary>
    internal sealed record Limit(double Shape, double Distance, double PValue);

    /// <summary>Acceptance rates: the proposed method's, claimed, true and observed, then its rivals'.</summary>
    internal sealed record Rates(
        double Shape,
        double Equation2,
        double True,
        double Observed,
        double Error,
        double AhrensDieter,
        double Best,
        double KunduGupta);

    /// <summary>The shares of draws that are 0, and of log-scale draws that are finite.</summary>
    internal sealed record Underflow(GammaMethod Method, double Zeros, double FiniteLogarithms);

    internal sealed record Data(
        int Draws,
        IReadOnlyList<Envelope> Envelopes,
        IReadOnlyList<Limit> Limits,
        IReadOnlyList<Rates> Acceptance,
        IReadOnlyList<Underflow> Underflows,
        double ExpectedZeros);
}
