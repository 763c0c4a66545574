using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Variates.Cli.Charts;

/// <summary>A histogram, under the density of a law or with a mean marked.</summary>
internal static class HistogramChart
{
    private const int CurvePoints = 400;

    public static PlotModel Create(ReadOnlySpan<double> data, Bins bins, PlottedLaw? law, string name)
    {
        var (counts, note) = Tally(data, bins);
        RectangleBarSeries bars = Theme.Bars("Sample");
        for (int i = 0; i < counts.Length; i++)
        {
            double left = bins.From + i * bins.Width;
            if (counts[i] > 0)
                bars.Items.Add(new(left, 0, left + bins.Width, counts[i] / bins.Width / data.Length));
        }

        double margin = Math.Max(0.03 * (bins.To - bins.From), bins.Count < 10 ? bins.Width : 0);
        double from = bins.From - margin, to = bins.To + margin;
        DataPoint[] curve = law is null ? [] : Curve(law, bins.Ruler, from, to);
        double top = Top(counts.Max() / bins.Width / data.Length, curve);
        var heights = new LinearAxis { Title = bins.Ruler.DensityTitle, Minimum = 0, Maximum = top };
        heights.LabelFormatter = height => ChartText.Number(height);

        PlotModel model = Theme.Model(bins.Ruler.Axis(name, from, to), heights, note);
        model.Series.Add(bars);
        if (law is not null)
        {
            LineSeries line = Theme.Line("Density of the law", Theme.LawColor);
            line.Points.AddRange(curve.Select(point => new DataPoint(point.X, Math.Min(point.Y, 2 * top))));
            model.Series.Add(line);
        }

        return model;
    }

    /// <summary>For a law that has no density.</summary>
    public static PlotModel WithMean(ReadOnlySpan<double> data, double mean, string name)
    {
        var bins = Bins.For(new OrderStatistics(data), null);
        PlotModel model = Create(data, bins, null, name);
        LineSeries line = Theme.Line($"Mean of the law, {ChartText.Number(mean, 4)}", Theme.LawColor);
        double place = bins.Ruler.Place(mean);
        line.Points.AddRange([new(place, 0), new(place, model.Axes[1].Maximum)]);
        model.Series.Add(line);
        return model;
    }

    private static (int[] Counts, string? Note) Tally(ReadOnlySpan<double> data, Bins bins)
    {
        var counts = new int[bins.Count];
        int zeros = 0, infinite = 0, outlying = 0;
        foreach (double x in data)
        {
            if (bins.Find(x) is { } bin)
                counts[bin]++;
            else if (double.IsInfinity(x))
                infinite++;
            else if (x == 0 && bins.Ruler is LogRuler)
                zeros++;
            else
                outlying++;
        }

        return (counts, data.Length > 1 && !data.ContainsAnyExcept(data[0])
            ? $"Every value is {ChartText.Exact(data[0])}"
            : ChartText.NotShown((zeros, "at zero"), (infinite, "infinite"), (outlying, "beyond the axis")));
    }

    // The line breaks, at a NaN, where there is no density, so that a jump is not drawn as a slope.
    private static DataPoint[] Curve(PlottedLaw law, Ruler ruler, double from, double to)
    {
        // The quantiles find a peak that is narrower than a step, and the ends of the support.
        IEnumerable<double> quantiles = Enumerable.Range(0, 21).Select(i => ruler.Place(law.Quantile(i / 20.0)));
        return
        [
            .. Enumerable.Range(0, CurvePoints + 1).Select(i => from + (to - from) * i / CurvePoints)
                .Concat(quantiles.Where(place => place > from && place < to)).Order()
                .Select(place => new DataPoint(place, Density(place))),
        ];

        double Density(double place) => law.LogPdf(ruler.Value(place)) is var log and > double.NegativeInfinity
            && (ruler is not LogRuler || double.IsNormal(ruler.Value(place)))
            ? Math.Exp(log + ruler.LogStretch(place))
            : double.NaN;
    }

    // A density that is infinite, or towers over the bars, runs off the top.
    private static double Top(double tallestBar, DataPoint[] curve)
    {
        double peak = curve.Select(point => point.Y).Where(height => height > 0).DefaultIfEmpty().Max();
        return tallestBar == 0 ? 1 : 1.08 * (peak > 3 * tallestBar ? 1.3 * tallestBar : Math.Max(peak, tallestBar));
    }
}
