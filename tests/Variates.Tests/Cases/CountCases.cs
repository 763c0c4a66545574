using Variates.Tests.Harness;
using Variates.Tests.Reference;
using static System.FormattableString;

namespace Variates.Tests.Cases;

/// <summary>
/// Both Poisson methods and their switch, counts on both sides of 2^53, and gammas with and without a boost.
/// </summary>
internal sealed class CountCases : ICaseFamily
{
    private const long Draws = 200_000;

    public IEnumerable<SamplerCase> Cases() =>
    [
        .. new[] { 0.01, 0.5, 4.5, Math.BitDecrement(32), 32, 100.5, 5000.25, 2.2e9, 1e14, 1e16, 1e17, 9e18 }
            .Select(mean => Case(mean)),
        Case(5, 0.5),
        Case(5, 0.9),
        Case(0.3, 0.02),
        Case(1, 0.03),
        Case(200.5, 0.25),
        Case(2.5, 1e-15),
        Case(1e18, 0.25),
    ];

    private static SamplerCase Case(double mean)
    {
        string name = Invariant($"poisson mean={mean}");
        return SamplerCase.Of(name, new Poisson(mean), CountLaws.Poisson(mean)) with { Draws = Draws };
    }

    private static SamplerCase Case(double successes, double probability)
    {
        string name = Invariant($"negative-binomial successes={successes} probability={probability}");
        ReferenceLaw law = CountLaws.NegativeBinomial(successes, probability);
        return SamplerCase.Of(name, new NegativeBinomial(successes, probability), law) with { Draws = Draws };
    }
}
