using Variates.Tests.Harness;
using Variates.Tests.Reference;

namespace Variates.Tests.Cases;

/// <summary>The uniform, normal and exponential laws. All else is built on them, so they get more draws.</summary>
internal sealed class BasicCases : ICaseFamily
{
    private const long ManyDraws = 5_000_000;

    public IEnumerable<SamplerCase> Cases() =>
    [
        SamplerCase.Of("uniform", new Uniform(), ReferenceLaws.Uniform) with { Draws = ManyDraws },
        SamplerCase.Of("normal", new Normal(), ReferenceLaws.Normal()) with { Draws = ManyDraws },
        SamplerCase.Of("normal mean=-3 sd=0.7", new Normal(-3, 0.7), ReferenceLaws.Normal(-3, 0.7)),
        SamplerCase.Of("exponential", new Exponential(), ReferenceLaws.Gamma(1)) with { Draws = ManyDraws },
        SamplerCase.Of("exponential scale=3", new Exponential(3), ReferenceLaws.Gamma(1, 3)),
        SamplerCase.Of("exponential rate=3", Exponential.FromRate(3), ReferenceLaws.Gamma(1, 1.0 / 3)),
        SamplerCase.OfLog("log exponential scale=3", new Exponential(3), ReferenceLaws.LogGamma(1, 3)),
    ];
}
