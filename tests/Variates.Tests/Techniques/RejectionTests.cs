using Variates.Tests.Harness;
using static System.FormattableString;

namespace Variates.Tests.Techniques;

public class RejectionTests
{
    private static readonly RejectionOptions Checking = new() { Check = true };

    [Fact]
    public void CountingGivesTheSameVariatesAndTheExpectedTrials()
    {
        RejectionSampler sampler = Technique.Rejection(new Uniform(), x => x * (1 - x), _ => 0.25);
        var random = new RandomStream(1);
        var counter = new DrawCounter();
        double[] plain = Draw(sampler);
        Assert.Equal(plain, plain.Select(_ => sampler.Sample(random, counter)).ToArray());
        Assert.Equal(plain.Length, counter.Draws);
        Assert.Equal(2 * counter.Trials, counter.Uniforms);
        Check.Trials(counter.Trials, counter.Draws, 1.5).AssertPassed();
    }

    [Fact]
    public void ASqueezeSavesCallsAndChangesNoVariate()
    {
        int calls = 0;
        double[] plain = Draw(Technique.Rejection(new Uniform(), Density, _ => 1));
        int plainCalls = calls;
        calls = 0;
        Assert.Equal(plain, Draw(Technique.Rejection(new Uniform(), Density, _ => 1, x => 1 - x)));
        Check.Share("density calls", calls, plainCalls, 0.5).AssertPassed();
        Assert.Equal(plain, Draw(Technique.Rejection(new Uniform(), Density, _ => 1, x => 1 - x, Checking)));

        double Density(double x)
        {
            calls++;
            return 1 - x * x;
        }
    }

    [Theory]
    [InlineData(1e-200, 0.9, 0, "envelope is below")]
    [InlineData(1, 0.9, 0, "envelope is below")]
    [InlineData(1, 1, 1.001, "squeeze is above")]
    public void CheckingReportsABrokenBoundAndItsX(double scale, double envelope, double squeeze, string cause)
    {
        SamplingException error = Failure(Build(Checking), cause);
        Assert.InRange(error.X!.Value, 0.9, 1);
        Assert.Contains(Invariant($"x = {error.X}"), error.Message);
        Assert.All(Draw(Build(null)), x => Assert.InRange(x, 0, 1));

        Sampler Build(RejectionOptions? options) => Technique.Rejection(
            new Uniform(), x => scale * x, _ => scale * envelope, x => x > 0.9 ? squeeze * x : 0, options);
    }

    [Fact]
    public void CheckingToleratesRounding()
    {
        Sampler tight = Technique.Rejection(
            new Exponential(), x => Math.Exp(-x), x => 1 / Math.Exp(x), x => Math.Pow(Math.E, -x), Checking);
        Assert.Equal(Draw(Technique.FromFunction(new Exponential().Sample)), Draw(tight));
    }

    [Theory]
    [InlineData(double.NaN, 1, 1, 0, "proposal")]
    [InlineData(0.5, double.NaN, 1, 0, "density(x)")]
    [InlineData(0.5, -1, 1, 0, "density(x)")]
    [InlineData(0.5, 1, double.NaN, 0, "envelope(x)")]
    [InlineData(0.5, 1, -1, 0, "envelope(x)")]
    [InlineData(0.5, 1, 1, double.NaN, "squeeze(x)")]
    public void BadValuesAreAlwaysErrors(double x, double density, double envelope, double squeeze, string name)
    {
        SamplingException error = Failure(Technique.Rejection(_ => x, _ => density, _ => envelope, _ => squeeze), name);
        Assert.Equal(double.IsNaN(x) ? null : x, error.X);
    }

    [Fact]
    public void ASamplerThatNeverAcceptsStopsAtTheLimit()
    {
        int trials = 0;
        Failure(Technique.Rejection(_ => ++trials, _ => 0, _ => 0, options: new() { MaxTrials = 25 }), "25 trials");
        Assert.Equal(25, trials);
        Failure(Technique.Rejection(new Uniform(), _ => 0, _ => 1), "1000000 trials");
        Assert.Throws<ArgumentOutOfRangeException>("MaxTrials", () => new RejectionOptions { MaxTrials = 0 });
    }

    private static double[] Draw(Sampler sampler)
    {
        var values = new double[10_000];
        sampler.Fill(new RandomStream(1), values);
        return values;
    }

    private static SamplingException Failure(Sampler sampler, string cause)
    {
        SamplingException error = Assert.Throws<SamplingException>(() => Draw(sampler));
        Assert.Contains(cause, error.Message);
        return error;
    }
}
