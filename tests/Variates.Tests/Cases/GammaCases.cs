using Variates.Tests.Harness;
using Variates.Tests.Reference;
using static System.FormattableString;

namespace Variates.Tests.Cases;

/// <summary>The default gamma method.</summary>
internal sealed class GammaCases : ICaseFamily
{
    private static readonly double[] Shapes =
        [0.1, 0.5, Math.BitDecrement(1), 1, Math.BitIncrement(1), 1.5, 2.5, 50.5, 1e6, 1e16];

    private static readonly double[] LogShapes = [1e-300, 1e-6, 0.001, 0.1, 0.5, 1, 2.5, 1e6, 1e16];

    public IEnumerable<SamplerCase> Cases() =>
    [
        .. Shapes.Select(a =>
            SamplerCase.Of(Invariant($"gamma shape={a}"), new Gamma(a), ReferenceLaws.Gamma(a))
                with { Draws = 2_000_000 }),
        .. LogShapes.Select(a =>
            SamplerCase.OfLog(Invariant($"log gamma shape={a}"), new Gamma(a), ReferenceLaws.LogGamma(a))
                with { Draws = 1_000_000 }),
        SamplerCase.Of("gamma shape=0.3 scale=7", new Gamma(0.3, 7), ReferenceLaws.Gamma(0.3, 7)),
        SamplerCase.Of("gamma shape=2 rate=3", Gamma.FromRate(2, 3), ReferenceLaws.Gamma(2, 1.0 / 3)),
        SamplerCase.Of("gamma shape=2.5 scale=3 location=-4", new Gamma(2.5, 3, -4), ReferenceLaws.Gamma(2.5, 3, -4)),
        SamplerCase.OfLog(
            "log gamma shape=0.3 scale=1e-300", new Gamma(0.3, 1e-300), ReferenceLaws.LogGamma(0.3, 1e-300)),
        SamplerCase.OfLog(
            "log gamma shape=50.5 scale=1e308", new Gamma(50.5, 1e308), ReferenceLaws.LogGamma(50.5, 1e308)),
    ];
}
