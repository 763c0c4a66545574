using Variates.Tests.Cases;
using Variates.Tests.Harness;

namespace Variates.Tests.Limits;

public class LimitFunctionTests
{
    public static TheoryData<string> Names => [.. LimitLawCases.Laws.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void MatchesTheReferenceTable(string name)
    {
        ContinuousDistribution law = LimitLawCases.Laws[name];
        string[][] rows = [.. DataTable.Rows("limit-laws.csv").Where(row => row[0] == name)];
        Assert.InRange(rows.Length, 20, 30);
        foreach (string[] row in rows)
        {
            double x = DataTable.Number(row[1]), pdf = DataTable.Number(row[2]);
            double cdf = DataTable.Number(row[3]), survival = DataTable.Number(row[4]);
            AssertClose(pdf, law.Pdf(x), 1e-14);
            AssertClose(cdf, law.Cdf(x), 1e-14);
            AssertClose(survival, law.Survival(x), 1e-14);
            AssertClose(Math.Log(pdf), law.LogPdf(x), 1e-13);
            AssertClose(Math.Log(Math.Min(cdf, survival)), cdf < survival ? law.LogCdf(x) : law.LogSurvival(x), 1e-14);
            AssertClose(x, cdf < survival ? law.Quantile(cdf) : law.InverseSurvival(survival), 1e-13);
        }
    }

    [Theory]
    [InlineData("kolmogorov", 1.223847870, 1.358098639, 1.627623612)]
    [InlineData("smirnov", 1.072983013, 1.223873415, 1.517427129)]
    [InlineData("kuiper", 1.619603484, 1.747259946, 2.000918119)]
    [InlineData("watson", 0.1517592346, 0.1868800247, 0.2684158871)]
    [InlineData("cramer-von-mises", 0.3473049202, 0.4613612936, 0.7434593138)]
    [InlineData("anderson-darling", 1.932957833, 2.492367160, 3.878125022)]
    public void GivesTheCriticalPoints(string name, double tenPercent, double fivePercent, double onePercent)
    {
        ContinuousDistribution law = LimitLawCases.Laws[name];
        AssertClose(tenPercent, law.InverseSurvival(0.1), 5e-10);
        AssertClose(fivePercent, law.Quantile(0.95), 5e-10);
        AssertClose(onePercent, law.InverseSurvival(0.01), 5e-10);
    }

    [Fact]
    public void KolmogorovIsAccurateWhereOneSeriesAloneFails()
    {
        var law = new Kolmogorov();
        AssertClose(6.6093052422455609e-53, law.Cdf(0.1), 1e-13);
        AssertClose(5.0504073386700879e-13, law.Cdf(0.2), 1e-13);
        AssertClose(-12331.481392642505, law.LogCdf(0.01), 1e-13);
        AssertClose(0.22013554252928298, law.Quantile(1e-10), 1e-13);
        AssertClose(3.8574996959278356e-22, law.Survival(5), 1e-13);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void MomentsAreThoseOfTheDensity(string name)
    {
        ContinuousDistribution law = LimitLawCases.Laws[name];
        AssertClose(law.Mean, Expect(x => x), 1e-12);
        AssertClose(law.Variance, Expect(x => Math.Pow(x - law.Mean, 2)), 1e-12);
        AssertClose(law.Skewness, Expect(x => Math.Pow((x - law.Mean) / Math.Sqrt(law.Variance), 3)), 1e-12);

        // The trapezoidal rule in ln x.
        double Expect(Func<double, double> function) =>
            Enumerable.Range(-640, 800).Select(i => Math.Exp(i / 32.0)).Sum(x => function(x) * law.Pdf(x) * x) / 32;
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void IsMonotoneAndNeverNaNOverAllDoubles(string name)
    {
        ContinuousDistribution law = LimitLawCases.Laws[name];
        double logCdf = double.NegativeInfinity, logSurvival = 0;
        for (double x = double.Epsilon; x <= double.MaxValue; x *= 1.7)
        {
            Assert.True(law.LogCdf(x) >= logCdf && law.LogSurvival(x) <= logSurvival, $"x = {x}");
            (logCdf, logSurvival) = (law.LogCdf(x), law.LogSurvival(x));
            Assert.True(law.Pdf(x) is >= 0 and < 20 && law.LogPdf(x) < 3, $"x = {x}");
            AssertClose(1, law.Cdf(x) + law.Survival(x), 1e-15);
            Assert.True(x is < 1e-153 or > 1e153 || double.IsFinite(logCdf + logSurvival + law.LogPdf(x)), $"x = {x}");
        }

        Assert.All([-1, -0.0, 0, double.MaxValue, double.PositiveInfinity], x => Assert.Equal(0, law.Pdf(x)));
    }

    /// <summary>Laplace's method gives the tails as c·e^(−ρx)/√x, with a relative error below 1/x.</summary>
    [Theory]
    [InlineData(1e3)]
    [InlineData(1e6)]
    [InlineData(1e9)]
    [InlineData(1e300)]
    public void QuadraticLawsFollowTheirAsymptotes(double x)
    {
        double cramer = -Math.PI * Math.PI * x / 2 + Math.Log(2 / Math.Sqrt(Math.Pow(Math.PI, 3) * x));
        double anderson = -x + Math.Log(3 / (Math.PI * x)) / 2;
        AssertClose(cramer, new CramerVonMises().LogSurvival(x), 1 / (x * x) + 1e-15);
        AssertClose(anderson, new AndersonDarling().LogSurvival(x), 1 / (x * x) + 1e-15);
        AssertClose(-x / 8 + Math.Log(8 / Math.PI) / 2, new CramerVonMises().LogCdf(1 / x), 20 / (x * x) + 1e-15);
    }

    [Fact]
    public void SmirnovHasALogCdfAtTheLeastDouble() =>
        AssertClose(-2147 * Math.Log(2), new Smirnov().LogCdf(double.Epsilon), 1e-15);

    [Theory]
    [MemberData(nameof(Names))]
    public void InvertsBothTailsDownToTheLeastDouble(string name)
    {
        ContinuousDistribution law = LimitLawCases.Laws[name];
        for (double p = double.Epsilon; p <= 0.5; p *= 30)
        {
            AssertClose(Math.Log(p), law.LogCdf(law.Quantile(p)), 1e-14);
            AssertClose(Math.Log(p), law.LogSurvival(law.InverseSurvival(p)), 1e-14);
        }
    }

    private static void AssertClose(double expected, double actual, double relative) =>
        Assert.True(Math.Abs(actual - expected) <= relative * Math.Abs(expected), $"{actual} is not {expected}");
}
