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
    [InlineData("gamma --shape 2 --scale 3 --quantile 0.12", 1.782643580094765)]
    [InlineData("erlang --shape 2 --rate 3 --quantile 0.12", 0.19807150889941834)]
    [InlineData("normal --lower 0 --cdf 1", 0.6826894921370859)]
    [InlineData("f --df1 2 --df2 1 --quantile 0.999", 499999.49999999911)]
    [InlineData("student-t --df inf --sf 1", 0.15865525393145705)]
    [InlineData("poisson --mean 5e15 --log-pdf 5e15", -18.993045686877066)]
    [InlineData("dirichlet --alpha 1,2,3 --pdf 0.2,0.3,0.5", 4.5)]
    public void GivesTheLibrarysValue(string arguments, double expected) =>
        Assert.Equal(1, DataTable.Number(ToolRun.Of($"eval {arguments}").Succeeded().Lines.Single()) / expected, 1e-12);

    [Fact]
    public void TakesSeveralValuesWithNegativeAndInfiniteOnes() =>
        Assert.Equal(["0", "0", "0.5", "1"], ToolRun.Of("eval raab-green --cdf -inf -4 0 inf").Succeeded().Lines);

    [Fact]
    public void CountsAreExactAndFractionsLieBetweenThem()
    {
        string[] cdf = ToolRun.Of("eval poisson --mean 3 --cdf 2 2.5 -0.5 inf").Succeeded().Lines;
        Assert.Equal([cdf[0], cdf[0], "0", "1"], cdf);
        Assert.Equal(["0"], ToolRun.Of("eval poisson --mean 3 --pdf 2.5").Succeeded().Lines);
        Assert.Equal(
            ["0", "100000000000000000", "Infinity"],
            ToolRun.Of("eval poisson --mean 1e17 --quantile 0 0.5 1").Succeeded().Lines);
    }

    [Fact]
    public void VectorsAreRowsAndCountsAreIntegers()
    {
        double[] parts = new double[6];
        new Dirichlet([1, 2, 3]).Fill(new RandomStream(1), parts);
        string[] csv = ToolRun.Of("sample dirichlet --alpha 1,2,3 -n 2 --seed 1 --format csv").Succeeded().Lines;
        Assert.Equal("value_1,value_2,value_3", csv[0]);
        Assert.Equal(parts.Chunk(3), csv.Skip(1).Select(line => line.Split(',').Select(DataTable.Number).ToArray()));
        Assert.Contains(
            "'shape': (2, 3)", ToolRun.Of("sample dirichlet --alpha 1,2,3 -n 2 --seed 1 --format npy").Text);

        long count = new Poisson(1e17).Sample(new RandomStream(1));
        Assert.Equal([$"{count}"], ToolRun.Of("sample poisson --mean 1e17 -n 1 --seed 1").Succeeded().Lines);
        Assert.Contains("'<i8'", ToolRun.Of("sample poisson --mean 1 -n 2 --seed 1 --format npy").Text);
    }

    [Theory]
    [InlineData("eval dirichlet --alpha 1,2 --pdf 1", "must have 2 parts")]
    [InlineData("eval dirichlet --alpha 1,2 --cdf 1", "not available for dirichlet")]
    [InlineData("sample dirichlet -n 1 --alpha 1,-2", "--alpha[1] must be")]
    [InlineData("sample poisson -n 1 --mean inf", "--mean must be")]
    [InlineData("sample poisson -n 1 --mean 1 --precision single", "64 bits")]
    [InlineData("sample erlang -n 1 --shape 1.5", "whole number")]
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
