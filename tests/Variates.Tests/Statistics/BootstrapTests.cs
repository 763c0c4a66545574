using Variates.Tests.Harness;
using static Variates.Tests.Statistics.GoodnessOfFitTests;

namespace Variates.Tests.Statistics;

public class BootstrapTests
{
    internal static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void EveryTestHoldsItsLevelAgainstAFittedGammaWhereThePlainPValueDoesNot()
    {
        const int Samples = 2000;
        var (law, random, data) = (new Gamma(2), new RandomStream(1), new double[100]);
        var results = new List<GoodnessOfFitResult>();
        int plainRejections = 0;
        for (ulong seed = 0; seed < Samples; seed++)
        {
            law.Fill(random, data);
            results.AddRange(Run(data, seed, new() { Replicates = 19, MaxDegreeOfParallelism = 1 }));
            plainRejections += GoodnessOfFit.Test(data, FitGamma(data)).PValue <= 0.05 ? 1 : 0;
        }

        foreach (var test in results.GroupBy(result => result.Test))
            Check.Share($"{test.Key}", test.Count(result => result.PValue <= 0.05), Samples, 0.05).AssertPassed();
        Assert.InRange(plainRejections, 0, Samples / 200);
    }

    [Fact]
    public void TheStatisticAgreesWithSciPy() =>
        Assert.Equal(0.11148732992903554, Run(Times, 1, new())[(int)GoodnessOfFitTest.AndersonDarling].Statistic, 1e-9);

    [Fact]
    public void TheResultDependsOnTheSeedAndNotOnTheThreads()
    {
        var results = Run(Times, 1, new() { MaxDegreeOfParallelism = 1 });
        Assert.Equal(results, Run(Times, 1, new() { MaxDegreeOfParallelism = 5 }));
        Assert.Equal(results, Run(Times, 1, new() { MaxDegreeOfParallelism = -1 }));
        Assert.NotEqual(results, Run(Times, 2, new() { MaxDegreeOfParallelism = 1 }));
        Assert.All(results, result => Assert.Equal((PValueMethod.Bootstrap, 999), (result.Method, result.Replicates)));
    }

    [Fact]
    public void UnfittableReplicatesAreCountedAndNotDrawnAgain()
    {
        var law = new Gamma(0.005);
        IContinuousDistribution Refit(ReadOnlySpan<double> sample) =>
            sample.Contains(0) ? throw new ArgumentException("A zero.") : law;

        GoodnessOfFitResult result = GoodnessOfFit.Bootstrap(Times, Refit, 1, null, Token)[0];

        Assert.Equal(999, result.Replicates + result.UnfittableReplicates);
        double share = 1 - Math.Pow(law.Survival(double.Epsilon), Times.Length);
        Check.Share("unfittable", result.UnfittableReplicates, 999, share).AssertPassed();
        Assert.Equal(1.0 / (1 + result.Replicates), result.PValue);

        double[] many = [.. Enumerable.Repeat(1.0, 2000)];
        var error = Assert.Throws<ArgumentException>(
            () => GoodnessOfFit.Bootstrap(many, Refit, 1, new() { Replicates = 30 }, Token));
        Assert.StartsWith("Only 0 of 30 samples", error.Message);
    }

    [Fact]
    public void AnyOtherFailureOfTheFitComesThrough()
    {
        int calls = 0;
        Assert.Throws<FormatException>(() => GoodnessOfFit.Bootstrap(
            Times, _ => Interlocked.Increment(ref calls) > 3 ? throw new FormatException() : new Normal(),
            1, null, Token));
    }

    [Fact]
    public void ProgressRisesToOneAndCancellationStopsIt()
    {
        var shares = new List<double>();
        Run(Times, 1, new() { Replicates = 4, MaxDegreeOfParallelism = 3, Progress = new Listener(shares.Add) });
        Assert.Equal([0.25, 0.5, 0.75, 1], shares);

        using var source = new CancellationTokenSource();
        var endless = new BootstrapOptions { Replicates = int.MaxValue, Progress = new Listener(_ => source.Cancel()) };
        Assert.Throws<OperationCanceledException>(
            () => GoodnessOfFit.Bootstrap(Times, FitGamma, 1, endless, source.Token));
    }

    private static Gamma FitGamma(ReadOnlySpan<double> sample) => Fit.Gamma(sample).Distribution;

    private static IReadOnlyList<GoodnessOfFitResult> Run(double[] data, ulong seed, BootstrapOptions options) =>
        GoodnessOfFit.Bootstrap(data, FitGamma, seed, options, Token);

    private sealed class Listener(Action<double> action) : IProgress<double>
    {
        public void Report(double value) => action(value);
    }
}
