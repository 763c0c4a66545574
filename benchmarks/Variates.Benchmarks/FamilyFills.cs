using System.Globalization;
using BenchmarkDotNet.Attributes;
using Peer = MathNet.Numerics.Distributions;

namespace Variates.Benchmarks;

/// <summary>The laws made of gamma variates. Times for Dirichlet are for one part of a vector.</summary>
public class FamilyFills : Workload
{
    private Action _mathNet = null!;
    private Action _fill = null!;

    // Math.NET makes chi-squared and F from squared normals at whole degrees of freedom, and from gamma variates
    // otherwise.
    [Params(
        "chi-squared 1", "chi-squared 5", "chi-squared 5.5",
        "beta 2 5", "beta 0.5 0.5", "beta 0.01 3", "t 5", "t 1", "F 5 10", "F 1 1", "F 5.5 10.5", "F 0.5 10.5",
        "Dirichlet 1 2 3 4", "Dirichlet 0.1 0.2 0.3 0.4")]
    public string Case { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        string[] parts = Case.Split(' ');
        double[] p = [.. parts.Skip(1).Select(part => double.Parse(part, CultureInfo.InvariantCulture))];
        (_fill, _mathNet) = parts[0] switch
        {
            "chi-squared" => Pair(new ChiSquared(p[0]), () => Peer.ChiSquared.Samples(Unseeded, Values, p[0])),
            "beta" => Pair(new Beta(p[0], p[1]), () => Peer.Beta.Samples(Unseeded, Values, p[0], p[1])),
            "t" => Pair(new StudentT(p[0]), () => Peer.StudentT.Samples(Unseeded, Values, 0, 1, p[0])),
            "F" => Pair(new FisherF(p[0], p[1]), () => Peer.FisherSnedecor.Samples(Unseeded, Values, p[0], p[1])),
            "Dirichlet" => Pair(new Dirichlet(p), new Peer.Dirichlet(p, Unseeded)),
            _ => throw new InvalidOperationException($"No law is named {parts[0]}."),
        };
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void MathNet() => _mathNet();

    [Benchmark(OperationsPerInvoke = Count)]
    public void Fill() => _fill();

    private (Action, Action) Pair(Sampler law, Action peer) => (() => law.Fill(Stream, Values), peer);

    private (Action, Action) Pair(Dirichlet law, Peer.Dirichlet peer)
    {
        return (() => law.Fill(Stream, Values), FillByPeer);

        // Math.NET has no bulk call for this law.
        void FillByPeer()
        {
            for (int i = 0; i < Count; i += law.Dimension)
                peer.Sample().CopyTo(Values, i);
        }
    }
}
