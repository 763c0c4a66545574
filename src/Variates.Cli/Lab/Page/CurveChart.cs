using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Variates.Cli.Charts;

namespace Variates.Cli.Lab.Page;

/// <summary>Draws a <see cref="Chart"/> of the report.</summary>
internal static class CurveChart
{
    // Markers tell curves apart where colours cannot, as in print.
    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Diamond, MarkerType.Triangle];

    public static PlotModel Model(Chart chart)
    {
        PlotModel model = Theme.Model(AxisOf(chart.X), AxisOf(chart.Y));
        foreach ((int i, Curve curve) in chart.Curves.Index())
        {
            LineSeries series = Theme.Line(curve.Name, Theme.Palette[i % Theme.Palette.Count]);
            series.LineStyle = curve.Style switch
            {
                CurveStyle.Dashed => LineStyle.Dash,
                CurveStyle.Markers => LineStyle.None,
                _ => LineStyle.Solid,
            };
            if (curve.Style is CurveStyle.Markers or CurveStyle.LineAndMarkers)
            {
                (series.MarkerType, series.MarkerFill, series.MarkerSize) =
                    (Markers[i % Markers.Length], series.Color, 3.5);
            }
            series.Points.AddRange(curve.Points.Select(point => new DataPoint(point.X, point.Y)));
            model.Series.Add(series);
        }

        return model;
    }

    private static Axis AxisOf(ChartAxis wanted)
    {
        Axis axis = wanted.Logarithmic ? new RoundLogarithmicAxis() : new LinearAxis { IntervalLength = 55 };
        (axis.Title, axis.Minimum, axis.Maximum) = (wanted.Title, wanted.Minimum, wanted.Maximum);
        (axis.MinimumPadding, axis.MaximumPadding) = (0.04, 0.04);
        axis.LabelFormatter = value => ChartText.Number(Math.Abs(value) < 1e-14 && !wanted.Logarithmic ? 0 : value, 4);
        return axis;
    }

    /// <summary>
    /// Ticks at round multiples of a power of ten, where OxyPlot's own would crowd or leave only one.
    /// </summary>
    private sealed class RoundLogarithmicAxis : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            int first = (int)Math.Floor(Math.Log10(ActualMinimum));
            int decades = (int)Math.Ceiling(Math.Log10(ActualMaximum)) - first;
            double[] multiples =
                (ActualMaximum / ActualMinimum) switch { < 10 => [1, 1.5, 2, 3, 5, 7], < 300 => [1, 2, 5], _ => [1] };
            majorLabelValues = majorTickValues =
            [
                .. Enumerable.Range(first, decades + 1).Where(power => power % (decades / 7 + 1) == 0)
                    .SelectMany(power => multiples.Select(multiple => multiple * Math.Pow(10, power)))
                    .Where(tick => tick >= ActualMinimum && tick <= ActualMaximum),
            ];
            minorTickValues = [];
        }
    }
}
