using Variates.Tests.Harness;

namespace Variates.Tests.Cli;

public class EvalTests
{
    [Theory]
    [InlineData("kolmogorov --cdf 0.1", 6.6093052422455609e-53)]
    [InlineData("kolmogorov --log-cdf 0.01", -12331.481392642505)]
    [InlineData("kolmogorov --quantile 1e-10", 0.22013554252928298)]
    [InlineData("kolmogorov --sf 5", 3.8574996959278356e-22)]
    [InlineData("smirnov --log-sf 100", -20000)]
    [InlineData("smirnov --isf 0.1353352832366127", 1)]
    [InlineData("raab-green --pdf 0", 1 / Math.PI)]
    [InlineData("smirnov --log-pdf 0.25", -0.125)]
    public void GivesTheLibrarysValue(string arguments, double expected) =>
        Assert.Equal(1, DataTable.Number(ToolRun.Of($"eval {arguments}").Succeeded().Lines.Single()) / expected, 1e-12);

    [Fact]
    public void TakesSeveralValuesWithNegativeAndInfiniteOnes() =>
        Assert.Equal(["0", "0", "0.5", "1"], ToolRun.Of("eval raab-green --cdf -inf -4 0 inf").Succeeded().Lines);

    [Theory]
    [InlineData("eval kuiper", "exactly one of --pdf")]
    [InlineData("eval kuiper --cdf 1 --sf 1", "exactly one of --pdf")]
    [InlineData("eval kuiper --cdf", "--cdf")]
    [InlineData("eval kuiper --cdf 1 nan", "--cdf must be a number")]
    [InlineData("eval kuiper --cdf 1 --shape 2", "kuiper does not take --shape")]
    [InlineData("eval kuiper --quantile 0.5 1.5", "--quantile must be from 0 to 1")]
    [InlineData("eval polya-gamma --shape 1 --cdf 1", "not available for polya-gamma")]
    [InlineData("sample kolmogorov -n 1 --split 0.7", "--split needs --method S1M")]
    [InlineData("sample kolmogorov -n 1 --method s1m --split 2", "--split must be")]
    [InlineData("sample normal -n 1 --lower 2 --upper 1", "--upper must be")]
    [InlineData("sample gamma -n 1 --shape 2 --lower 1 --upper 1", "--upper must be")]
    [InlineData("sample gamma -n 1 --shape 2 --lower 1 --method GB", "--method does not apply")]
    [InlineData("sample polya-gamma -n 1 --shape 1e12", "--shape must be")]
    public void BadArgumentsGetOneLineAndNoOutput(string line, string cause) => ToolRun.Of(line).Failed(2, cause);
}
