using CsCheck;
using Variates.Tests.Harness;

namespace Variates.Tests.Functions;

public class BetaFamilyTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly Gen<double> Freedom = Gen.Frequency((9, LawProperties.Positive), (1, Gen.Const(Infinity)));

    [Fact]
    public void FunctionsMatchTheTable() => FunctionTable.Check("beta-family.csv", Create);

    [Fact]
    public void FunctionsMatchTheTableWhereTheTailsDoNotFixTheQuantile()
    {
        var table = new FunctionTable();
        foreach (string[] row in DataTable.Rows("beta-family-flat.csv"))
        {
            IContinuousDistribution law = Create(row[0], [.. row[1].Split(' ').Select(DataTable.Number)]);
            double x = DataTable.Number(row[2]);
            table.Compare(row, "pdf", law.Pdf(x), law.LogPdf(x), row[3]);
            table.Compare(row, "cdf", law.Cdf(x), law.LogCdf(x), row[4]);
            table.Compare(row, "survival", law.Survival(x), law.LogSurvival(x), row[5]);
        }

        table.AssertWithinTolerance();
    }

    [Theory]
    [InlineData("f", 1, 1, 0.99, 4052.1806954768219)]
    [InlineData("f", 2, 1, 0.999, 499999.49999999911)]
    [InlineData("student-t", 1, 0, 0.9999, 3183.0987571185015)]
    [InlineData("beta", 75, 66334470, 0.9999999999997369, 2.3436208029823925e-6)]
    [InlineData("beta", 76, 66334470, 0.9999999999997369, 2.3648781283236734e-6)]
    public void HardQuantilesAreRight(string law, double first, double second, double p, double expected) =>
        AssertClose(expected, Create(law, [first, second]).Quantile(p));

    [Fact]
    public void AQuantileNextToTheLargestDoubleIsFound()
    {
        var law = new StudentT(0.004);
        AssertClose(1e307, law.InverseSurvival(law.Survival(1e307)), tolerance: 1e-10);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.5 + 1e-15)]
    [InlineData(0.5 - 1e-9)]
    [InlineData(0.7)]
    public void CauchyQuantilesKeepTheirDigitsNearZero(double p) =>
        AssertClose(Math.Tan(Math.PI * (p - 0.5)), new StudentT(1).Quantile(p));

    [Theory]
    [InlineData("beta", 0.5, 3, 0, Infinity)]
    [InlineData("beta", 1, 3, 0, 3)]
    [InlineData("beta", 1, 3, 1, 0)]
    [InlineData("beta", 4, 1, 1, 4)]
    [InlineData("f", 1, 5, 0, Infinity)]
    [InlineData("f", 2, 5, 0, 1)]
    [InlineData("f", 3, 5, 0, 0)]
    [InlineData("student-t", 1, 0, 0, 1 / Math.PI)]
    [InlineData("student-t", 1e-300, 0, 0, 0.5e-150)]
    [InlineData("student-t", Infinity, 0, 0, 0.3989422804014327)]
    public void DensitiesAtZeroAndOneAreTheLimits(string law, double first, double second, double x, double expected) =>
        AssertClose(expected, Create(law, [first, second]).Pdf(x));

    // NaN stands for a moment that is undefined.
    [Theory]
    [InlineData("beta", 1, 2, 1.0 / 3, 1.0 / 18, 0.565685424949238)]
    [InlineData("beta", 5e-324, 2e-323, 0.2, 0.16, 1.5)]
    [InlineData("beta", 1e308, 1e308, 0.5, 1.25e-309, 0)]
    [InlineData("beta", 1e100, 4, 1, 4e-200, -1)]
    [InlineData("f", 2, 10, 1.25, 125.0 / 48, 4.6475800154489)]
    [InlineData("f", 8, Infinity, 1, 0.25, 1)]
    [InlineData("f", Infinity, 12, 1.2, 0.36, 8.0 / 3)]
    [InlineData("f", 1e300, 1e300, 1, 4e-300, 6e-150)]
    [InlineData("f", Infinity, Infinity, 1, 0, 0)]
    [InlineData("f", 2, 6, 1.5, 6.75, Infinity)]
    [InlineData("f", 2, 4, 2, Infinity, double.NaN)]
    [InlineData("f", 2, 2, Infinity, double.NaN, double.NaN)]
    [InlineData("student-t", Infinity, 0, 0, 1, 0)]
    [InlineData("student-t", 4, 0, 0, 2, 0)]
    [InlineData("student-t", 3, 0, 0, 3, double.NaN)]
    [InlineData("student-t", 2, 0, 0, Infinity, double.NaN)]
    [InlineData("student-t", 1, 0, double.NaN, double.NaN, double.NaN)]
    public void MomentsAreRightOrRefused(
        string name, double first, double second, double mean, double variance, double skewness)
    {
        IContinuousDistribution law = Create(name, [first, second]);
        AssertMoment(mean, () => law.Mean);
        AssertMoment(variance, () => law.Variance);
        AssertMoment(skewness, () => law.Skewness);
    }

    [Fact]
    public void FIsOneWhenBothDegreesOfFreedomAreInfinite()
    {
        var law = new FisherF(Infinity, Infinity);
        Assert.Equal((0, 1), (law.Cdf(Math.BitDecrement(1.0)), law.Cdf(1)));
        Assert.Equal((1, 1), (law.Quantile(1e-300), law.InverseSurvival(0.3)));
    }

    [Fact]
    public void BetaBehavesAtAnyParameters() => LawProperties.ForAll(
        Gen.Select(LawProperties.Positive, LawProperties.Positive), p => new Beta(p.Item1, p.Item2));

    [Fact]
    public void FBehavesAtAnyParameters() =>
        LawProperties.ForAll(Gen.Select(Freedom, Freedom), p => new FisherF(p.Item1, p.Item2));

    [Fact]
    public void StudentBehavesAtAnyParameters() => LawProperties.ForAll(Freedom, freedom => new StudentT(freedom));

    private static IContinuousDistribution Create(string law, double[] parameters) => law switch
    {
        "beta" => new Beta(parameters[0], parameters[1]),
        "f" => new FisherF(parameters[0], parameters[1]),
        _ => new StudentT(parameters[0]),
    };

    private static void AssertMoment(double expected, Func<double> moment)
    {
        if (double.IsNaN(expected))
            Assert.Throws<InvalidOperationException>(() => moment());
        else
            AssertClose(expected, moment());
    }

    private static void AssertClose(double expected, double actual, double tolerance = FunctionTable.Tolerance) =>
        Assert.True(actual == expected || Math.Abs(actual / expected - 1) <= tolerance, $"{actual} for {expected}");
}
