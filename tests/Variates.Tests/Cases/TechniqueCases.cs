using Variates.Tests.Harness;
using Variates.Tests.Reference;

namespace Variates.Tests.Cases;

/// <summary>Users' laws, built with each general technique.</summary>
internal sealed class TechniqueCases : ICaseFamily
{
    public IEnumerable<SamplerCase> Cases()
    {
        Sampler exponential = Technique.Inversion(u => -ReproducibleMath.LogP1(-u));
        Sampler halfNormal = Technique.Rejection(
            new Exponential(),
            density: x => ReproducibleMath.Exp(-x * x / 2),
            envelope: x => ReproducibleMath.Exp(0.5 - x),
            squeeze: x => 1 - x * x / 2);
        Sampler ramp = Technique.Rejection(
            random => random.NextDouble(), x => x, _ => 1, options: new() { Check = true });
        Sampler normals = Technique.Mixture([5, 0, 2, 3], [new Normal(), ramp, new Normal(4, 2), new Normal(-3)]);
        Sampler nested = Technique.Mixture([1, 1], [halfNormal, Technique.Transformation(halfNormal, x => -x)]);
        Sampler erlang = Technique.Transformation(exponential, exponential, (x, y) => x + y);

        return
        [
            Case("inversion", exponential, ReferenceLaws.Gamma(1)),
            Case("transformation", Technique.Transformation(new Normal(), z => z * z), ReferenceLaws.Gamma(0.5, 2)),
            Case("transformation of two", erlang, ReferenceLaws.Gamma(2)),
            Case("rejection", ramp, new() { Cdf = x => x * x, Lower = 0, Upper = 1 }),
            Case("rejection with squeeze", halfNormal, new() { Cdf = x => 2 * Phi(x) - 1, Lower = 0 }),
            Case("mixture", normals, new() { Cdf = x => 0.5 * Phi(x) + 0.2 * Phi((x - 4) / 2) + 0.3 * Phi(x + 3) }),
            Case("nested", nested, ReferenceLaws.Normal()),
        ];
    }

    private static double Phi(double z) => ReferenceLaws.NormalCdf(z);

    private static SamplerCase Case(string name, Sampler sampler, ReferenceLaw law) =>
        SamplerCase.Of($"technique {name}", sampler, law) with { Draws = 200_000 };
}
