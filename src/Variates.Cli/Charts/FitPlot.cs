using OxyPlot;

namespace Variates.Cli.Charts;

/// <summary>The picture of how well a law fits: the histogram under the density, and a Q–Q plot.</summary>
internal static class FitPlot
{
    public static string Svg(ReadOnlySpan<double> data, IContinuousDistribution law, string title, string? columnName)
    {
        string? name = string.IsNullOrWhiteSpace(columnName) ? null : ChartText.Literal(columnName, 28);
        string heading = (name is null ? "" : $"{name}: ") + ChartText.Literal(title, 120);
        return Charts.Svg.Render(Panels(data, PlottedLaw.Of(law), name ?? "Value"), heading);
    }

    public static PlotModel[] Panels(ReadOnlySpan<double> data, PlottedLaw law, string name)
    {
        var ordered = new OrderStatistics(data);
        var bins = Bins.For(ordered, law);
        PlotModel histogram = HistogramChart.Create(data, bins, law, name);
        PlotModel quantiles = QuantileChart.Create(ordered, law, bins.Ruler, name);

        // A blank note keeps the two frames level.
        if ((histogram.Subtitle ?? quantiles.Subtitle) is not null)
            (histogram.Subtitle, quantiles.Subtitle) = (histogram.Subtitle ?? " ", quantiles.Subtitle ?? " ");
        return [histogram, quantiles];
    }
}
