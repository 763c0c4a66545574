using BenchmarkDotNet.Attributes;
using MathNetGamma = MathNet.Numerics.Distributions.Gamma;

namespace Variates.Benchmarks;

/// <summary>PG(1, z) with a normal z for each element, against one gamma draw.</summary>
public class PolyaGammaFill : Workload
{
    private double[] _tilts = [];

    [Params(1, 3)]
    public double TiltDeviation { get; set; }

    [GlobalSetup]
    public void SetUp() => _tilts = Draw(new Normal(), z => TiltDeviation * z);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void MathNet() => MathNetGamma.Samples(Unseeded, Values, 2.5, 1);

    [Benchmark(OperationsPerInvoke = Count)]
    public void Fill() => PolyaGamma.Fill(Stream, shape: 1, _tilts, Values);

    [Benchmark(OperationsPerInvoke = Count)]
    public void OneAtATime()
    {
        for (int i = 0; i < Count; i++)
            Values[i] = PolyaGamma.Sample(Stream, 1, _tilts[i]);
    }
}
