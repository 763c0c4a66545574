using BenchmarkDotNet.Attributes;
using MathNetGamma = MathNet.Numerics.Distributions.Gamma;

namespace Variates.Benchmarks;

public class GammaVaryingShape : Workload
{
    private double[] _shapes = [];

    [Params("1 to 21", "exp(normal)")]
    public string Shapes { get; set; } = "";

    [GlobalSetup]
    public void SetUp() =>
        _shapes = Shapes == "1 to 21" ? Draw(new Uniform(), u => 1 + 20 * u) : Draw(new Normal(), Math.Exp);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void MathNet()
    {
        for (int i = 0; i < Count; i++)
            Values[i] = MathNetGamma.Sample(Unseeded, _shapes[i], 1);
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void Fill() => Gamma.Fill(Stream, _shapes, Values);

    [Benchmark(OperationsPerInvoke = Count)]
    public void OneAtATime()
    {
        for (int i = 0; i < Count; i++)
            Values[i] = Gamma.Sample(Stream, _shapes[i]);
    }
}
