namespace Variates.Tests.Statistics;

public class TwoSampleTests
{
    [Fact]
    public void TiedSamplesAgreeWithR()
    {
        double[] first = [1, 2, 3, 4], second = [3, 6, 7, 8, 9, 3, 2, 1, 4, 4, 5];
        GoodnessOfFitResult result = GoodnessOfFit.TwoSample(first, second);
        Assert.Equal((5.0 / 11, PValueMethod.Exact), (result.Statistic, result.Method));
        Assert.Equal(0.3304029304029293, result.PValue, 1e-13);
        Assert.Equal(result, GoodnessOfFit.TwoSample(second, first));
    }

    [Fact]
    public void TheFarTailAgreesWithSciPy()
    {
        GoodnessOfFitResult result = GoodnessOfFit.TwoSample(Steps(300, 0, 1), Steps(200, 150.5, 1));
        Assert.Equal(1, result.PValue / 3.8332752875486307e-28, 1e-11);
    }

    [Fact]
    public void LargeSamplesAgreeWithSciPy()
    {
        GoodnessOfFitResult result = GoodnessOfFit.TwoSample(Steps(20_000, 0, 1), Steps(15_000, 300.1, 4.0 / 3));
        Assert.Equal((0.01505, PValueMethod.Asymptotic), (result.Statistic, result.Method));
        Assert.Equal(0.04077460499410002, result.PValue, 1e-5);
    }

    [Fact]
    public void EqualSamplesDoNotDiffer()
    {
        GoodnessOfFitResult result = GoodnessOfFit.TwoSample([7, 7], [7, 7, 7]);
        Assert.Equal(0, result.Statistic);
        Assert.Equal(1, result.PValue, 1e-15);
    }

    [Fact]
    public void NaNAndEmptySamplesAreRefusedByName()
    {
        Assert.Throws<ArgumentOutOfRangeException>("first", () => GoodnessOfFit.TwoSample([1, double.NaN], [1, 2]));
        Assert.Throws<ArgumentOutOfRangeException>("second", () => GoodnessOfFit.TwoSample([1, 2], [double.NaN, 1]));
        Assert.Throws<ArgumentException>("second", () => GoodnessOfFit.TwoSample([1, 2], []));
    }

    private static double[] Steps(int count, double start, double step) =>
        [.. Enumerable.Range(0, count).Select(i => start + i * step)];
}
