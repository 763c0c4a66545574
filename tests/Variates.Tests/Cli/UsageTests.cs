using System.Text.Json.Nodes;
using Variates.Cli.Commands;
using Variates.Cli.Laws;

namespace Variates.Tests.Cli;

public class UsageTests
{
    public static TheoryData<string> LawNames => [.. LawTable.All.Select(law => law.Name)];

    public static TheoryData<string> Examples => [.. ExampleHelp.Examples];

    [Theory]
    [InlineData("", "a command must come first")]
    [InlineData("smaple gamma", "unknown command 'smaple'")]
    [InlineData("sample -n 1", "a law must come first")]
    [InlineData("sample gama --shape 2 -n 1", "unknown law 'gama'; choose from gamma")]
    [InlineData("sample gamma -n 1", "gamma needs --shape")]
    [InlineData("sample gamma -n 1 --shape", "--shape")]
    [InlineData("sample gamma --shape -n 1", "--shape needs a value")]
    [InlineData("sample gamma -n 1 --shape 1 --shape 2", "--shape")]
    [InlineData("sample gamma -n 1 --shape -1", "variates: --shape must be positive and finite, but is -1\n")]
    [InlineData("sample gamma -n 1 --shape 0", "--shape must be positive")]
    [InlineData("sample gamma -n 1 --shape -inf", "--shape must be positive")]
    [InlineData("sample gamma -n 1 --shape 1e999", "--shape must be positive")]
    [InlineData("sample gamma -n 1 --shape 2,5", "--shape must be a number")]
    [InlineData("sample gamma -n 1 --shape 1 --scale 1 --rate 1", "--scale or --rate, not both")]
    [InlineData("sample gamma -n 1 --shape 1 --mean 1", "gamma does not take --mean; its parameters are --shape")]
    [InlineData("sample gamma -n 1 --shape 1 --location -1 --log --format csv", "location")]
    [InlineData("sample normal -n 1 --sd -2", "variates: --sd must")]
    [InlineData("sample normal -n 1 --log", "--log is not available for normal")]
    [InlineData("sample uniform -n 1 --scale 2", "it has no parameters")]
    [InlineData("sample uniform -n 1 extra", "unexpected argument 'extra'")]
    [InlineData("sample uniform", "-n is required")]
    [InlineData("sample uniform -n -5", "-n must be a whole number")]
    [InlineData("sample uniform -n 1.5", "-n must be a whole number")]
    [InlineData("sample uniform -n 1e-40", "-n must be a whole number")]
    [InlineData("sample uniform -n 1,000", "-n must be a whole number")]
    [InlineData("sample uniform -n 1e999999999999", "-n must be a whole number")]
    [InlineData("sample uniform -n 1 --seed 18446744073709551616", "--seed must be a whole number")]
    [InlineData("sample uniform -n 1 --start -1", "--start must be a whole number")]
    [InlineData("sample uniform -n 2 --start 18446744073709551615", "runs past")]
    [InlineData("sample uniform -n 1 --precision half", "--precision must be")]
    [InlineData("sample uniform -n 1 --format xml", "--format must be")]
    [InlineData("sample uniform -n 1 -o sample.xlsx", "cannot write .xlsx")]
    [InlineData("sample uniform -n 1 -o --log", "-o needs a value")]
    public void BadArgumentsGetOneLineAndNoOutput(string line, string cause) => ToolRun.Of(line).Failed(2, cause);

    [Theory]
    [MemberData(nameof(LawNames))]
    public void EveryParameterRefusesNaNByName(string name)
    {
        Law law = LawTable.All.Single(law => law.Name == name);
        Assert.Equal(3, ToolRun.Of($"sample {name} -n 3 --seed 1 {Required(law, null)}").Succeeded().Lines.Length);
        foreach (LawParameter parameter in law.Parameters)
        {
            ToolRun.Of($"sample {name} -n 3 {Required(law, parameter)} {parameter.Option} nan")
                .Failed(2, $"variates: {parameter.Option}{(parameter == LawParameters.Alpha ? "[0]" : "")} must");
        }

        static string Required(Law law, LawParameter except) => string.Join(
            ' ', law.Parameters.Where(other => other.Required && other != except).Select(other => $"{other.Option} 1"));
    }

    [Theory]
    [MemberData(nameof(LawNames))]
    public void EveryLawIsListedAndHasHelpWithAnExample(string name)
    {
        string[] parameters = [.. LawTable.All.Single(law => law.Name == name).Parameters.Select(each => each.Name)];
        string help = ToolRun.Of($"sample {name} --help").Succeeded().Text;
        JsonNode listed = JsonNode.Parse(ToolRun.Of("list --json").Succeeded().Text)["laws"].AsArray()
            .Single(law => (string)law["name"] == name);

        Assert.Contains($"Usage:\n  variates sample {name} [options]", help);
        Assert.Contains($"Examples:\n  variates sample {name} ", help);
        Assert.All(parameters, parameter => Assert.Contains($"--{parameter} <", help));
        Assert.Equal(parameters, listed["parameters"].AsArray().Select(parameter => (string)parameter["name"]));
        Assert.Contains(ToolRun.Of("list").Succeeded().Lines, line => line.Split(' ')[0] == name);
    }

    [Theory]
    [MemberData(nameof(LawNames))]
    public void EvalAndTestOfferALawOnlyIfTheLibraryHasItsFunctions(string name)
    {
        Law law = LawTable.All.Single(law => law.Name == name);
        object built = law.Create(
            new(law.Parameters.Where(each => each.Required).ToDictionary(each => each, each => each.Example)));

        AssertOffered("test", built is IContinuousDistribution);
        AssertOffered("eval", built is IContinuousDistribution or IDiscreteDistribution or Dirichlet);

        void AssertOffered(string command, bool offered)
        {
            Assert.Equal(offered, ToolRun.Of($"{command} --help").Succeeded().Text.Contains($"\n  {name} "));
            Assert.Equal(offered, ToolRun.Of($"{command} misspelt").Error.Contains($" {name},"));
            Assert.Equal(offered ? 0 : 2, ToolRun.Of($"{command} {name} --help").Status);
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void EveryExampleInTheHelpRuns(string example)
    {
        using var folder = new ScratchFolder();
        string[] parts = example.Split(" -o ");

        var run = ToolRun.Of(parts[0], parts.Length == 1 ? [] : ["-o", folder[parts[1]]]);

        Assert.Equal(0, run.Status);
        Assert.Contains($"  variates {example}", ToolRun.Of("--help").Succeeded().Lines);
    }

    [Theory]
    [InlineData("--format raw")]
    [InlineData("--format npy -o -")]
    public void ATerminalGetsTextButNotBinary(string options)
    {
        ToolRun.Of($"sample uniform -n 1 {options}", terminal: true).Failed(2, "terminal");
        Assert.Single(ToolRun.Of("sample uniform -n 1 --seed 1", terminal: true).Succeeded().Lines);
    }
}
