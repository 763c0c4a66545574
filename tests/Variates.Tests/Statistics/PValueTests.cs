using Variates.Statistics;

namespace Variates.Tests.Statistics;

/// <summary>The laws of the statistics. Reference values are from SciPy 1.10.</summary>
public class PValueTests
{
    [Theory]
    [InlineData(2, 0.3, 0.98, 1e-12)]
    [InlineData(5, 0.25, 0.8446, 1e-12)]
    [InlineData(10, 0.41, 0.04932075782870482, 1e-12)]
    [InlineData(100, 0.1, 0.2526927570063874, 1e-12)]
    [InlineData(140, 0.16, 0.0013440163244194184, 1e-10)]
    [InlineData(140, 0.45, 2.1582605458449104e-26, 1e-12)]
    [InlineData(1000, 0.3, 2.590715705736845e-80, 1e-12)]
    [InlineData(5000, 0.02, 0.03613941395325637, 1e-6)] // SciPy approximates from here on.
    [InlineData(5001, 0.02, 0.03611051192185322, 1e-3)]
    [InlineData(1_000_000, 0.001, 0.26982107442589376, 1e-6)]
    [InlineData(100_000_000, 0.00014, 0.0396781758238538, 1e-6)]
    public void TwoSidedTailAgreesWithSciPy(int n, double d, double expected, double tolerance) =>
        Assert.Equal(1, SupremumPValues.TwoSided(n, d).PValue / expected, tolerance);

    [Theory]
    [InlineData(10, 0.2, 0.39676169159999997, 1e-12)]
    [InlineData(1000, 0.5, 5.32258645778891e-232, 1e-12)]
    [InlineData(100_000, 0.05, 5.223428916842248e-218, 1e-12)]
    [InlineData(100_001, 0.003, 0.16496571686667288, 1e-7)]
    [InlineData(100_001, 0.05, 5.197362500010272e-218, 1e-3)]
    public void OneSidedTailAgreesWithSciPy(int n, double d, double expected, double tolerance) =>
        Assert.Equal(1, SupremumPValues.OneSided(n, d).PValue / expected, tolerance);

    // SciPy adds the correction that we apply as a factor, so the two differ by a term in 1/n².
    [Theory]
    [InlineData(10, 0.1, 0.5939998760386439)]
    [InlineData(10, 0.46, 0.04831651417611538)]
    [InlineData(50, 0.2, 0.26792506823475104)]
    [InlineData(50, 0.74, 0.009878215589630535)]
    [InlineData(500, 1.5, 0.000169979091006911)]
    public void CramerVonMisesTailAgreesWithSciPy(int n, double statistic, double expected) =>
        Assert.Equal(1, QuadraticPValues.CramerVonMises(n, statistic) / expected, 1e-3);

    [Theory]
    [InlineData(3)]
    [InlineData(10)]
    [InlineData(17)]
    [InlineData(1000)]
    public void TheBandAndTheTailSumsMeet(int n)
    {
        double join = Math.Min(0.5, 2 / Math.Sqrt(n)), below = join * (1 - 1e-12), above = join * (1 + 1e-12);
        Assert.Equal(1, SupremumPValues.TwoSided(n, below).PValue / SupremumPValues.TwoSided(n, above).PValue, 1e-8);
        Assert.Equal(1, SupremumPValues.Kuiper(n, below).PValue / SupremumPValues.Kuiper(n, above).PValue, 1e-8);
    }

    [Theory]
    [InlineData(5_000, 1.75, 1e-3)]
    [InlineData(100_000, 2.5, 1e-3)]
    [InlineData(100_000, 15, 1e-2)]
    public void KuipersLimitTakesOverFromTheExactLaw(int n, double x, double tolerance)
    {
        var exact = SupremumPValues.Kuiper(n, x / Math.Sqrt(n));
        var limit = SupremumPValues.Kuiper(n + 1, x / Math.Sqrt(n + 1));
        Assert.Equal((PValueMethod.Exact, PValueMethod.Asymptotic), (exact.Method, limit.Method));
        Assert.Equal(1, limit.PValue / exact.PValue, tolerance);
    }

    [Theory]
    [InlineData(5, 100)]
    [InlineData(10, 600)]
    public void AndersonDarlingHasTheFarTailOfAFiniteSample(int n, double x)
    {
        double allInOneTail = 2 * Math.Exp(-x - n) * Enumerable.Range(1, n).Aggregate(1.0, (all, j) => all * n / j);
        Assert.Equal(1, QuadraticPValues.AndersonDarling(n, x) / allInOneTail, 0.05);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(60)]
    [InlineData(100_000_000)]
    public void EveryTailFallsFromOneAndStaysAProbability(int n)
    {
        (Func<double, double> Tail, double Least, double Most)[] laws =
        [
            (d => SupremumPValues.TwoSided(n, d).PValue, 0.5 / n, 1),
            (d => SupremumPValues.OneSided(n, d).PValue, 1e-12, 1),
            (v => SupremumPValues.Kuiper(n, v).PValue, 1.0 / n, 1),
            (x => QuadraticPValues.Watson(n, x), 1e-3, n),
            (x => QuadraticPValues.CramerVonMises(n, x), 1e-3, n),
            (x => QuadraticPValues.AndersonDarling(n, x), 1e-3, 1e4),
        ];
        foreach (var (tail, least, most) in laws)
        {
            Assert.Equal(1, tail(least), 1e-9);
            double previous = 1;
            for (int step = 0; step <= 200; step++)
            {
                double p = Math.Min(1, tail(least * Math.Pow(most / least, step / 200.0)));
                Assert.InRange(p, 0, previous + 1e-6);
                previous = p;
            }

            Assert.InRange(previous, 0, 1e-6);
        }
    }
}
