using OxyPlot;
using OxyPlot.Series;

namespace Variates.Cli.Charts;

/// <summary>A Q–Q plot: the ordered values against the quantiles of a law.</summary>
internal static class QuantileChart
{
    private const int MostPoints = 500;
    private const int WholeEnd = 25;

    // A law whose plotted quantiles span more interquartile ranges than this has heavy tails.
    private const double WidestLinear = 60;

    /// <summary>A logarithmic ruler of the histogram beside it serves here too.</summary>
    public static PlotModel Create(OrderStatistics data, PlottedLaw law, Ruler histogramRuler, string name)
    {
        (double Law, double Data)[] pairs =
            [.. Ranks(data.Count).Select(rank => (law.Quantile((rank + 0.5) / data.Count), data[rank]))];
        Ruler ruler = histogramRuler is LinearRuler ? ChooseRuler(pairs, law) : histogramRuler;
        ScatterSeries dots = Theme.Dots("Q–Q plot", Theme.DataColor, data.Count <= 50 ? 3.5 : 2.2);
        dots.Points.AddRange(pairs
            .Select(pair => new ScatterPoint(ruler.Place(pair.Law), ruler.Place(pair.Data)))
            .Where(point => double.IsFinite(point.X) && double.IsFinite(point.Y)));

        // Both axes have the same range, so that agreement is the diagonal.
        var (from, to) = Range(dots.Points.SelectMany(point => new[] { point.X, point.Y }));
        double margin = to > from ? 0.04 * (to - from) : 1;
        (from, to) = (from - margin, to + margin);
        LineSeries diagonal = Theme.Line("Perfect agreement", Theme.LawColor);
        diagonal.StrokeThickness = 1.5;
        diagonal.Points.AddRange([new(from, from), new(to, to)]);

        string? note = dots.Points.Count == pairs.Length ? null
            : ruler is LogRuler ? "Not shown: points at zero or infinity" : "Not shown: points at infinity";
        PlotModel model = Theme.Model(ruler.Axis("Quantile of the law", from, to), ruler.Axis(name, from, to), note);
        model.Series.Add(dots);
        model.Series.Add(diagonal);
        return model;
    }

    // Of a large sample, the outermost values and ranks in even steps of log odds, which favours the tails.
    private static IEnumerable<int> Ranks(int count)
    {
        if (count <= MostPoints)
            return Enumerable.Range(0, count);

        const int Steps = MostPoints - 2 * WholeEnd;
        double reach = Math.Log((double)count / WholeEnd);
        return Enumerable.Range(0, Steps).Select(i => (int)(count / (1 + Math.Exp(reach * (1 - 2.0 * i / Steps)))))
            .Concat(Enumerable.Range(0, WholeEnd)).Concat(Enumerable.Range(count - WholeEnd, WholeEnd))
            .Distinct().Order();
    }

    private static Ruler ChooseRuler((double Law, double Data)[] pairs, PlottedLaw law)
    {
        var (least, greatest) = Range(pairs.SelectMany(pair => new[] { pair.Law, pair.Data }));
        var (low, high) = Range(pairs.Select(pair => pair.Law));
        bool heavy = high / WidestLinear - low / WidestLinear > law.Quantile(0.75) - law.Quantile(0.25);
        return heavy && least > 0 && greatest / 100 > least ? new LogRuler()
            : heavy && low < -10 && high > 10 ? new SignedLogRuler()
            : new LinearRuler(least, greatest);
    }

    private static (double Least, double Greatest) Range(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        return (finite.Min(), finite.Max());
    }
}
