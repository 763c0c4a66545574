using BenchmarkDotNet.Attributes;

namespace Variates.Benchmarks;

public class Threads : Workload
{
    private const int Length = 1 << 22;

    private readonly Gamma _gamma = new(2.5);
    private readonly double[] _values = new double[Length];

    [Benchmark(Baseline = true, OperationsPerInvoke = Length)]
    public void One() => _gamma.Fill(Stream, _values);

    [Benchmark(OperationsPerInvoke = Length)]
    public void Two() => _gamma.FillParallel(Stream, _values, new() { MaxDegreeOfParallelism = 2 });
}
