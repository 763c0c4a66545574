using BenchmarkDotNet.Attributes;
using MathNetGamma = MathNet.Numerics.Distributions.Gamma;

namespace Variates.Benchmarks;

public class NamedMethods : Workload
{
    private Gamma _gamma = null!;

    [Params("GB 2.5", "GB 50.5", "MS 2.5", "MS 50.5", "Minh 2.5", "Minh 50.5", "MT 0.5", "MT 2.5", "GD 2.5",
        "GD 50.5", "RGS 0.1", "RGS 0.5")]
    public string Case { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        string[] parts = Case.Split(' ');
        GammaMethod method = GammaMethodInfo.All.Single(info => info.Abbreviation == parts[0]).Method;
        _gamma = new Gamma(double.Parse(parts[1], System.Globalization.CultureInfo.InvariantCulture), method: method);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void MathNet() => MathNetGamma.Samples(Unseeded, Values, _gamma.Shape, 1);

    [Benchmark(OperationsPerInvoke = Count)]
    public void Fill() => _gamma.Fill(Stream, Values);
}
