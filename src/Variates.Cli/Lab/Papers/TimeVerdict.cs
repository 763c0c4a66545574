using Variates.Cli.Lab.Page;
using static System.FormattableString;

namespace Variates.Cli.Lab.Papers;

/// <summary>Rules for claims about time. A difference counts only if the quartiles do not overlap.</summary>
internal static class TimeVerdict
{
    public static Verdict Faster(Timing claimed, Timing rival) => FasterThroughout([(claimed, rival)]);

    /// <summary>
    /// Holds on clear wins in most races and no clear loss, fails on the reverse, and is partly true on both.
    /// </summary>
    public static Verdict FasterThroughout(IReadOnlyList<(Timing Claimed, Timing Rival)> races)
    {
        int wins = races.Count(race => race.Claimed.IsClearlyBelow(race.Rival));
        int losses = races.Count(race => race.Rival.IsClearlyBelow(race.Claimed));
        if (wins > 0 && losses > 0)
            return Verdict.Partly;
        if (2 * wins > races.Count)
            return Verdict.Holds;
        return 2 * losses > races.Count ? Verdict.Fails : Verdict.Undecided;
    }

    /// <summary>
    /// Fails if another setting is clearly faster; else holds if both ends of the range are clearly slower.
    /// </summary>
    public static Verdict BestSetting(Timing claimed, IReadOnlyList<Timing> range)
    {
        if (range.Any(other => other.IsClearlyBelow(claimed)))
            return Verdict.Fails;
        bool beatsBothEnds = claimed.IsClearlyBelow(range[0]) && claimed.IsClearlyBelow(range[^1]);
        return beatsBothEnds ? Verdict.Holds : Verdict.Undecided;
    }

    public static string Show(Timing time) => Invariant($"{time.Nanoseconds:F1} ± {time.Spread:F1}");
}
