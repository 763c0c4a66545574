using static Variates.ReproducibleMath;

namespace Variates.Cli.Lab.Papers;

/// <summary>Recomputes Table 1 of Best (1983), and races his RGS against the GS of Ahrens and Dieter.</summary>
internal static class BestExperiment
{
    /// <summary>The ε at which the first and last rows are drawn. The paper does not give its own.</summary>
    public const double Epsilon = 0.01;

    public const int Draws = 50_000;

    public static IReadOnlyList<Row> Run(Effort effort)
    {
        double[] shapes = [.. BestPrinted.Table.Select(row => Math.Clamp(row.Shape, Epsilon, 1 - Epsilon))];
        Timing[] times = Race.Run(
            [.. shapes.SelectMany(a => new[] { Race.OneAtATime(() => Rgs(a)), Race.OneAtATime(() => Gs(a)) })], effort);
        return [.. BestPrinted.Table.Select((printed, i) =>
        {
            double a = printed.Shape, best = BestChangePoint(a), least = Trials(a, best);
            return new Row(
                printed,
                new(printed.ChangePoint, best),
                new(printed.LeastTrials, least),
                new(printed.Excess, Trials(a, 0.07 + 0.75 * Math.Sqrt(1 - a)) - least),
                new(printed.GsTrials, Trials(a, 1)),
                shapes[i],
                new(CountTrials(Rgs(shapes[i])), times[2 * i]),
                new(CountTrials(Gs(shapes[i])), times[2 * i + 1]));
        })];
    }

    private static Gamma Rgs(double shape) => new(shape, method: GammaMethod.Best);

    private static Gamma Gs(double shape) => new(shape, method: GammaMethod.AhrensDieterGS);

    /// <summary>
    /// z*, the root of z(e^z − 1) = 1 − a, by bisection: the left side rises from 0 to above 1 on [0, 1].
    /// </summary>
    private static double BestChangePoint(double a)
    {
        double z = 0.5;
        for (double step = 0.25; step > 1e-17; step /= 2)
            z += z * ExpM1(z) < 1 - a ? step : -step;
        return z;
    }

    /// <summary>α(z), written with Γ(1 + a) so that it has a value at a = 0.</summary>
    private static double Trials(double a, double z)
    {
        // The density of shape 1 + a at 1 is 1/(e·Γ(1 + a)).
        double logGamma = -1 - new Gamma(1 + a).LogPdf(1);
        return (1 + a * Exp(-z) / z) * Exp(a * Log(z) - logGamma);
    }

    private static double CountTrials(Gamma law)
    {
        var random = new RandomStream(1983);
        var counter = new DrawCounter();
        for (int i = 0; i < Draws; i++)
            law.Sample(random, counter);
        return (double)counter.Trials / counter.Draws;
    }

    /// <summary>What a variate took.</summary>
    internal sealed record Cost(double Trials, Timing Time);

    internal sealed record Row(
        BestPrinted.Row Printed,
        TableEntry ChangePoint,
        TableEntry LeastTrials,
        TableEntry Excess,
        TableEntry GsTrials,
        double DrawnShape,
        Cost Rgs,
        Cost Gs)
    {
        public TableEntry[] Entries => [ChangePoint, LeastTrials, Excess, GsTrials];

        /// <summary>α(ẑ).</summary>
        public double RgsTrials => LeastTrials.Computed + Excess.Computed;
    }
}
