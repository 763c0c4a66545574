using MathNet.Numerics;

namespace Variates.Tests.Harness;

/// <summary>One statistical test and its p-value.</summary>
internal sealed record Check(string Name, double PValue)
{
    /// <summary>
    /// The chance that a correct sampler fails one check. With up to 10,000 checks in the suite, the family-wise
    /// false-alarm rate is at most 0.001.
    /// </summary>
    public const double Level = 1e-7;

    /// <summary>False for a p-value that is NaN, too.</summary>
    public bool Passed => PValue >= Level;

    /// <summary>A statistic that is standard normal if all is well; two-sided.</summary>
    public static Check Normal(string name, double z) => new(name, SpecialFunctions.Erfc(Math.Abs(z) / Math.Sqrt(2)));

    /// <summary>
    /// How often an event happened against its probability, by Chernoff's bound, which holds however rare the event.
    /// </summary>
    public static Check Share(string name, long hits, long count, double probability)
    {
        double divergence = Term(hits, count * probability) + Term(count - hits, count * (1 - probability));
        return new(name, Math.Min(1, 2 * Math.Exp(-divergence)));

        static double Term(long seen, double expected) => seen == 0 ? 0 : seen * Math.Log(seen / expected);
    }

    /// <summary>
    /// The trials that a rejection method took in all, against the expected number for one variate. The count for one
    /// variate must be geometric; Chernoff's bound is then the same as for a share of accepted trials.
    /// </summary>
    public static Check Trials(long trials, long variates, double expectedPerVariate) =>
        Share("trials", variates, trials, 1 / expectedPerVariate);

    /// <summary>
    /// Pearson's test. Neighbouring cells are pooled until the chi-square approximation can be trusted.
    /// </summary>
    public static Check ChiSquare(ReadOnlySpan<long> counts, ReadOnlySpan<double> probabilities)
    {
        const double LeastExpected = 50;
        long total = 0;
        foreach (long count in counts)
            total += count;

        double statistic = 0, seen = 0, expected = 0, remaining = total;
        int pools = 0;
        for (int i = 0; i < counts.Length; i++)
        {
            seen += counts[i];
            expected += total * probabilities[i];
            remaining -= total * probabilities[i];
            if (i == counts.Length - 1 || (expected >= LeastExpected && remaining >= LeastExpected))
            {
                statistic += (seen - expected) * (seen - expected) / expected;
                pools++;
                seen = expected = 0;
            }
        }

        double pValue = pools < 2 ? 1 : SpecialFunctions.GammaUpperRegularized((pools - 1) / 2.0, statistic / 2);
        return new("chi-square", pValue);
    }

    /// <summary>Fails the running test unless the check passed.</summary>
    public void AssertPassed() => Assert.True(Passed, ToString());

    public override string ToString() => $"{Name}: p = {PValue:G3}{(Passed ? "" : " FAILED")}";
}
