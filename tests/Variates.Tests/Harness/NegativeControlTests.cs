using MathNet.Numerics.Distributions;
using Variates.Tests.Reference;

namespace Variates.Tests.Harness;

/// <summary>The harness must fail samplers that are slightly wrong, and pass the same code without the slip.</summary>
public class NegativeControlTests
{
    private const double Shape = 2.5;
    private const double RightD = Shape - 1.0 / 3;

    private static readonly Normal StandardNormal = new();

    [Fact]
    public void PassesMarsagliaTsang() => JudgeMarsagliaTsang("right", RightD, StandardNormal.Sample).AssertPassed();

    [Fact]
    public void FailsDEqualToTheShape() => JudgeMarsagliaTsang("d = a", Shape, StandardNormal.Sample).AssertFailed();

    [Fact]
    public void FailsALogisticInPlaceOfTheNormal() =>
        JudgeMarsagliaTsang("logistic", RightD, random => Math.Log(1 / random.NextDouble() - 1) / 1.702).AssertFailed();

    [Fact]
    public void FailsAProposalThatIsNeverRejected() =>
        JudgeMarsagliaTsang("no test", RightD, StandardNormal.Sample, rejects: false).AssertFailed();

    [Theory]
    [InlineData(1e-300, 1.02e-300)]
    [InlineData(0.001, 0.00102)]
    [InlineData(2.5, 2.52)]
    [InlineData(1e16, 1.0000000002e16)]
    public void FailsANearbyShape(double shape, double drawn)
    {
        SamplerCase sampler = SamplerCase.OfLog("nearby shape", new Gamma(drawn), ReferenceLaws.LogGamma(shape));
        Assert.Contains("kolmogorov-smirnov", SamplerHarness.Judge(sampler).Failures);
    }

    [Fact]
    public void FailsAMissingTail() => Assert.Contains("tails", Failures(
        random => Math.Min(StandardNormal.Sample(random), 3.6), ReferenceLaws.Normal()));

    [Fact]
    public void FailsARippleInTheDensity() => Assert.Contains("chi-square", Failures(
        random => Ripple(random.NextDouble()), ReferenceLaws.Uniform));

    [Fact]
    public void FailsCorrelatedDrawsWithTheRightLaw()
    {
        double last = 0;
        Assert.Equal(["lag-one"], Failures(
            random => last = 0.02 * last + Math.Sqrt(1 - 0.02 * 0.02) * StandardNormal.Sample(random),
            ReferenceLaws.Normal()));
    }

    [Fact]
    public void FailsASingleNaN()
    {
        int count = 0;
        Assert.Contains("support", Failures(
            random => ++count == 100_000 ? double.NaN : random.NextDouble(), ReferenceLaws.Uniform));
    }

    [Theory]
    [InlineData(0.02, 1, "mean")]
    [InlineData(0, 1.015, "variance")]
    public void FailsOnMomentsAlone(double mean, double deviation, string failure) =>
        Assert.Equal([failure], Failures(new Normal(mean, deviation).Sample, new() { Moments = (0, 1) }));

    [Theory]
    [InlineData(0, 0.3, true)]
    [InlineData(0, 0.31, false)]
    [InlineData(1L << 60, 0.3, true)]
    [InlineData(1L << 60, 0.31, false)]
    public void JudgesCountsOfAnySize(long offset, double probability, bool passes)
    {
        ReferenceLaw law = ReferenceLaw.OfCounts(k => Binomial.CDF(0.3, 10, k), mean: 3, variance: 2.1);
        SamplerCase sampler = SamplerCase.Of(
            "counts", new Successes(offset, probability), law with { Origin = law.Origin + offset });
        Assert.Equal(passes, SamplerHarness.Judge(sampler with { Draws = 100_000 }).Passed);
    }

    [Fact]
    public void TellsObservedTrialsFromAWrongExpectation()
    {
        const int Variates = 200_000;
        RandomStream random = Seeds.Stream("trials");
        long trials = 0;
        for (int accepted = 0; accepted < Variates; trials++)
            accepted += random.NextDouble() < 0.8 ? 1 : 0;

        Check.Trials(trials, Variates, 1.25).AssertPassed();
        Assert.False(Check.Trials(trials, Variates, 1.265).Passed);
        Assert.False(Check.Trials(trials, Variates, 1.235).Passed);
    }

    private static double Ripple(double u) => u + 0.0005 * Math.Sin(60 * Math.PI * u);

    private static IEnumerable<string> Failures(Func<Random, double> sample, ReferenceLaw law) =>
        SamplerHarness.Judge(SamplerCase.Of("control", sample, law)).Failures;

    private static Verdict JudgeMarsagliaTsang(string name, double d, Func<Random, double> normal, bool rejects = true)
    {
        return SamplerHarness.Judge(SamplerCase.Of(name, Sample, ReferenceLaws.Gamma(Shape)));

        double Sample(Random random)
        {
            while (true)
            {
                double x = normal(random), root = 1 + x / (3 * Math.Sqrt(d)), v = root * root * root;
                if (v > 0 && (!rejects || Math.Log(random.NextDouble()) < x * x / 2 + d * (1 - v + Math.Log(v))))
                    return d * v;
            }
        }
    }

    /// <summary>An offset plus the successes in ten trials.</summary>
    private sealed class Successes(long offset, double probability) : ISampler<long>
    {
        public long Sample(Random random) => offset + Binomial.Sample(random, probability, 10);

        public void Fill(Random random, Span<long> destination)
        {
            foreach (ref long count in destination)
                count = Sample(random);
        }
    }
}
