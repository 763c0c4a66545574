using Variates.Tests.Cases;
using Variates.Tests.Harness;

namespace Variates.Tests.Techniques;

public class SeriesTests
{
    private const int Draws = 300_000;

    private static readonly RejectionOptions Checked = new() { Check = true };

    [Fact]
    public void CheckingReportsTermsThatDoNotDecrease()
    {
        static double Term(double x, int n) => n == 3 ? x : x / (n * n * n);
        SamplingException error = Fails(Technique.AlternatingSeries(new Uniform(), Term, Checked), "do not decrease");
        Assert.Equal(Technique.FromFunction(new Uniform().Sample).Sample(new RandomStream(1)), error.X);
        Assert.Contains(
            "term 3", Fails(Technique.ExponentialSeries(new Uniform(), Term, Checked), "do not decrease").Message);
    }

    [Fact]
    public void CheckingReportsImpossibleBounds()
    {
        Fails(Technique.ConvergingSeries(new Uniform(), _ => 1, (_, n) => (0.1 * n, 0.5), Checked), "cross");
        Fails(Technique.ConvergingSeries(new Uniform(), _ => 1, (_, _) => (2, 2), Checked), "envelope is below");
    }

    [Fact]
    public void CheckingChangesNoVariateAndNoCount()
    {
        Assert.Equal(
            Run(Technique.AlternatingSeries(SeriesCases.UpToHalf, SeriesCases.Power)),
            Run(Technique.AlternatingSeries(SeriesCases.UpToHalf, SeriesCases.Power, Checked)));
        Assert.Equal(
            Run(Technique.ConvergingSeries(SeriesCases.UpToHalf, _ => 1, SeriesCases.Bounds)),
            Run(Technique.ConvergingSeries(SeriesCases.UpToHalf, _ => 1, SeriesCases.Bounds, Checked)));

        static (double Sum, long Terms) Run(RejectionSampler sampler)
        {
            var (random, counter) = (new RandomStream(1), new DrawCounter());
            return (Enumerable.Range(0, 1000).Sum(_ => sampler.Sample(random, counter)), counter.Terms);
        }
    }

    [Fact]
    public void ASeriesThatNeverDecidesThrows()
    {
        Fails(Technique.AlternatingSeries(new Uniform(), (_, _) => 1), "1000000 terms");
        Fails(Technique.ExponentialSeries(new Uniform(), (_, _) => 100, new() { MaxTerms = 7 }), "7 terms");
        Fails(Technique.ConvergingSeries(new Uniform(), _ => 1, (_, _) => (0, 1), new() { MaxTerms = 7 }), "7 terms");
        Assert.Throws<ArgumentOutOfRangeException>("MaxTerms", () => new RejectionOptions { MaxTerms = 0 });
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(-1)]
    [InlineData(double.PositiveInfinity)]
    public void ABadTermThrowsInAnyMode(double term) =>
        Fails(Technique.AlternatingSeries(new Uniform(), (_, _) => term), "Term 1");

    [Fact]
    public void TermsAreCounted()
    {
        int calls = 0;
        DrawCounter counter = Count(Technique.AlternatingSeries(SeriesCases.UpToHalf, (x, n) =>
        {
            calls++;
            return SeriesCases.Power(x, n);
        }));
        Assert.Equal(calls, counter.Terms);
        Check.Trials(counter.Trials, Draws, 0.5 / Math.Log(1.5)).AssertPassed();
    }

    [Fact]
    public void TheExamplesTakeTheirExpectedTrials()
    {
        var exponential = Exponential.BySeries();
        var normal = new Normal(method: NormalMethod.Series);
        Assert.Equal(1.241593, exponential.ExpectedTrials, 1e-6);
        Assert.Equal(1.282, normal.ExpectedTrials, 1e-3);
        Check.Trials(Count(exponential).Trials, Draws, exponential.ExpectedTrials).AssertPassed();
        Check.Trials(Count(normal).Trials, Draws, normal.ExpectedTrials).AssertPassed();
        Check.Trials(Count(new RaabGreen(RaabGreenMethod.Rejection)).Trials, Draws, 2).AssertPassed();
    }

    [Fact]
    public void RgaNeedsASecondRoundAsOftenAsThePaperSays()
    {
        var (law, random, counter) = (new RaabGreen(), Seeds.Stream("second round"), new DrawCounter());
        int secondRounds = 0;
        for (int i = 0; i < Draws; i++)
        {
            long before = counter.Terms;
            law.Sample(random, counter);
            secondRounds += counter.Terms - before > 2 ? 1 : 0;
        }

        Assert.Equal(Draws, counter.Trials);
        Check.Share("second round", secondRounds, Draws, Math.Pow(Math.PI, 4) / 3840).AssertPassed();
    }

    [Fact]
    public void CountingChangesNoVariateOfTheExamples()
    {
        Sampler[] laws = [new Normal(1, 2), new Normal(1, 2, NormalMethod.Series), new Exponential(2),
            Exponential.BySeries(2), new RaabGreen()];
        foreach (Sampler law in laws)
        {
            var (plain, counted, counter) = (new RandomStream(1), new RandomStream(1), new DrawCounter());
            for (int i = 0; i < 2000; i++)
                Assert.Equal(law.Sample(plain), ((ICountingSampler)law).Sample(counted, counter));
        }
    }

    [Fact]
    public void RaabGreenMatchesTheTable()
    {
        var law = new RaabGreen();
        double[][] rows = [.. DataTable.Rows("limit-laws.csv").Where(row => row[0] == "raab-green")
            .Select(row => row[1..].Select(DataTable.Number).ToArray())];
        Assert.NotEmpty(rows);
        foreach (double[] row in rows)
        {
            double x = row[0];
            Assert.Equal(1, law.Pdf(x) / row[1], 1e-14);
            Assert.Equal(1, law.Cdf(x) / row[2], 1e-14);
            Assert.Equal(1, law.Survival(x) / row[3], 1e-14);
            Assert.Equal(x, x < 0 ? law.Quantile(row[2]) : law.InverseSurvival(row[3]), 1e-14);
        }
    }

    private static DrawCounter Count(ICountingSampler sampler)
    {
        var (random, counter) = (Seeds.Stream(sampler.GetType().Name), new DrawCounter());
        for (int i = 0; i < Draws; i++)
            sampler.Sample(random, counter);
        return counter;
    }

    private static SamplingException Fails(Sampler sampler, string cause)
    {
        var error = Assert.Throws<SamplingException>(() => sampler.Sample(new RandomStream(1)));
        Assert.Contains(cause, error.Message);
        return error;
    }
}
