using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Variates.Cli.Charts;

/// <summary>The look that all charts share.</summary>
internal static class Theme
{
    public const string Font = "Helvetica, Arial, sans-serif";
    public const string Ink = "#222222";
    public const double FontSize = 13;
    public const double HeadingSize = 16;

    /// <summary>The colours of Okabe and Ito (2008), which colour-blind readers can tell apart.</summary>
    public static IReadOnlyList<OxyColor> Palette { get; } =
        [.. "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #000000".Split(' ').Select(OxyColor.Parse)];

    public static OxyColor DataColor => Palette[0];

    public static OxyColor LawColor => Palette[1];

    /// <summary>An empty chart with its legend above it, where it hides no data.</summary>
    public static PlotModel Model(Axis horizontal, Axis vertical, string? note = null)
    {
        var model = new PlotModel
        {
            Background = OxyColors.White,
            DefaultColors = [.. Palette],
            DefaultFont = Font,
            DefaultFontSize = FontSize,
            TextColor = OxyColor.Parse(Ink),
            PlotAreaBorderColor = OxyColors.Gray,
            Padding = new(10, 6, 18, 10),
            Subtitle = note,
            SubtitleFontSize = FontSize - 1,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            ClipTitle = false,
        };
        model.Axes.Add(Style(horizontal, AxisPosition.Bottom));
        model.Axes.Add(Style(vertical, AxisPosition.Left));
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendFontSize = FontSize,
            LegendMargin = 2,
            LegendPadding = 4,
        });
        return model;
    }

    public static RectangleBarSeries Bars(string title) => new()
    {
        Title = title,
        FillColor = OxyColor.Interpolate(DataColor, OxyColors.White, 0.55),
        StrokeColor = OxyColors.White,
        StrokeThickness = 0.5,
    };

    public static LineSeries Line(string title, OxyColor color) => new()
    {
        Title = title,
        Color = color,
        StrokeThickness = 2,
        EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
    };

    public static ScatterSeries Dots(string title, OxyColor color, double size) =>
        new() { Title = title, MarkerType = MarkerType.Circle, MarkerFill = color, MarkerSize = size };

    private static Axis Style(Axis axis, AxisPosition position)
    {
        axis.Position = position;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.Parse("#E8E8E8");
        axis.TicklineColor = OxyColors.Gray;
        axis.MinorTickSize = 0;
        axis.AxisTitleDistance = position == AxisPosition.Left ? 16 : 10;
        axis.ClipTitle = false;
        return axis;
    }
}
