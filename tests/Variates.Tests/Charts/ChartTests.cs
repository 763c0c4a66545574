using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Series;
using Variates.Cli.Charts;

namespace Variates.Tests.Charts;

public class ChartTests
{
    private static readonly Dictionary<string, ContinuousDistribution> Laws = new()
    {
        ["plain"] = new Gamma(2.5, 3),
        ["many decades"] = new Gamma(0.05),
        ["nearly constant"] = new Normal(1e9, 1e-3),
        ["tiny"] = new Gamma(3, 1e-300),
        ["huge"] = new Normal(0, 1e300),
        ["Cauchy"] = new StudentT(1),
        ["heavier"] = new StudentT(0.1),
        ["truncated"] = new TruncatedNormal(0, 1, 1.03, 2.01),
    };

    public static TheoryData<string> LawNames => [.. Laws.Keys];

    [Theory]
    [MemberData(nameof(LawNames))]
    public void ASampleFollowsItsOwnLawInBothCharts(string name) =>
        AssertAgreement(FitPlot.Panels(Draw(Laws[name].Fill), PlottedLaw.Of(Laws[name]), "x"));

    [Fact]
    public void LogarithmsFollowTheirLawBeyondTheRangeOfDoubles()
    {
        ILogSampler[] laws = [new Gamma(0.001, 1e-305), new InverseGamma(0.001, 2), new FisherF(0.002, 0.004)];
        foreach (ILogSampler law in laws)
        {
            var plotted = PlottedLaw.OfLogarithm((IContinuousDistribution)law);
            AssertAgreement(FitPlot.Panels(Draw(law.FillLog), plotted, "x"));
        }
    }

    [Fact]
    public void WhatTheHistogramLeavesOutIsCounted()
    {
        double[] decades = [0, 0, 1e-9, 1e-6, 1e-3, 1, 1e3, double.PositiveInfinity];
        double[] outlier = [.. Draw(new Normal().Fill), 1e6];

        PlotModel[] wide = FitPlot.Panels(decades, PlottedLaw.Of(new Gamma(0.1)), "x");
        PlotModel[] narrow = FitPlot.Panels(outlier, PlottedLaw.Of(new Normal()), "x");

        Assert.Equal("x (log scale)", wide[0].Axes[0].Title);
        Assert.Equal("Not shown: 2 at zero, 1 infinite", wide[0].Subtitle);
        Assert.Equal("Not shown: 1 beyond the axis", narrow[0].Subtitle);
        Assert.Equal("x, in units of 1e6", narrow[1].Axes[1].Title);
        Assert.Equal(1, ((ScatterSeries)narrow[1].Series[0]).Points[^1].Y);
    }

    [Fact]
    public void EachStepOfRoundedDataIsTheMiddleOfABin()
    {
        double[] data = [.. Draw(new Normal(2, 0.3).Fill).Select(x => Math.Round(x, 1))];

        var bins = Bins.For(new OrderStatistics(data), null);

        int[] found = [.. Enumerable.Range(15, 10).Select(tenths => bins.Find(tenths / 10.0).Value)];
        Assert.Equal(Enumerable.Range(found[0], 10), found);
        Assert.Equal(1.5, bins.From + (found[0] + 0.5) * bins.Width, 1e-9);
    }

    [Fact]
    public void ALargeSampleKeepsItsEndsExactly()
    {
        const int Count = 1_200_000;
        var ordered = new OrderStatistics([.. Enumerable.Range(0, Count).Select(i => (double)(i * 7 % Count))]);

        Assert.All([0, 1, 1000, Count - 1000, Count - 1], rank => Assert.Equal(rank, ordered[rank]));
        Assert.Equal(Count / 2, ordered[Count / 2], 0.003 * Count); // Six standard errors.
    }

    [Fact]
    public void GroupedCountsKeepTheirMass()
    {
        var law = new Poisson(1e15);
        var counts = new long[20_000];
        law.Fill(new RandomStream(1), counts);

        PlotModel model = CountChart.Create(counts, law);

        var masses = ((ScatterSeries)model.Series[1]).Points;
        Assert.Equal(1, masses.Sum(point => point.Y), 0.001);
        Assert.All(masses.Zip(((RectangleBarSeries)model.Series[0]).Items), pair =>
            Assert.Equal(pair.First.Y, pair.Second.Y1, 0.01));
    }

    [Theory]
    [InlineData("<script>a&b</script>", "<script>a&b</script>")]
    [InlineData("=1+1", "=1+1")]
    [InlineData("m^{2}_{i}", "m^{2}_{i}")]
    [InlineData("a\0b\u001b\nc\uFFFF", "a\uFFFDb\uFFFD c\uFFFD")]
    [InlineData("abcdefghijklmnopqrstuvwxyz01234", "abcdefghijklmnopqrstuvwxyz01…")]
    public void AColumnsNameStaysText(string name, string shown)
    {
        var svg = XElement.Parse(FitPlot.Svg([1, 2, 4], new Gamma(2), "gamma", name));

        string[] texts = [.. svg.Descendants(svg.Name.Namespace + "text").Select(text => text.Value)];
        Assert.Equal($"{shown}: gamma", texts[0]);
        Assert.Equal(2, texts.Count(text => text == shown));
    }

    [Fact]
    public void PicturesCanShareAPage()
    {
        XElement[] pictures = [Picture(new Gamma(1)), Picture(new Gamma(2))];

        string[] ids = [.. pictures.Descendants().Attributes("id").Select(id => $"url(#{id.Value})")];
        Assert.Distinct(ids);
        Assert.Equal(ids, pictures.Descendants().Attributes("clip-path").Select(reference => reference.Value));
        Assert.Equal("0 0 960 436", pictures[0].Attribute("viewBox").Value);

        static XElement Picture(Gamma law) => XElement.Parse(FitPlot.Svg([1, 2], law, "gamma", null));
    }

    private static double[] Draw(Action<Random, Span<double>> fill)
    {
        var values = new double[20_000];
        fill(new RandomStream(1), values);
        return values;
    }

    private static double AreaUnder(DataPoint[] curve, RectangleBarItem bar) => curve.Zip(curve[1..], (left, right) =>
        Math.Max(0, Math.Min(right.X, bar.X1) - Math.Max(left.X, bar.X0)) * (left.Y + right.Y) / 2).Sum();

    // Noise leaves a few hundredths of the area between the bars and the curve; a wrong Jacobian, half or more.
    private static void AssertAgreement(PlotModel[] panels)
    {
        var bars = ((RectangleBarSeries)panels[0].Series[0]).Items;
        DataPoint[] curve = [.. ((LineSeries)panels[0].Series[1]).Points.Where(point => point.Y >= 0)];
        Assert.InRange(bars.Sum(bar => bar.Y1 * (bar.X1 - bar.X0)), 0.9, 1 + 1e-9);
        Assert.InRange(bars.Sum(bar => Math.Abs(bar.Y1 * (bar.X1 - bar.X0) - AreaUnder(curve, bar))), 0, 0.1);

        var dots = ((ScatterSeries)panels[1].Series[0]).Points;
        Assert.InRange(dots.Count, 400, 500);
        Assert.All(dots[100..^100], dot => Assert.Equal(dot.X, dot.Y, 0.05 * (dots[^1].X - dots[0].X)));
    }
}
