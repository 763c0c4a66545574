using System.Globalization;
using CsCheck;
using Variates.Tests.Functions;
using Variates.Tests.Harness;

namespace Variates.Tests.Counts;

public class CountFunctionTests
{
    private static readonly Gen<DiscreteDistribution> Laws = Gen.OneOf(
        Gen.OneOf(LogUniform(5e-324, 1), LogUniform(1e-3, 9e18))
            .Select(DiscreteDistribution (mean) => new Poisson(mean)),
        Gen.Select(Gen.OneOf(LogUniform(5e-324, 1), LogUniform(1e-3, 1e34)), LogUniform(2e-16, 1e16))
            .Where((r, odds) => (r + 40 * Math.Sqrt(r) + 750) * (odds + 3e-16) < 8.9e18)
            .Select(DiscreteDistribution (double r, double odds) => new NegativeBinomial(r, 1 / (1 + odds))));

    [Fact]
    public void FunctionsMatchTheTable()
    {
        var table = new FunctionTable();
        foreach (string[] row in DataTable.Rows("count-functions.csv"))
        {
            double[] values = [.. row[1].Split(' ').Select(DataTable.Number)];
            DiscreteDistribution law =
                values is [double r, double p] ? new NegativeBinomial(r, p) : new Poisson(values[0]);
            long k = long.Parse(row[2], CultureInfo.InvariantCulture);
            table.Compare(row, "pmf", law.Pmf(k), law.LogPmf(k), row[3]);
            table.Compare(row, "cdf", law.Cdf(k), law.LogCdf(k), row[4]);
            table.Compare(row, "survival", law.Survival(k), law.LogSurvival(k), row[5]);
        }

        table.AssertWithinTolerance();
    }

    [Theory]
    [InlineData(2_000_000_000, -11.627145041999518)]
    [InlineData(5_000_000_000_000_000, -18.993045686877066)]
    public void LogMassAtAHugeMeanDoesNotCancel(long mean, double expected) =>
        Assert.Equal(expected, new Poisson(mean).LogPmf(mean), 1e-13);

    [Theory]
    [InlineData(0.5, 5, 10)]
    [InlineData(0.9, 5.0 / 9, 50.0 / 81)]
    public void NegativeBinomialCountsFailures(double probability, double mean, double variance)
    {
        var law = new NegativeBinomial(5, probability);
        Assert.Equal(mean, law.Mean, 1e-14);
        Assert.Equal(variance, law.Variance, 1e-14);
        AssertMomentsMatchMasses(law);
    }

    [Fact]
    public void PoissonMomentsMatchItsMasses() => AssertMomentsMatchMasses(new Poisson(7.5));

    [Fact]
    public void TailsAreOrderedAndSumToOne() => ForEachLaw(Gen.Double[-40, 40], (law, z) =>
    {
        long near = (long)Math.Clamp(law.Mean + z * Math.Sqrt(law.Variance), 0, 9.1e18);
        long[] counts = [0, 1, 30, near, near + 1, (long)Math.Exp(Math.Abs(z)), long.MaxValue - 1, long.MaxValue];
        double cdf = 0, survival = 1;
        foreach (long k in counts.Order())
        {
            // Neighbouring counts may differ by less than the error of the functions.
            Assert.InRange(law.Cdf(k), cdf * (1 - 1e-12), 1);
            Assert.InRange(law.Survival(k), 0, survival * (1 + 1e-12));
            (cdf, survival) = (law.Cdf(k), law.Survival(k));
            Assert.Equal(1, cdf + survival, 1e-15);
            Assert.InRange(law.Pmf(k), 0, cdf * (1 + 1e-12) + 1e-320);
            foreach (double log in new[] { law.LogPmf(k), law.LogCdf(k), law.LogSurvival(k) })
                Assert.InRange(log, law.Maximum == 0 ? double.NegativeInfinity : double.MinValue, 0);
        }

        Assert.Equal(0, survival);
    });

    [Fact]
    public void QuantilesAgreeExactlyWithTheTails() => ForEachLaw(
        Gen.OneOf(LogUniform(5e-324, 0.5), Gen.Double[0.01, 0.99], LogUniform(2e-16, 0.5).Select(q => 1 - q)),
        (law, p) =>
        {
            long lower = law.Quantile(p), upper = law.InverseSurvival(p);
            Assert.True(law.Cdf(lower - 1) < p && p <= law.Cdf(lower));
            Assert.True(law.Survival(upper - 1) > p && p >= law.Survival(upper));
        });

    [Fact]
    public void DrawsLieWithinTheFarQuantiles() => ForEachLaw(Gen.ULong, (law, seed) =>
    {
        long[] counts = new long[16];
        law.Fill(new RandomStream(seed), counts);
        Assert.True(law.Cdf(counts.Min()) > 1e-12 && law.Survival(counts.Max() - 1) > 1e-12);
    });

    [Fact]
    public void QuantileOfACdfValueIsItsCount()
    {
        var law = new Poisson(4e18);
        for (long k = 4_000_000_000_000_000_000 - 600; k < 4_000_000_000_000_000_000 + 600; k += 37)
            Assert.Equal((k, k), (law.Quantile(law.Cdf(k)), law.InverseSurvival(law.Survival(k))));
    }

    [Fact]
    public void LimitsBehave()
    {
        foreach (var law in new DiscreteDistribution[] { new Poisson(3), new NegativeBinomial(2, 0.4) })
        {
            Assert.Equal((0, long.MaxValue), (law.Quantile(0), law.Quantile(1)));
            Assert.Equal((long.MaxValue, 0), (law.InverseSurvival(0), law.InverseSurvival(1)));
            Assert.Equal((0, 0, 1), (law.Pmf(-1), law.Cdf(-1), law.Survival(long.MinValue)));
            Assert.Throws<ArgumentOutOfRangeException>("p", () => law.Quantile(double.NaN));
            Assert.Throws<ArgumentOutOfRangeException>("p", () => law.InverseSurvival(1.5));
        }
    }

    [Fact]
    public void DegenerateLawsAreAlwaysZero()
    {
        foreach (var law in new DiscreteDistribution[] { new Poisson(0), new NegativeBinomial(double.MaxValue, 1) })
        {
            long[] counts = [.. Enumerable.Repeat(-1L, 19)];
            law.Fill(Seeds.Stream("always zero"), counts);
            Assert.All(counts, count => Assert.Equal(0, count));
            Assert.Equal((1, 0, 1, 0, 0), (law.Pmf(0), law.Pmf(1), law.Cdf(0), law.Mean, law.Variance));
            Assert.Equal((0, 0, 0), (law.Maximum, law.Quantile(1), law.InverseSurvival(0.3)));
            Assert.Throws<InvalidOperationException>(() => law.Skewness);
        }
    }

    private static Gen<double> LogUniform(double least, double most) => Gen.Long[0, 1L << 53].Select(
        i => Math.Clamp(Math.Exp(double.Lerp(Math.Log(least), Math.Log(most), Math.ScaleB(i, -53))), least, most));

    private static void ForEachLaw<T>(Gen<T> arguments, Action<DiscreteDistribution, T> check) =>
        Gen.Select(Laws, arguments).Array[2000].Sample(
            cases => Array.ForEach(cases, pair => check(pair.Item1, pair.Item2)),
            seed: "000000000000",
            iter: 1,
            threads: 1);

    private static void AssertMomentsMatchMasses(DiscreteDistribution law)
    {
        double Central(int power) => Enumerable.Range(0, 200).Sum(k => law.Pmf(k) * Math.Pow(k - law.Mean, power));
        Assert.Equal(1, Central(0), 1e-13);
        Assert.Equal(0, Central(1), 1e-13);
        Assert.Equal(law.Variance, Central(2), 1e-12);
        Assert.Equal(law.Skewness, Central(3) / Math.Pow(law.Variance, 1.5), 1e-12);
    }
}
