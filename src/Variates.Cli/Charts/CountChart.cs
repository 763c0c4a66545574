using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Variates.Cli.Charts;

/// <summary>The shares of counts as bars, against the mass of their law. A wide range is cut into groups.</summary>
internal static class CountChart
{
    private const double LeftOut = 1e-4;

    public static PlotModel Create(long[] counts, IDiscreteDistribution law)
    {
        long least = Math.Min(counts.Min(), law.Quantile(0.01));
        long greatest = Math.Max(Math.Min(counts.Max(), law.InverseSurvival(LeftOut)), law.InverseSurvival(0.01));
        double mostBars = Math.Clamp(3 * Math.Cbrt(counts.Length), 30, 80);
        long width = (long)Ruler.RoundUp(Math.Max(1, (greatest - least) / mostBars));
        least -= least % width;
        var tally = new int[(greatest - least) / width + 1];
        foreach (long count in counts)
        {
            if ((count - least) / width is var bar && bar < tally.Length)
                tally[bar]++;
        }

        var ruler = new LinearRuler(least, greatest);
        double step = ruler.Length(width);
        RectangleBarSeries bars = Theme.Bars("Sample");
        ScatterSeries dots = Theme.Dots("Mass of the law", Theme.LawColor, tally.Length <= 30 ? 4 : 2.5);
        for (int i = 0; i < tally.Length; i++)
        {
            long first = least + i * width, last = first + Math.Min(width - 1, long.MaxValue - first);
            double middle = ruler.Place(first + (width - 1) / 2.0);
            bars.Items.Add(new(middle - 0.45 * step, 0, middle + 0.45 * step, (double)tally[i] / counts.Length));
            dots.Points.Add(new(middle, law.Cdf(last) - law.Cdf(first - 1)));
        }

        LinearAxis along = ruler.Axis("Count", dots.Points[0].X - 0.9 * step, dots.Points[^1].X + 0.9 * step);
        along.MinorStep = along.MajorStep = Math.Max(along.MajorStep, step);
        var shares = new LinearAxis
        {
            Title = width == 1 ? "Probability" : $"Probability per {ChartText.Number(width)} counts",
            Minimum = 0,
            MaximumPadding = 0.08,
            LabelFormatter = share => ChartText.Number(share),
        };
        string? note = ChartText.NotShown((counts.Length - tally.Sum(), "beyond the axis"));
        PlotModel model = Theme.Model(along, shares, note);
        model.Series.Add(bars);
        model.Series.Add(dots);
        return model;
    }
}
