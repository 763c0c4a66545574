using Variates.Tests.Harness;
using Variates.Tests.Reference;

namespace Variates.Tests.Cases;

/// <summary>The laws that are a function of one gamma variate.</summary>
internal sealed class GammaRelativeCases : ICaseFamily
{
    public IEnumerable<SamplerCase> Cases() =>
    [
        SamplerCase.Of("chi-squared df=1", new ChiSquared(1), ReferenceLaws.Gamma(0.5, 2)),
        SamplerCase.Of("chi-squared df=1e6", new ChiSquared(1e6), ReferenceLaws.Gamma(5e5, 2)),
        SamplerCase.OfLog("log chi-squared df=0.002", new ChiSquared(0.002), ReferenceLaws.LogGamma(0.001, 2)),
        SamplerCase.OfLog("log chi-squared df=1", new ChiSquared(1), ReferenceLaws.LogGamma(0.5, 2)),
        SamplerCase.Of("erlang stages=3 rate=4", Gamma.Erlang(3, 0.25), ReferenceLaws.Gamma(3, 0.25)),
        SamplerCase.Of("inverse gamma shape=3", new InverseGamma(3, 2), Inverse(3, 2)),
        SamplerCase.Of("inverse gamma shape=0.3", new InverseGamma(0.3, 1e-100), Inverse(0.3, 1e-100)),
        SamplerCase.OfLog(
            "log inverse gamma shape=0.001", new InverseGamma(0.001, 2),
            new() { Cdf = y => 1 - IncompleteGamma.LowerAtLog(0.001, Math.Log(2) - y) }),
    ];

    private static ReferenceLaw Inverse(double shape, double scale) =>
        new() { Cdf = x => 1 - IncompleteGamma.Lower(shape, scale / x), Lower = double.Epsilon };
}
