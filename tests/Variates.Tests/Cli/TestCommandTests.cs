using System.Globalization;
using System.Text.Json.Nodes;
using Variates.Cli;
using Variates.Cli.Commands;
using Variates.Tests.Statistics;

namespace Variates.Tests.Cli;

public class TestCommandTests
{
    private static readonly string Times =
        string.Join('\n', GoodnessOfFitTests.Times.Select(x => x.ToString(CultureInfo.InvariantCulture)));

    [Fact]
    public void AKnownLawGetsAllSevenTests()
    {
        JsonNode report = JsonNode.Parse(ToolRun.Fed(Times, "test gamma - --shape 2 --json").Succeeded().Text);
        JsonArray tests = report["tests"].AsArray();

        Assert.Equal((12, false, 2), ((int)report["n"], (bool)report["fitted"], (double)report["parameters"]["shape"]));
        Assert.Equal(
            "kolmogorov-smirnov kolmogorov-smirnov-plus kolmogorov-smirnov-minus kuiper watson cramer-von-mises "
                + "anderson-darling",
            string.Join(' ', tests.Select(test => (string)test["name"])));
        Assert.Equal(0.20286328306521773, (double)tests[0]["pValue"], 1e-13);
        Assert.Equal("exact", (string)tests[0]["method"]);
        Assert.Matches(@"smirnov +0.294797 +0.2029 +exact", ToolRun.Fed(Times, "test gamma - --shape 2").Text);
    }

    [Theory]
    [InlineData("gamma --shape 2", "gamma")]
    [InlineData("beta --a 2 --b 3", "beta")]
    [InlineData("exponential", "exponential")]
    [InlineData("normal", "normal")]
    public void APickedSeedRepeatsTheBootstrap(string source, string law)
    {
        string data = ToolRun.Of($"sample {source} -n 30 --seed 1").Text;
        ToolRun picked = ToolRun.Fed(data, $"test {law} - --replicates 99 --json");
        JsonNode report = JsonNode.Parse(picked.Text);
        string seed = (string)report["seed"];

        Assert.Equal($"variates: using --seed {seed}\n", picked.Error);
        Assert.Equal((99, "bootstrap"), ((int)report["replicates"], (string)report["tests"][6]["method"]));
        Assert.Equal(picked.Text, ToolRun.Fed(data, $"test {law} - --replicates 99 --json --seed {seed}").Text);
    }

    [Fact]
    public void AValueAtTheEndOfTheSupportIsExplained()
    {
        ToolRun run = ToolRun.Fed("0\n0.5\n0.7", "test uniform - --json");
        Assert.Contains("end of the support (1)", run.Error);
        Assert.Equal("Infinity", (string)JsonNode.Parse(run.Text)["tests"][6]["statistic"]);
    }

    [Fact]
    public void UnfittableReplicatesAreReported()
    {
        const string Spread = "1e-300\n1e-200\n1e-100\n1e-50\n1\n";
        ToolRun run = ToolRun.Fed(Spread, "test gamma - --seed 1 --json");
        int lost = (int)JsonNode.Parse(run.Text)["unfittableReplicates"];
        Assert.Contains($"{lost} of 999 samples of the fitted law could not be fitted", run.Error);

        ToolRun.Fed(string.Concat(Enumerable.Repeat(Spread, 100)), "test gamma - --seed 1 --replicates 50")
            .Failed(2, "too few for a p-value");
    }

    [Theory]
    [InlineData("1\n2\n-3", "gamma - --shape 2", "line 3")]
    [InlineData("1\n0\n3", "gamma -", "line 2")]
    [InlineData("0.5\n2", "uniform -", "from 0 to 1")]
    [InlineData("4", "gamma - --shape 2", "2 or more values")]
    [InlineData("4\n4\n4", "normal -", "all 3 values are 4")]
    [InlineData("1\n2", "poisson - --mean 2", "continuous law")]
    [InlineData("1\n2", "student-t -", "needs --df")]
    [InlineData("1\n2", "gamma - --scale 2", "needs --shape")]
    [InlineData("1\n2", "gamma - --replicates 0", "--replicates must be")]
    public void BadInputGetsOneLine(string data, string line, string cause) =>
        ToolRun.Fed(data, $"test {line}").Failed(2, cause);

    [Fact]
    public void OnlyALongBootstrapIsAnnounced()
    {
        Assert.Null(TestCommand.Announcement(1000, new() { MaxDegreeOfParallelism = 2 }));
        Assert.Contains("roughly 3 min", TestCommand.Announcement(1_000_000, new() { MaxDegreeOfParallelism = 2 }));
    }

    [Theory]
    [InlineData(true, @"\A\rwork \[#{15}\.{15}\] 50%, 2 s left\r {51}\r\z")]
    [InlineData(false, @"\A\z")]
    public void ProgressShowsOnATerminalAfterAWhileAndIsWiped(bool terminal, string expected)
    {
        using var error = new StringWriter();
        var clock = new ManualClock();
        using (var bar = new ProgressBar(new(Stream.Null, Stream.Null, error, false, terminal), "work", clock))
        {
            bar.Report(0.1);
            clock.Seconds = 2;
            bar.Report(0.5);
            bar.Report(0.6);
        }

        Assert.Matches(expected, error.ToString());
    }

    private sealed class ManualClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
