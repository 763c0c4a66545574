namespace Variates.Cli.Lab.Papers;

/// <summary>Repeats the simulation of Hung, Trang and Chien (2014), with longer series and standard errors.</summary>
internal static class HungExperiment
{
    private const int Seed = 2014;

    public static Data Run(Effort effort)
    {
        var values = new double[80_000 + 20_000 * effort.Rounds];
        var seeds = new RandomStream(Seed);
        long series = 0;
        Timing[] times = Race.Run(
            [.. HungPrinted.Rows.SelectMany(row => new[] { GammaMethod.Hung, GammaMethod.MarsagliaTsang }
                .Select(method => Race.OneAtATime(() => new Gamma(row.Shape, method: method))))],
            effort);

        return new(values.Length, [.. HungPrinted.Rows.Select((printed, i) => new Row(
            printed,
            Exact(printed.Shape, GammaMethod.Hung),
            Exact(printed.Shape, GammaMethod.MarsagliaTsang),
            Faulty(printed.Shape, FaultyMarsagliaTsang.Logistic),
            Faulty(printed.Shape, FaultyMarsagliaTsang.Slipped),
            times[2 * i],
            times[2 * i + 1]))]);

        Series Exact(double shape, GammaMethod method)
        {
            new Gamma(shape, method: method).Fill(seeds.Fork(series++), values);
            return Describe(values);
        }

        Series Faulty(double shape, Func<Random, double, double> sample)
        {
            RandomStream random = seeds.Fork(series++);
            for (int i = 0; i < values.Length; i++)
                values[i] = sample(random, shape);
            return Describe(values);
        }
    }

    /// <summary>The errors come by the delta method from the series itself, so they suit an inexact law too.</summary>
    private static Series Describe(double[] values)
    {
        var all = Descriptors.Of(values);
        double mean = all.Mean, deviation = all.StandardDeviation, skewness = all.Skewness;
        double varianceSquares = 0, skewnessSquares = 0;
        foreach (double x in values)
        {
            double z = (x - mean) / deviation, onVariance = z * z - 1;
            double onSkewness = z * z * z - skewness - 3 * z - 1.5 * skewness * onVariance;
            varianceSquares += onVariance * onVariance;
            skewnessSquares += onSkewness * onSkewness;
        }

        int n = values.Length;
        return new(
            [
                new(mean, deviation / Math.Sqrt(n)),
                new(all.Variance, all.Variance * Math.Sqrt(varianceSquares) / n),
                new(skewness, Math.Sqrt(skewnessSquares) / n),
            ],
            all.LagOneAutocorrelation);
    }

    internal sealed record Moment(double Value, double Error);

    /// <param name="Moments">The mean, the variance and the skewness.</param>
    /// <param name="LagOne">The lag-one autocorrelation.</param>
    internal sealed record Series(IReadOnlyList<Moment> Moments, double LagOne);

    internal sealed record Row(
        HungPrinted.Row Printed,
        Series Proposed,
        Series MarsagliaTsang,
        Series Logistic,
        Series Slipped,
        Timing ProposedTime,
        Timing MarsagliaTsangTime)
    {
        public double Shape => Printed.Shape;

        public double[] TrueMoments => [Shape, Shape, 2 / Math.Sqrt(Shape)];
    }

    internal sealed record Data(int Draws, IReadOnlyList<Row> Rows)
    {
        /// <summary>The standard error that the moment would have in a sample of the paper's size.</summary>
        public double PrintedError(Moment moment) => moment.Error * Math.Sqrt((double)Draws / HungPrinted.Draws);

        /// <summary>The largest gap between a method's moments and the gamma law's, in standard errors.</summary>
        public double GapFromLaw(Func<Row, Series> method) => Rows
            .SelectMany(row => method(row).Moments.Zip(row.TrueMoments, (m, x) => Math.Abs(m.Value - x) / m.Error))
            .Max();

        /// <summary>The same from the moments printed for Marsaglia–Tsang, with the noise of both samples.</summary>
        public double GapFromPrinted(Func<Row, Series> method) => Rows
            .SelectMany(row => method(row).Moments.Zip(
                row.Printed.MarsagliaTsang.Moments,
                (m, x) => Math.Abs(m.Value - x) / double.Hypot(m.Error, PrintedError(m))))
            .Max();
    }
}
