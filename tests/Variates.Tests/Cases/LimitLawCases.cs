using Variates.Tests.Harness;

namespace Variates.Tests.Cases;

/// <summary>The limit laws of the goodness-of-fit statistics.</summary>
internal sealed class LimitLawCases : ICaseFamily
{
    public static IReadOnlyDictionary<string, ContinuousDistribution> Laws { get; } =
        new Dictionary<string, ContinuousDistribution>
        {
            ["kolmogorov"] = new Kolmogorov(),
            ["smirnov"] = new Smirnov(),
            ["kuiper"] = new Kuiper(),
            ["watson"] = new Watson(),
            ["cramer-von-mises"] = new CramerVonMises(),
            ["anderson-darling"] = new AndersonDarling(),
        };

    /// <summary>A law's own functions may judge its draws, since a table of 50-digit values checks them.</summary>
    public static ReferenceLaw Reference(ContinuousDistribution law) =>
        new() { Cdf = law.Cdf, Moments = (law.Mean, Math.Sqrt(law.Variance)), Lower = double.Epsilon };

    public IEnumerable<SamplerCase> Cases() =>
    [
        .. Laws.Select(law => Case(law.Key, law.Value) with { Draws = 2_000_000 }),
        Case("kolmogorov series", new Kolmogorov(KolmogorovMethod.Series)),
        Case("kolmogorov series split=0.58", Kolmogorov.BySeries(0.58)) with { Draws = 2_000_000 },
        Case("kolmogorov series split=1.25", Kolmogorov.BySeries(1.25)),
    ];

    private static SamplerCase Case(string name, ContinuousDistribution law) =>
        SamplerCase.Of(name, law, Reference(law));
}
