using System.Text.Json.Nodes;

namespace Variates.Tests.Cli;

public class DescribeTests
{
    [Fact]
    public void JsonHoldsEveryDescriptor()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["data.csv"], "time\n1\nNA\n2\n6\n");

        var run = ToolRun.Of("describe --json", folder["data.csv"]);

        // The deviations from the mean are -2, -1 and 3.
        JsonNode json = JsonNode.Parse(run.Text);
        Assert.Equal((0, "variates: skipped 1 empty or NA cell\n"), (run.Status, run.Error));
        Assert.Equal((3, 1, "time"), ((int)json["n"], (int)json["skipped"], (string)json["column"]));
        Assert.Equal((1, 6), ((double)json["minimum"], (double)json["maximum"]));
        Assert.Equal(3, (double)json["mean"], 1e-14);
        Assert.Equal(7, (double)json["variance"], 1e-14);
        Assert.Equal(Math.Sqrt(7), (double)json["standardDeviation"], 1e-14);
        Assert.Equal(1.5 * 18 / Math.Pow(7, 1.5), (double)json["skewness"], 1e-14);
        Assert.Equal(-1.0 / 14, (double)json["lagOneAutocorrelation"], 1e-14);
    }

    [Fact]
    public void TheHelpShowsAnExample() =>
        Assert.Contains("  variates describe data.csv", ToolRun.Of("describe --help").Succeeded().Lines);

    [Fact]
    public void TwoValuesHaveNoSkewness()
    {
        Assert.Contains("\"skewness\": null", ToolRun.Fed("1\n2\n", "describe - --json").Succeeded().Text);
        Assert.DoesNotContain("skewness", ToolRun.Fed("1\n2\n", "describe -").Succeeded().Text);
    }

    [Theory]
    [InlineData("", "-", "no numbers")]
    [InlineData("4\n", "-", "at least 2 values")]
    [InlineData("4\n4\n4\n", "-", "all 3 values are equal")]
    [InlineData("", "", "FILE is required")]
    [InlineData("", "absent.csv", "no such file")]
    [InlineData("", ".", "it is a folder")]
    public void UnusableDataAreExplained(string input, string file, string cause) =>
        ToolRun.Fed(input, $"describe {file}").Failed(2, cause);

    [Theory]
    [InlineData("<script>", "<script>")]
    [InlineData("=1+1", "=1+1")]
    [InlineData("a\u001B[2J\u202E", "a\uFFFD[2J\uFFFD")]
    public void ANameStaysText(string name, string shown)
    {
        string input = $"{name}\n1\n2\n";
        string json = ToolRun.Fed(input, "describe - --json").Succeeded().Text;

        Assert.Equal(shown, (string)JsonNode.Parse(json)["column"]);
        Assert.DoesNotContain('<', json);
        Assert.EndsWith($" '{shown}'", ToolRun.Fed(input, "describe -").Succeeded().Lines[0]);
        ToolRun.Fed($"{name},b\n1,2.5\n", "describe -").Failed(2, $"'{shown}'");
    }
}
