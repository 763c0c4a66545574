using System.Text.Json.Nodes;
using Variates.Tests.Harness;

namespace Variates.Tests.Cli;

public class FitCommandTests
{
    [Fact]
    public void JsonHasTheEstimatesAndTheirErrors()
    {
        JsonNode fit = JsonNode.Parse(Run("gamma --json", "time\n1\n2\n3\n").Succeeded().Text);
        Assert.Equal(3, (int)fit["n"]);
        Assert.Equal(["shape", "scale"], fit["parameters"].AsObject().Select(pair => pair.Key));
        Assert.Equal(5.3752094836907574, (double)fit["parameters"]["shape"], 1e-13);
        Assert.Equal(Fit.Gamma([1, 2, 3]).Parameters[1].StandardError, (double)fit["standardErrors"]["scale"]);
        Assert.Equal(Fit.Gamma([1, 2, 3]).LogLikelihood, (double)fit["logLikelihood"]);
    }

    [Theory]
    [InlineData("gamma --by moments", 0.3)]
    [InlineData("gamma --fit-location", 0.3)]
    [InlineData("beta --by moments", 0.3)]
    [InlineData("exponential", 0.3)]
    [InlineData("normal", 0.3)]
    public void ThePrintedCommandDrawsFromTheFittedLaw(string arguments, double mean)
    {
        string command = Run(arguments, "0.1\n0.2\n0.3\n0.6\n").Succeeded().Lines[^1].Trim()["variates ".Length..];
        var drawn = Descriptors.Of(
            [.. ToolRun.Of(command.Replace("-n 4", "-n 20000 --seed 1")).Succeeded().Lines.Select(DataTable.Number)]);
        Check.Normal("mean", (drawn.Mean - mean) / drawn.StandardDeviation * Math.Sqrt(drawn.Count)).AssertPassed();
    }

    [Fact]
    public void ALocationAboveTheLeastValueIsAnnounced()
    {
        ToolRun run = Run("gamma --fit-location --json", "0\n" + string.Concat(Enumerable.Repeat("10\n", 30)) + "50\n");
        Assert.Contains("warning", run.Error);
        Assert.Equal("-Infinity", (string)JsonNode.Parse(run.Text)["logLikelihood"]);
    }

    [Theory]
    [InlineData("gamma", "5\n", "at least 2 values")]
    [InlineData("normal", "5\n5\n5\n", "constant")]
    [InlineData("gamma", "1\n0\n2\n", "line 2")]
    [InlineData("beta", "0.5\n0.2\n1\n", "line 3")]
    [InlineData("gamma --by guess", "1\n2\n", "--by must be")]
    [InlineData("gamma --fit-location --by likelihood", "1\n2\n5\n", "goes by moments")]
    [InlineData("gamma --fit-location", "1\n4\n5\n", "skewed to the right")]
    [InlineData("poisson", "1\n2\n", "choose from gamma, beta")]
    public void WhatCannotBeFittedGetsOneLine(string arguments, string content, string cause) =>
        Run(arguments, content).Failed(2, cause);

    private static ToolRun Run(string arguments, string content)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["data.csv"], content);
        return ToolRun.Of($"fit {arguments}", folder["data.csv"]);
    }
}
