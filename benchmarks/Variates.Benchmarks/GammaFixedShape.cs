using BenchmarkDotNet.Attributes;
using MathNetGamma = MathNet.Numerics.Distributions.Gamma;

namespace Variates.Benchmarks;

public class GammaFixedShape : Workload
{
    private Gamma _gamma = null!;
    private Gamma[] _several = [];

    [Params(0.001, 0.01, 0.5, 1, 1.5, 2.5, 50.5)]
    public double Shape { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        _gamma = new Gamma(Shape);
        _several = [.. Enumerable.Range(1, 4).Select(scale => new Gamma(Shape, scale))];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void MathNet() => MathNetGamma.Samples(Unseeded, Values, Shape, 1);

    [Benchmark(OperationsPerInvoke = Count)]
    public void Fill() => _gamma.Fill(Stream, Values);

    [Benchmark(OperationsPerInvoke = Count)]
    public void FillsOf64()
    {
        for (int i = 0; i < Count; i += 64)
            _gamma.Fill(Stream, Values.AsSpan(i, 64));
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void OneAtATime()
    {
        foreach (ref double value in Values.AsSpan())
            value = _gamma.Sample(Stream);
    }

    /// <summary>Four laws in turn, which keeps the stream from drawing ahead.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public void LawsInTurn()
    {
        for (int i = 0; i < Count; i++)
            Values[i] = _several[i & 3].Sample(Stream);
    }
}
