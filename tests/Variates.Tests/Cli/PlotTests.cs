using System.Xml.Linq;
using Variates.Cli.Laws;

namespace Variates.Tests.Cli;

public sealed class PlotTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Samples =>
    [
        .. LawTable.All.Select(law => law.Name + string.Concat(
            law.Parameters.Where(each => each.Required).Select(each => $" {each.Option} {each.Example}"))),
        "gamma --shape 1e-300",
        "gamma --shape 1e-320 --log",
        "gamma --shape 1e300",
        "gamma --shape 0.01 --precision single",
        "inverse-gamma --shape 1e-9",
        "normal --sd 1e308",
        "exponential --scale 1e-323",
        "student-t --df 0.001",
        "beta --a 0.001 --b 0.001 --log",
        "dirichlet --alpha 0,1,0 --log",
        "poisson --mean 0",
        "negative-binomial --successes 0.01 --probability 1e-9",
    ];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Samples))]
    public void EveryLawIsDrawnAndItsValuesStayTheSame(string law)
    {
        string line = $"sample {law} -n 30 --seed 5 --start 9";

        ToolRun run = ToolRun.Of(line, "--plot", folder["p.svg"]).Succeeded();

        Assert.Equal(ToolRun.Of(line).Output, run.Output);
        Assert.Matches($"^{law.Split(' ')[0]}.*: 30 draws, seed 5, start 9$", Title());
        Assert.DoesNotContain("NaN", File.ReadAllText(folder["p.svg"]));
    }

    [Fact]
    public void ThePictureFollowsThePrecisionAndAPickedSeed()
    {
        // So narrow a law is constant in floats, and the picture then quotes its value.
        ToolRun run = ToolRun.Of("sample normal --mean 0.1 --sd 1e-20 -n 2 --precision single --plot", folder["p.svg"]);

        Assert.EndsWith($"seed {run.Error.Trim().Split(' ')[^1]}", Title());
        Assert.Contains("Every value is 0.10000000149011612", File.ReadAllText(folder["p.svg"]));
    }

    [Fact]
    public void ALongRunPlotsItsFirstMillionInASmallFile()
    {
        ToolRun.Of("sample uniform -n 1000001 --seed 1 --format raw --plot", folder["p.svg"]).Succeeded();

        Assert.Equal("uniform: the first 1,000,000 of 1,000,001 draws, seed 1", Title());
        Assert.InRange(new FileInfo(folder["p.svg"]).Length, 10_000, 150_000);
    }

    [Theory]
    [InlineData("p.png", 3, 2, "must end in .svg")]
    [InlineData("missing/p.svg", 3, 1, "No such file or directory")]
    [InlineData("./out.svg", 3, 2, "is also the file of -o")]
    [InlineData("p.svg", 0, 2, "nothing to draw")]
    public void ABadPlotFailsBeforeAnyOutput(string name, int count, int status, string cause)
    {
        ToolRun.Of($"sample normal -n {count} --format text -o", folder["out.svg"], "--plot", folder[name])
            .Failed(status, cause);

        Assert.Empty(folder.Names);
    }

    [Theory]
    [InlineData("missing/out.csv", "p.svg", "out.csv': No such file")]
    [InlineData("out.csv", "missing/p.svg", "p.svg': No such file")]
    public void AnUnwritableFileIsNamedAndTheOtherIsNotLeftBehind(string output, string plot, string cause)
    {
        ToolRun.Of("sample normal -n 3 -o", folder[output], "--plot", folder[plot]).Failed(1, cause);

        Assert.Empty(folder.Names);
    }

    [Fact]
    public void AFitIsDrawnUnderItsColumnsName()
    {
        File.WriteAllText(folder["d.csv"], "<script>\n1\n2\n6\n");

        ToolRun run = ToolRun.Of("fit exponential", folder["d.csv"], "--plot", folder["p.svg"]).Succeeded();

        Assert.Equal(ToolRun.Of("fit exponential", folder["d.csv"]).Output, run.Output);
        Assert.Equal("<script>: fitted exponential (scale 3)", Title());
    }

    [Theory]
    [InlineData("d.svg", 2, "is also the input")]
    [InlineData("missing/p.svg", 1, "No such file or directory")]
    public void ABadPlotOfAFitPrintsNothingAndKeepsTheInput(string name, int status, string cause)
    {
        File.WriteAllText(folder["d.svg"], "1\n2\n6\n");

        ToolRun.Of("fit gamma", folder["d.svg"], "--plot", folder[name]).Failed(status, cause);

        Assert.Equal("1\n2\n6\n", File.ReadAllText(folder["d.svg"]));
    }

    private string Title() => XElement.Load(folder["p.svg"]).Elements().First().Value;
}
