using System.Globalization;
using BenchmarkDotNet.Attributes;
using MathNetDistributions = MathNet.Numerics.Distributions;

namespace Variates.Benchmarks;

public class CountFills : Workload
{
    private readonly int[] _narrow = new int[Count];
    private readonly long[] _counts = new long[Count];
    private DiscreteDistribution _law = null!;
    private MathNetDistributions.IDiscreteDistribution _peer = null!;

    [Params(
        "Poisson 0.01", "Poisson 0.5", "Poisson 5", "Poisson 30", "Poisson 50", "Poisson 1e6", "NB 5 0.5",
        "NB 0.5 0.1", "NB 10 0.2")]
    public string Case { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        double[] values = [.. Case.Split(' ').Skip(1).Select(part => double.Parse(part, CultureInfo.InvariantCulture))];
        if (values is [double mean])
        {
            _law = new Poisson(mean);
            _peer = new MathNetDistributions.Poisson(mean, Unseeded);
        }
        else
        {
            _law = new NegativeBinomial(values[0], values[1]);
            _peer = new MathNetDistributions.NegativeBinomial(values[0], values[1], Unseeded);
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void MathNet() => _peer.Samples(_narrow);

    [Benchmark(OperationsPerInvoke = Count)]
    public void Fill() => _law.Fill(Stream, _counts);
}
