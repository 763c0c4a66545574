using static Variates.ReproducibleMath;

namespace Variates.Cli.Lab.Papers;

/// <summary>
/// Repeats the computations and timings of Devroye (1981), and simulates his identities between limit laws.
/// </summary>
internal static class DevroyeExperiment
{
    public const int SampleSize = 20_000;
    public const int RaabGreenDraws = 400_000;

    private const ulong Seed = 1981;
    private const double PiSquared = Math.PI * Math.PI;

    public static Data Run(Effort effort)
    {
        double[] guards = [0, 0.5, 1, 1.5, 2, 3, 4, 5];
        Timing[] splitTimes = Race.Run(
            [.. DevroyePrinted.Table.Select(row => Race.OneAtATime(() => Kolmogorov.BySeries(row.Split)))], effort);
        Timing[] guardTimes = Race.Run(
            [.. guards.Select(guard => Race.OneAtATime(() => Exponential.BySeries(guard: guard)))], effort);
        Timing[] duel = Race.Run([RaabGreenDuel.BySeries(), RaabGreenDuel.ByCosine()], effort);
        double[] k = Draw(Kolmogorov.BySeries(), 0);
        return new(
            [.. DevroyePrinted.Table.Zip(splitTimes, Measure)],
            [.. guards.Zip(guardTimes)],
            duel[0],
            duel[1],
            new(DevroyePrinted.SecondRound, PiSquared * PiSquared / 3840),
            CountSecondRounds(),
            GoodnessOfFit.Test(k, new Kolmogorov()).PValue,
            Identities(k));
    }

    private static Row Measure(DevroyePrinted.Row printed, Timing time)
    {
        double c = printed.Split;
        Kolmogorov law = Kolmogorov.BySeries(c);
        var random = new RandomStream(Seed);
        var counter = new DrawCounter();
        for (int i = 0; i < SampleSize; i++)
            law.Sample(random, counter);
        return new(
            printed,
            new(printed.QuickRight, 1 - 4 * Exp(-6 * c * c)),
            new(printed.QuickLeft, 1 - 4 * c * c / PiSquared),
            new(printed.LeftShare, law.Cdf(c)),
            (double)counter.Trials / counter.Draws,
            time);
    }

    private static double CountSecondRounds()
    {
        var law = new RaabGreen();
        var random = new RandomStream(Seed);
        var counter = new DrawCounter();
        int count = 0;
        for (int i = 0; i < RaabGreenDraws; i++)
        {
            long before = counter.Terms;
            law.Sample(random, counter);
            if (counter.Terms - before > 2)
                count++;
        }

        return (double)count / RaabGreenDraws;
    }

    /// <summary>
    /// Each identity is solved for a variable whose cdf the library has, and the sample is tested against that.
    /// </summary>
    private static Identity[] Identities(double[] k)
    {
        double[] other = Draw(Kolmogorov.BySeries(), 1);
        double[] sums = [.. Draw(new CramerVonMises(), 2).Zip(Draw(new CramerVonMises(), 3), (x, y) => x + y)];
        return
        [
            new(
                "(2) Kuiper",
                Test("V = K₁ + K₂", k.Zip(other, (x, y) => x + y), new Kuiper()),
                Test("V² = K₁² + K₂²", k.Zip(other, (x, y) => Math.Sqrt(x * x + y * y)), new Kuiper())),
            new(
                "(3) Watson",
                Test("U = K/π²", k.Select(x => x * x / (PiSquared * PiSquared)), new Watson()),
                Test("U² = K²/π²", k.Select(x => x * x / PiSquared), new Watson())),
            new(
                "(4) von Mises",
                Test("W₁² + W₂² = K/π²", sums.Select(sum => PiSquared * sum), new Kolmogorov()),
                Test("W₁² + W₂² = 4K²/π²", sums.Select(sum => Math.PI / 2 * Math.Sqrt(sum)), new Kolmogorov())),
        ];
    }

    private static Equation Test(string formula, IEnumerable<double> values, IContinuousDistribution law)
    {
        GoodnessOfFitResult result = GoodnessOfFit.Test([.. values], law);
        return new(formula, result.Statistic, result.PValue);
    }

    private static double[] Draw(Sampler law, uint stream)
    {
        var values = new double[SampleSize];
        law.Fill(new RandomStream(Seed).Fork(stream), values);
        return values;
    }

    internal sealed record Data(
        IReadOnlyList<Row> Rows,
        IReadOnlyList<(double Guard, Timing Time)> Guards,
        Timing Series,
        Timing Cosine,
        TableEntry SecondRound,
        double CountedSecondRound,
        double KolmogorovPValue,
        IReadOnlyList<Identity> Identities);

    internal sealed record Row(
        DevroyePrinted.Row Printed,
        TableEntry QuickRight,
        TableEntry QuickLeft,
        TableEntry LeftShare,
        double Trials,
        Timing Time)
    {
        public TableEntry[] Entries => [QuickRight, QuickLeft, LeftShare];
    }

    /// <summary>An equality in law, with its Kolmogorov–Smirnov distance and p-value.</summary>
    internal sealed record Equation(string Formula, double Distance, double PValue);

    internal sealed record Identity(string Name, Equation Printed, Equation Corrected);
}
