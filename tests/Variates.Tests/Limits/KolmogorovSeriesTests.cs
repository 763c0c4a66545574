using Variates.Sampling;
using Variates.Tests.Cases;
using Variates.Tests.Harness;

namespace Variates.Tests.Limits;

public class KolmogorovSeriesTests
{
    private static readonly Kolmogorov Law = new();

    /// <summary>Table 1 of Devroye (1981), with the trials that follow from it.</summary>
    [Theory]
    [InlineData(0.60, 0.5387, 0.8541, 0.135717, 1.1303, 1.1264, 1.1269)]
    [InlineData(0.65, 0.6830, 0.8288, 0.207987, 1.1506, 1.0847, 1.0984)]
    [InlineData(0.70, 0.7885, 0.8014, 0.288765, 1.1720, 1.0554, 1.0891)]
    [InlineData(0.75, 0.8631, 0.7720, 0.372833, 1.1943, 1.0353, 1.0946)]
    [InlineData(0.80, 0.9140, 0.7406, 0.455858, 1.2176, 1.0219, 1.1111)]
    [InlineData(0.85, 0.9476, 0.7072, 0.534681, 1.2416, 1.0133, 1.1354)]
    [InlineData(0.90, 0.9690, 0.6717, 0.607269, 1.2665, 1.0078, 1.1649)]
    [InlineData(0.95, 0.9822, 0.6342, 0.672515, 1.2921, 1.0045, 1.1979)]
    [InlineData(1.00, 0.9901, 0.5947, 0.730000, 1.3184, 1.0025, 1.2331)]
    [InlineData(1.05, 0.9946, 0.5532, 0.779794, 1.3452, 1.0013, 1.2695)]
    public void CountsMatchTableOne(
        double split, double quickRight, double quickLeft, double share, double left, double right, double trials)
    {
        const int Draws = 300_000;
        var law = Kolmogorov.BySeries(split);
        Assert.Equal(trials, law.ExpectedTrials, 5e-5);

        // A plain draw at the same position tells which side's counter to use.
        RandomStream plain = Seeds.Stream("table 1"), counted = Seeds.Stream("table 1");
        DrawCounter below = new(), above = new();
        for (int i = 0; i < Draws; i++)
        {
            double x = law.Sample(plain);
            Assert.True(x == law.Sample(counted, x <= split ? below : above));
        }

        Check.Share("left", below.Draws, Draws, share).AssertPassed();
        Check.Trials(below.Trials, below.Draws, left).AssertPassed();
        Check.Trials(above.Trials, above.Draws, right).AssertPassed();
        Check.Share("quick, left", below.QuickAcceptances, below.Trials, quickLeft).AssertPassed();
        Check.Share("quick, right", above.QuickAcceptances, above.Trials, quickRight).AssertPassed();
        Assert.True(below.Terms >= below.Trials - below.QuickAcceptances);
    }

    [Fact]
    public void TheDefaultMethodCountsItsTrials()
    {
        RandomStream plain = Seeds.Stream("table trials"), counted = Seeds.Stream("table trials");
        var counter = new DrawCounter();
        for (int i = 0; i < 1_000_000; i++)
            Assert.True(Law.Sample(plain) == Law.Sample(counted, counter));
        Check.Trials(counter.Trials, counter.Draws, Law.ExpectedTrials).AssertPassed();
    }

    [Fact]
    public void TermsDecreaseAndSumToTheDensityAtEverySplit()
    {
        for (double x = 0.58; x <= 1.25; x += 0.01)
        {
            double gamma = Math.PI * Math.PI / (8 * x * x);
            double leftHat = Math.Sqrt(2 * Math.PI) * 2 * gamma * Math.Exp(-gamma) / (x * x);
            Assert.Equal(Law.Pdf(x), leftHat * Sum(new KolmogorovSeries.LeftTerms(gamma)), 1e-14);
            Assert.Equal(Law.Pdf(x), 8 * x * Math.Exp(-2 * x * x) * Sum(new KolmogorovSeries.RightTerms(x * x)), 1e-14);
        }

        static double Sum(ITerms series)
        {
            double[] terms = [1, .. Enumerable.Range(1, 12).Select(series.Term)];
            Assert.Equal(terms.OrderDescending(), terms);
            return terms.Select((term, n) => n % 2 == 0 ? term : -term).Sum();
        }
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(0.577)]
    [InlineData(1.26)]
    [InlineData(-0.75)]
    [InlineData(double.PositiveInfinity)]
    public void RefusesASplitOutOfRange(double split) => Assert.Contains(
        "from 0.58 to 1.25",
        Assert.Throws<ArgumentOutOfRangeException>(nameof(split), () => Kolmogorov.BySeries(split)).Message);

    [Fact]
    public void RefusesAnUnknownMethod() =>
        Assert.Throws<ArgumentOutOfRangeException>("method", () => new Kolmogorov((KolmogorovMethod)2));

    /// <summary>The misprint misplaces a mass of 2e^(−18c²), so it shows at the table's lowest split.</summary>
    [Theory]
    [InlineData(-1, true)]
    [InlineData(1, false)]
    public void TheHarnessFailsTheMisprintedSign(int sign, bool passes)
    {
        const double Split = 0.6;
        var exponential = new Exponential();
        SamplerCase sampler = SamplerCase.Of("sign of the right series", Draw, LimitLawCases.Reference(Law));
        Assert.Equal(passes, SamplerHarness.Judge(sampler with { Draws = 4_000_000 }).Passed);

        double Draw(Random random)
        {
            double x = Law.Sample(random);
            if (x <= Split)
                return x;
            while (true)
            {
                double square = Split * Split + exponential.Sample(random) / 2;
                if (Accepts(random.NextDouble(), new KolmogorovSeries.RightTerms(square)))
                    return Math.Sqrt(square);
            }
        }

        bool Accepts(double level, KolmogorovSeries.RightTerms terms)
        {
            double sum = 0;
            for (int n = 1; ; n += 2)
            {
                sum += terms.Term(n);
                if (level >= sum)
                    return true;
                sum += sign * terms.Term(n + 1);
                if (level < sum)
                    return false;
            }
        }
    }

    [Fact]
    public void KuiperIsTheRootOfASumOfSquaresAndNotASum()
    {
        ReferenceLaw kuiper = LimitLawCases.Reference(new Kuiper());
        SamplerHarness.Judge(SamplerCase.Of("V² = K1² + K2²", r => double.Hypot(Law.Sample(r), Law.Sample(r)), kuiper))
            .AssertPassed();
        SamplerHarness.Judge(SamplerCase.Of("V = K1 + K2", r => Law.Sample(r) + Law.Sample(r), kuiper)).AssertFailed();
    }
}
