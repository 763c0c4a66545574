using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using OxyPlot;

namespace Variates.Cli.Charts;

/// <summary>Turns charts into one SVG element, which serves as a file or inside an HTML page.</summary>
internal static class Svg
{
    private const int PanelsInRow = 2;
    private const double HeadingHeight = 36;

    private static readonly XNamespace Names = "http://www.w3.org/2000/svg";

    /// <summary>
    /// Sets the panels side by side, two to a row, each of the given size. The picture has a viewBox, so the style
    /// <c>max-width: 100%; height: auto</c> fits it to a narrow page.
    /// </summary>
    public static string Render(IReadOnlyList<PlotModel> panels, string? heading, int width = 480, int height = 400)
    {
        double top = heading is null ? 0 : HeadingHeight;
        double fullWidth = width * Math.Min(panels.Count, PanelsInRow);
        double fullHeight = top + height * ((panels.Count + PanelsInRow - 1) / PanelsInRow);
        var picture = new XElement(
            Names + "svg",
            Attributes(("width", fullWidth), ("height", fullHeight), ("role", "img")),
            Attributes(("viewBox", FormattableString.Invariant($"0 0 {fullWidth} {fullHeight}"))),
            heading is null ? null : new XElement(Names + "title", heading),
            new XElement(Names + "rect", Attributes(("width", fullWidth), ("height", fullHeight), ("fill", "white"))),
            heading is null ? null : Heading(heading, fullWidth));
        for (int i = 0; i < panels.Count; i++)
        {
            XElement panel = Panel(panels[i], width, height);
            panel.Add(Attributes(("x", i % PanelsInRow * width), ("y", top + i / PanelsInRow * height)));
            picture.Add(panel);
        }

        return ChartText.Reveal(picture.ToString().ReplaceLineEndings("\n")) + "\n";
    }

    private static XElement Heading(string text, double width)
    {
        double size = Math.Min(Theme.HeadingSize, Math.Floor(width / ChartText.Width(text, 1)));
        return new(
            Names + "text",
            Attributes(("x", width / 2), ("y", 24), ("text-anchor", "middle"), ("fill", Theme.Ink)),
            Attributes(("font-family", Theme.Font), ("font-size", size), ("font-weight", "bold")),
            text);
    }

    private static XElement Panel(PlotModel model, int width, int height)
    {
        string text = new SvgExporter
        {
            Width = width,
            Height = height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new Measurer(),
        }.ExportToString(model);

        // OxyPlot swallows an exception and draws its stack trace instead.
        if (model.GetLastPlotException() is { } error)
            throw new InvalidOperationException($"cannot draw the chart: {error.Message}", error);

        // Every export numbers its clip paths from 1, and the ids of all charts on a page share one scope.
        string prefix = "c" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 4);
        XElement panel = XElement.Parse(text.TrimStart('\uFEFF'));
        foreach (XAttribute id in panel.Descendants().Attributes("id"))
            id.Value = prefix + id.Value;
        foreach (XAttribute reference in panel.Descendants().Attributes("clip-path"))
            reference.Value = reference.Value.Replace("#", "#" + prefix);
        return panel;
    }

    private static IEnumerable<XAttribute> Attributes(params (string Name, object Value)[] pairs) =>
        pairs.Select(pair => new XAttribute(pair.Name, pair.Value));

    /// <summary>OxyPlot asks for a whole canvas where it only measures text.</summary>
    private sealed class Measurer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            string.IsNullOrEmpty(text) ? OxySize.Empty : new(ChartText.Width(text, fontSize), fontSize);
    }
}
