using BenchmarkDotNet.Attributes;

namespace Variates.Benchmarks;

/// <summary>Fills of the limit laws, against the gamma fill at shape 2.5.</summary>
public class LimitLaws : Workload
{
    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void Gamma() => new Gamma(2.5).Fill(Stream, Values);

    [Benchmark(OperationsPerInvoke = Count)]
    public void Kolmogorov() => new Kolmogorov().Fill(Stream, Values);

    [Benchmark(OperationsPerInvoke = Count)]
    public void KolmogorovBySeries() => new Kolmogorov(KolmogorovMethod.Series).Fill(Stream, Values);

    [Benchmark(OperationsPerInvoke = Count)]
    public void Smirnov() => new Smirnov().Fill(Stream, Values);

    [Benchmark(OperationsPerInvoke = Count)]
    public void Kuiper() => new Kuiper().Fill(Stream, Values);

    [Benchmark(OperationsPerInvoke = Count)]
    public void Watson() => new Watson().Fill(Stream, Values);

    [Benchmark(OperationsPerInvoke = Count)]
    public void CramerVonMises() => new CramerVonMises().Fill(Stream, Values);

    [Benchmark(OperationsPerInvoke = Count)]
    public void AndersonDarling() => new AndersonDarling().Fill(Stream, Values);
}
