using Variates.Streams;

namespace Variates.Sampling;

/// <summary>The terms a₁, a₂, … of a series at one point, which decrease to 0.</summary>
internal interface ITerms
{
    /// <summary>Term n. It is asked for n = 1, 2, … in order, so it may build on the term before.</summary>
    double Term(int n);
}

/// <summary>The decision of Devroye's (1981) schemes S1 and S2.</summary>
internal static class SeriesTest
{
    /// <summary>
    /// Whether level ≥ a₁ − a₂ + a₃ − …, from as few terms as decide it. The partial sums lie above and below the
    /// limit in turn. The level is uniform for S1, and exponential for S2.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Accepts<TTerms, TTally>(double level, TTerms terms, ref TTally tally)
        where TTerms : struct, ITerms
        where TTally : struct, ITally
    {
        double sum = 0;
        for (int n = 1; ; n += 2)
        {
            tally.CountTerm();
            sum += terms.Term(n);
            if (level >= sum)
                return true;
            tally.CountTerm();
            sum -= terms.Term(n + 1);
            if (level < sum)
                return false;
        }
    }
}
