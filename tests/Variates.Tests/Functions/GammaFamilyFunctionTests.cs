using CsCheck;
using Variates.Numerics;
using Variates.Tests.Harness;
using static Variates.Tests.Functions.LawProperties;

namespace Variates.Tests.Functions;

public class GammaFamilyFunctionTests
{
    [Fact]
    public void FunctionsMatchTheTable() => FunctionTable.Check("gamma-family.csv", (law, p) => law switch
    {
        "gamma" => new Gamma(p[0], p[1], p[2]),
        "chi-squared" => new ChiSquared(p[0]),
        "inverse-gamma" => new InverseGamma(p[0], p[1]),
        "exponential" => new Exponential(p[0]),
        _ => new Normal(p[0], p[1]),
    });

    [Fact]
    public void GammaMatchesTheIndependentTable()
    {
        double[][] rows =
            [.. DataTable.Rows("gamma-functions.csv").Select(row => row.Select(DataTable.Number).ToArray())];
        double worst = rows.Max(row =>
        {
            var law = new Gamma(row[0]);
            return new[] { law.Pdf(row[1]) / row[2], law.Cdf(row[1]) / row[3], law.Survival(row[1]) / row[4] }
                .Select(ratio => double.IsNaN(ratio) ? 1 : Math.Abs(ratio - 1)).Max();
        });
        TestContext.Current.TestOutputHelper.WriteLine($"worst error {worst:G2}");
        Assert.InRange(worst, 0, FunctionTable.Tolerance);
    }

    [Fact]
    public void SpecialFunctionsMatchTheTable() => Assert.All(DataTable.Rows("special-functions.csv"), cells =>
    {
        double[] row = [.. cells.Select(DataTable.Number)];
        Assert.Equal(1, LogGamma.Of(row[0]) / row[1], 2e-15);
        double digamma = ReproducibleMath.Log(row[0]) - Polygamma.LogMinusDigamma(row[0]);
        Assert.Equal(row[2], digamma, 1e-15 * Math.Max(1, Math.Abs(row[2])));
        Assert.Equal(1, Polygamma.Trigamma(row[0]) / row[3], 1e-15);
        Assert.Equal(1, Erfc.Scaled(row[0]) / row[4], 1e-15);
    });

    [Fact]
    public void QuantilesThatOtherLibrariesMiss()
    {
        AssertClose(1.782643580094765, new Gamma(2, scale: 3).Quantile(0.12));
        AssertClose(0.19807150889941834, Gamma.FromRate(2, 3).Quantile(0.12));
        AssertClose(0.19807150889941834, Gamma.Erlang(2, 1.0 / 3).Quantile(0.12));
        AssertClose(63137701.990322904,
            Gamma.FromRate(291703.90351168968, 0.0046365152378220085).Quantile(0.97223500127950224));
        AssertClose(6.0730483624079264e-61, new Gamma(0.1).Quantile(1e-6));
        AssertClose(6.0730483624079071e-31, new Gamma(0.1).Quantile(1e-3));
        AssertClose(1.2146096724815853e-60, new ChiSquared(0.2).Quantile(1e-6));
        Assert.Equal(
            [1, 1, 0], new[] { double.MaxValue, double.PositiveInfinity, -1 }.Select(Gamma.FromRate(2, 2).Cdf));
    }

    [Fact]
    public void DensitiesAtTheEndOfTheSupportAreTheirLimits()
    {
        Assert.Equal(
            [double.PositiveInfinity, 0.25, 0], new[] { 0.5, 1, 2 }.Select(shape => new Gamma(shape, 4, -1).Pdf(-1)));
        Assert.Equal((0.25, 0, 1), (new Exponential(4).Pdf(0), new InverseGamma(0.1).Pdf(0), new Uniform().Pdf(1)));
    }

    [Fact]
    public void MomentsAreRightInfiniteOrRefused()
    {
        Assert.Equal((13, 36, 1), Moments(new Gamma(4, 3, 1)));
        Assert.Equal((2, 4, 2), Moments(new ChiSquared(2)));
        Assert.Equal((2, 4, 2), Moments(new Exponential(2)));
        Assert.Equal((-1, 9, 0), Moments(new Normal(-1, 3)));
        Assert.Equal((0.5, 1.0 / 12, 0), Moments(new Uniform()));
        Assert.Equal((2, 1, 8.0 / 3), Moments(new InverseGamma(6, 10)));
        Assert.Equal(double.PositiveInfinity, new InverseGamma(1).Mean);
        Assert.Equal(double.PositiveInfinity, new InverseGamma(2).Variance);
        Assert.Throws<InvalidOperationException>(() => new InverseGamma(2).Skewness);

        static (double, double, double) Moments(IContinuousDistribution law) => (law.Mean, law.Variance, law.Skewness);
    }

    [Fact]
    public void BadArgumentsAreRefusedByName()
    {
        Assert.Throws<ArgumentOutOfRangeException>("x", () => new Gamma(2).Cdf(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("x", () => new Normal().LogPdf(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("p", () => new Gamma(2).Quantile(1.5));
        Assert.Throws<ArgumentOutOfRangeException>("stages", () => Gamma.Erlang(0));
        Assert.Throws<ArgumentOutOfRangeException>("degreesOfFreedom", () => new ChiSquared(double.PositiveInfinity));
    }

    [Fact]
    public void GammaHasTheProperties() =>
        ForAll(Gen.Select(Positive, Positive, Finite), p => new Gamma(p.Item1, p.Item2, p.Item3), 3000);

    [Fact]
    public void ChiSquaredHasTheProperties() => ForAll(Positive, df => new ChiSquared(df), 1000);

    [Fact]
    public void InverseGammaHasTheProperties() =>
        ForAll(Gen.Select(Positive, Positive), p => new InverseGamma(p.Item1, p.Item2), 1000);

    [Fact]
    public void ExponentialHasTheProperties() => ForAll(Positive, scale => new Exponential(scale));

    [Fact]
    public void NormalHasTheProperties() => ForAll(Gen.Select(Finite, Positive), p => new Normal(p.Item1, p.Item2));

    [Fact]
    public void LawsWithoutParametersHaveTheProperties() => ForAll(
        Gen.Int[0, 7],
        i => new IContinuousDistribution[]
        {
            new Uniform(), new RaabGreen(), new Kolmogorov(), new Smirnov(), new Kuiper(), new Watson(),
            new CramerVonMises(), new AndersonDarling(),
        }[i]);

    private static void AssertClose(double expected, double actual) =>
        Assert.Equal(1, actual / expected, FunctionTable.Tolerance);
}
