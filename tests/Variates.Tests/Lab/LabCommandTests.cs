using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Variates.Cli.Lab;
using Variates.Cli.Lab.Page;
using Variates.Tests.Cli;
using Check = Variates.Tests.Harness.Check;

namespace Variates.Tests.Lab;

public class LabCommandTests
{
    [Fact]
    public void CompareCountsAndTestsEachMethodInItsRange()
    {
        string text = ToolRun.Of("compare --shapes 1e-9,5.5 --methods gb,RGS,default --json").Succeeded().Text;
        JsonArray results = JsonNode.Parse(text)["results"].AsArray();
        Assert.Equal(
            [("RGS", 1e-9), ("Default", 1e-9), ("GB", 5.5), ("Default", 5.5)],
            results.Select(result => ((string)result["method"], (double)result["shape"])));
        Assert.All(results, result => Assert.InRange((double)result["pValue"], Check.Level, 1));
        Assert.Equal(2, results.Count(result => (bool)result["fastest"]));

        JsonNode cheng = results[2];
        Assert.Equal(1.1656773733, (double)cheng["expectedTrials"], 1e-9);
        Assert.Equal(2 * (double)cheng["trials"], (double)cheng["uniforms"]);
        Check.Trials((long)Math.Round((double)cheng["trials"] * Comparison.Draws), Comparison.Draws, 1.1656773733)
            .AssertPassed();
    }

    [Fact]
    public void TablesShowADashOutOfRangeAndMarkTheFastest() => Assert.Contains(
        ToolRun.Of("compare --shapes 0.5,2 --methods GB").Succeeded().Lines,
        line => Regex.IsMatch(line, @"^\s*GB\s+-\s+\*\d"));

    [Theory]
    [InlineData("compare --shapes 1,-2", "--shapes must be from")]
    [InlineData("compare --shapes nan", "--shapes must be from")]
    [InlineData("compare --methods GB,XX", "unknown method 'XX'")]
    public void BadArgumentsGetOneLine(string line, string cause) => ToolRun.Of(line).Failed(2, cause);

    [Fact]
    public void AnUnwritableReportFails()
    {
        using var folder = new ScratchFolder();
        ToolRun.Of("reproduce -o", folder["missing/report.html"]).Failed(1, "No such file");
    }

    [Fact]
    public void ThePageIsSelfContainedAndShowsEveryClaimAndChart()
    {
        Section[] sections = Reproduction.Run(Effort.Token);
        string page = HtmlPage.Render(sections, "<script>");
        Assert.Equal(5, sections.Length);
        Assert.Equal(2 * sections.Sum(section => section.Claims.Count), Regex.Count(page, "class=\"verdict "));
        Assert.Equal(sections.Sum(section => section.Exhibits.OfType<Chart>().Count()), Regex.Count(page, "<figure"));
        Assert.DoesNotMatch("<script|src=|href=\"(?!#|data:)|NaN", page);
    }
}
