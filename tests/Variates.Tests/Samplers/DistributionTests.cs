using System.Globalization;
using System.Text.RegularExpressions;
using Variates.Tests.Harness;

namespace Variates.Tests.Samplers;

public class DistributionTests(ITestOutputHelper output)
{
    [Theory]
    [ClassData(typeof(EveryCase))]
    public void DrawsFollowTheLaw(string name) => SamplerHarness.Judge(CaseTable.Get(name)).AssertPassed();

    [Theory]
    [InlineData("uniform")]
    [InlineData("normal")]
    [InlineData("exponential")]
    [InlineData("gamma shape=0.5")]
    [InlineData("gamma shape=1.5")]
    public void DrawsFromAForeignGeneratorFollowTheLaw(string name) =>
        SamplerHarness.Judge(CaseTable.Get(name) with { Draws = 200_000 }, Seeds.Foreign(name)).AssertPassed();

    [Fact]
    public void LongRun()
    {
        string pattern = Environment.GetEnvironmentVariable("VARIATES_LONG_RUN") ?? "";
        Assert.SkipWhen(pattern == "", "Set VARIATES_LONG_RUN to a regular expression for the names of cases.");
        string draws = Environment.GetEnvironmentVariable("VARIATES_LONG_RUN_DRAWS") ?? "1e9";
        long count = (long)double.Parse(draws, CultureInfo.InvariantCulture);
        Assert.True(count >= 1e5, $"VARIATES_LONG_RUN_DRAWS is {draws}, and must be 1e5 or more.");
        string[] names = [.. CaseTable.Names.Where(name => Regex.IsMatch(name, pattern))];
        Assert.True(names.Length > 0, $"No case matches '{pattern}'.");

        Assert.All(names, name =>
        {
            Verdict verdict = SamplerHarness.Judge(CaseTable.Get(name) with { Draws = count });
            output.WriteLine(verdict.ToString());
            verdict.AssertPassed();
        });
    }
}
