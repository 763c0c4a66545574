using OxyPlot;

namespace Variates.Cli.Charts;

/// <summary>The picture of a sample against its law. It draws its own copy of the sample's first values.</summary>
internal sealed class SamplePlot(RandomStream random, ulong count, bool log, bool single)
{
    private const int MostDraws = 1_000_000;
    private const int MostParts = 4;
    private const int ChunkLength = 16_384;
    private const int LoneWidth = 760;

    private readonly int length = (int)Math.Min(count, MostDraws);

    private string Name => log ? "ln X" : "X";

    /// <summary>Draws a law of the <see cref="Laws.LawTable"/>.</summary>
    public string Svg(object law, string title)
    {
        string start = random.Position == 0 ? "" : $", start {random.Position}";
        string draws = count > MostDraws ? $"the first {ChartText.Count(length)} of {count:N0} draws"
            : count == 1 ? "1 draw" : $"{ChartText.Count(length)} draws";
        string heading = $"{ChartText.Literal(title, 70)}: {draws}, seed {random.Seed}{start}";
        PlotModel[] panels = law switch
        {
            Dirichlet rows => Marginals(rows),
            IDiscreteDistribution counts => [CountChart.Create(Counts((ISampler<long>)law), counts)],
            IContinuousDistribution continuous => FitPlot.Panels(Reals((Sampler)law), Plotted(continuous), Name),
            PolyaGamma polya => [HistogramChart.WithMean(Reals(polya), polya.Mean, Name)],
            _ => throw new UsageException($"--plot is not available for {title}"),
        };
        return panels.Length == 1 ? Charts.Svg.Render(panels, heading, LoneWidth) : Charts.Svg.Render(panels, heading);
    }

    private PlottedLaw Plotted(IContinuousDistribution law) => log ? PlottedLaw.OfLogarithm(law) : PlottedLaw.Of(law);

    private long[] Counts(ISampler<long> law)
    {
        var counts = new long[length];
        law.Fill(random, counts);
        return counts;
    }

    private double[] Reals(Sampler law) => log && law is ILogSampler logs
        ? Draw(length, logs.FillLog, logs.FillLog)
        : Draw(length, law.Fill, law.Fill);

    private double[] Draw(int size, Action<Random, Span<double>> doubles, Action<Random, Span<float>> singles)
    {
        if (single)
        {
            var rounded = new float[size];
            singles(random, rounded);
            return Array.ConvertAll(rounded, value => (double)value);
        }

        var values = new double[size];
        doubles(random, values);
        return values;
    }

    private PlotModel[] Marginals(Dirichlet law)
    {
        double[][] parts = [.. Enumerable.Range(0, Math.Min(law.Dimension, MostParts)).Select(_ => new double[length])];
        int chunkRows = Math.Max(1, ChunkLength / law.Dimension);
        for (int done = 0; done < length; done += chunkRows)
        {
            int rows = Math.Min(chunkRows, length - done), size = rows * law.Dimension;
            double[] chunk = log ? Draw(size, law.FillLog, law.FillLog) : Draw(size, law.Fill, law.Fill);
            for (int part = 0; part < parts.Length; part++)
            {
                for (int row = 0; row < rows; row++)
                    parts[part][done + row] = chunk[row * law.Dimension + part];
            }
        }

        return [.. parts.Select((values, part) => Marginal(values, law.Alpha.ToArray(), part))];
    }

    // A part is constant, and has no beta law, if its own alpha or all the others are zero.
    private PlotModel Marginal(double[] values, double[] alpha, int part)
    {
        double rest = alpha.Where((_, other) => other != part).Sum();
        bool varies = alpha[part] > 0 && rest is > 0 and <= double.MaxValue;
        PlottedLaw? beta = varies ? Plotted(new Beta(alpha[part], rest)) : null;
        string name = $"{(log ? "ln of part" : "Part")} {part + 1} of {alpha.Length}";
        return HistogramChart.Create(values, Bins.For(new OrderStatistics(values), beta), beta, name);
    }
}
