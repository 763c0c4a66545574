using Variates.Tests.Harness;

namespace Variates.Tests.Statistics;

public class GoodnessOfFitTests
{
    internal static double[] Times => [2.31, 0.42, 5.87, 1.09, 3.55, 0.77, 9.12, 2.96, 1.68, 4.4, 6.73, 2.05];

    [Theory]
    [InlineData(GoodnessOfFitTest.KolmogorovSmirnov, 0.2947970879960057, 0.20286328306521773)]
    [InlineData(GoodnessOfFitTest.KolmogorovSmirnovPlus, 0.016339817470714002, 0.980471200559648)]
    [InlineData(GoodnessOfFitTest.KolmogorovSmirnovMinus, 0.2947970879960057, 0.10148964457636037)]
    public void KolmogorovSmirnovAgreesWithSciPy(GoodnessOfFitTest test, double statistic, double pValue)
    {
        GoodnessOfFitResult result = GoodnessOfFit.Test(Times, new Gamma(2), test);
        Assert.Equal(statistic, result.Statistic, 1e-14);
        Assert.Equal(pValue, result.PValue, 1e-13);
        Assert.Equal(PValueMethod.Exact, result.Method);
    }

    // From R's packages goftest and circular. Their finite-n corrections differ from ours, so p-values agree to 3
    // digits.
    [Fact]
    public void TheOtherTestsAgreeWithR()
    {
        var results =
            GoodnessOfFit.TestAll([0.3, 1.2, 0.7, 2.9, 1.9, 0.15, 4.4, 1.1, 0.9, 2.2, 3.1, 1.6], new Gamma(1.2));
        Assert.Equal(0.273946278422, results[(int)GoodnessOfFitTest.Kuiper].Statistic, 1e-11);
        Assert.Equal(0.0618547760645, results[(int)GoodnessOfFitTest.Watson].Statistic, 1e-11);
        Assert.Equal(1.482094132771, results[(int)GoodnessOfFitTest.AndersonDarling].Statistic, 1e-11);
        Assert.Equal(0.181019200506, results[(int)GoodnessOfFitTest.AndersonDarling].PValue, 5e-4);
        Assert.Equal(0.154743967001, results[(int)GoodnessOfFitTest.CramerVonMises].PValue, 5e-4);
    }

    [Fact]
    public void TheOtherStatisticsAgreeWithSciPy()
    {
        var results = GoodnessOfFit.TestAll(Times, new Gamma(2));
        Assert.Equal(
            0.2947970879960057 + 0.016339817470714002, results[(int)GoodnessOfFitTest.Kuiper].Statistic, 1e-14);
        Assert.Equal(0.08854528131729511, results[(int)GoodnessOfFitTest.Watson].Statistic, 1e-14);
        Assert.Equal(0.38690019969302, results[(int)GoodnessOfFitTest.CramerVonMises].Statistic, 1e-14);
        Assert.Equal(0.07679585563224278, results[(int)GoodnessOfFitTest.CramerVonMises].PValue, 1e-4);
        Assert.All(results, result => Assert.Equal(result, GoodnessOfFit.Test(Times, new Gamma(2), result.Test)));

        double mean = Times.Average(), deviation = Math.Sqrt(Times.Sum(x => (x - mean) * (x - mean)) / 11);
        GoodnessOfFitResult normal =
            GoodnessOfFit.Test(Times, new Normal(mean, deviation), GoodnessOfFitTest.AndersonDarling);
        Assert.Equal(0.40679568964070256, normal.Statistic, 1e-13);
    }

    [Theory]
    [InlineData(5, 40_000)]
    [InlineData(30, 10_000)]
    public void EveryTestHoldsItsLevelAgainstAKnownLaw(int n, int samples)
    {
        var (law, random, data) = (new Exponential(3), new RandomStream(n), new double[n]);
        var results = new List<GoodnessOfFitResult>();
        for (int i = 0; i < samples; i++)
        {
            law.Fill(random, data);
            results.AddRange(GoodnessOfFit.TestAll(data, law));
        }

        foreach (var test in results.GroupBy(result => result.Test))
            Check.Share($"{test.Key}", test.Count(result => result.PValue <= 0.05), samples, 0.05).AssertPassed();
    }

    [Fact]
    public void AndersonDarlingSeesBeyondTheUnderflowOfTheCdf()
    {
        double expected = -2 - new Normal().LogCdf(-50);
        Assert.Equal(
            expected, GoodnessOfFit.Test([-50, 50], new Normal(), GoodnessOfFitTest.AndersonDarling).Statistic, 1e-10);

        GoodnessOfFitResult outside = GoodnessOfFit.Test([-1, 1, 2], new Gamma(2), GoodnessOfFitTest.AndersonDarling);
        Assert.Equal((double.PositiveInfinity, 0), (outside.Statistic, outside.PValue));
    }

    [Fact]
    public void TheDataKeepTheirOrder()
    {
        double[] data = Times;
        GoodnessOfFit.TestAll(data, new Gamma(2));
        GoodnessOfFit.TwoSample(data, data);
        GoodnessOfFit.Bootstrap(data, sample => Fit.Normal(sample).Distribution, 1, null, BootstrapTests.Token);
        Assert.Equal(Times, data);
    }

    [Theory]
    [InlineData(new double[0], "but has 0")]
    [InlineData(new[] { 1.0 }, "but has 1")]
    [InlineData(new[] { 1, double.NaN }, "data[1] must be finite")]
    [InlineData(new[] { double.PositiveInfinity, 1 }, "data[0] must be finite")]
    public void BadDataAreRefused(double[] data, string cause)
    {
        var law = new Normal();
        Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(() => GoodnessOfFit.Test(data, law)).Message);
        var error = Assert.ThrowsAny<ArgumentException>(
            () => GoodnessOfFit.Bootstrap(data, _ => law, 1, null, BootstrapTests.Token));
        Assert.Contains(cause, error.Message);
    }
}
