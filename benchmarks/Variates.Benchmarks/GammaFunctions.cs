using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using MathNetGamma = MathNet.Numerics.Distributions.Gamma;

namespace Variates.Benchmarks;

/// <summary>
/// The cdf at variates of the law itself, and the quantile at uniform probabilities. Variates below 1e-14 are left out:
/// Math.NET does not compute the cdf there, but returns 0.
/// </summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory, BenchmarkLogicalGroupRule.ByParams)]
public class GammaFunctions : Workload
{
    private const int Calls = 256;

    private Gamma _gamma = null!;
    private double[] _points = [];
    private double[] _probabilities = [];

    [Params(0.01, 0.5, 1, 2.5, 10, 50.5, 1e4, 1e6)]
    public double Shape { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        _gamma = new Gamma(Shape);
        _points = [.. Draw(_gamma, x => x).Where(x => x > 1e-14).Take(Calls)];
        _probabilities = Draw(new Uniform(), p => p)[..Calls];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Calls)]
    [BenchmarkCategory("cdf")]
    public double MathNetCdf() => _points.Sum(x => MathNetGamma.CDF(Shape, 1, x));

    [Benchmark(OperationsPerInvoke = Calls)]
    [BenchmarkCategory("cdf")]
    public double Cdf() => _points.Sum(x => _gamma.Cdf(x));

    [Benchmark(Baseline = true, OperationsPerInvoke = Calls)]
    [BenchmarkCategory("quantile")]
    public double MathNetQuantile() => _probabilities.Sum(p => MathNetGamma.InvCDF(Shape, 1, p));

    [Benchmark(OperationsPerInvoke = Calls)]
    [BenchmarkCategory("quantile")]
    public double Quantile() => _probabilities.Sum(p => _gamma.Quantile(p));
}
