using Variates.Cli.Lab.Page;
using static System.FormattableString;
using Row = Variates.Cli.Lab.Papers.BestExperiment.Row;

namespace Variates.Cli.Lab.Papers;

/// <summary>Words the claims of Best (1983) and judges them by a run of <see cref="BestExperiment"/>.</summary>
internal static class BestSection
{
    private const double SmallExcess = 0.01;

    public static Section From(IReadOnlyList<Row> rows) => new(
        "Best (1983)",
        "A Note on Gamma Variate Generators with Shape Parameter less than Unity",
        [
            TableEntry.AllAgree(
                "Table 1 gives the best change point z* and the expected trials.",
                [.. rows.SelectMany(row => row.Entries)]),
            GoodFit(rows),
            FewerTrials(rows),
            Faster(rows),
            SavingGrows(rows[0], rows[^1]),
        ],
        [TrialsTable(rows), TrialsChart(rows), TimeTable(rows), TimeChart(rows)]);

    private static Claim GoodFit(IReadOnlyList<Row> rows)
    {
        double worst = rows.Max(row => row.Excess.Computed);
        return new(
            "The easy expression ẑ = 0.07 + 0.75√(1 − a) is a good fit to z*.",
            worst < SmallExcess,
            Invariant($"It costs at most {worst:F4} trials a variate more than z*; under {SmallExcess} counts ")
                + "as good.");
    }

    private static Claim FewerTrials(IReadOnlyList<Row> rows)
    {
        // As the shape tends to 0 both methods accept every candidate.
        Row[] positive = [.. rows.Where(row => row.Printed.Shape > 0)];
        int fewer = positive.Count(row => row.RgsTrials < row.GsTrials.Computed);
        return new(
            "RGS takes fewer trials than GS.",
            fewer == positive.Length,
            Invariant($"It expects fewer at {fewer} of {positive.Length} shapes from 0.1 up: ")
                + Invariant($"{rows[^1].RgsTrials:F4} against {rows[^1].GsTrials.Computed:F4} at the last."));
    }

    private static Claim Faster(IReadOnlyList<Row> rows)
    {
        int wins = rows.Count(row => row.Rgs.Time.IsClearlyBelow(row.Gs.Time));
        int losses = rows.Count(row => row.Gs.Time.IsClearlyBelow(row.Rgs.Time));
        return new(
            "RGS is faster than GS.",
            TimeVerdict.FasterThroughout([.. rows.Select(row => (row.Rgs.Time, row.Gs.Time))]),
            Invariant($"It is clearly faster at {wins} of {rows.Count} shapes and clearly slower at {losses}, ")
                + Invariant($"taking {rows.Min(Ratio):F2} to {rows.Max(Ratio):F2} of the time of GS. To hold, it ")
                + "must win at most shapes and lose at none.");
    }

    private static Claim SavingGrows(Row first, Row last) => new(
        "The saving is particularly large as the shape approaches 1.",
        TimeVerdict.Faster(RatioRange(last), RatioRange(first)),
        Invariant($"RGS takes {Ratio(last):F2} of the time of GS at shape {last.DrawnShape}, against ")
            + Invariant($"{Ratio(first):F2} at {first.DrawnShape}."));

    private static double Ratio(Row row) => row.Rgs.Time.Nanoseconds / row.Gs.Time.Nanoseconds;

    private static double PrintedRatio(Row row) => row.Printed.RgsTime / row.Printed.GsTime;

    /// <summary>The ratio, with the widest range that the quartiles of its two times allow.</summary>
    private static Timing RatioRange(Row row) =>
        new(Ratio(row), row.Rgs.Time.Low / row.Gs.Time.High, row.Rgs.Time.High / row.Gs.Time.Low);

    private static string Name(Row row) => row.Printed.Shape switch
    {
        0 => "ε",
        1 => "1 − ε",
        double shape => Invariant($"{shape}"),
    };

    private static Table TrialsTable(IReadOnlyList<Row> rows) => new(
        "Table 1: change points and trials",
        "Printed / computed. α(z) is the expected number of trials with change point z: RGS uses "
            + "ẑ, and GS uses 1. The first and last rows are limits.",
        ["Shape", "z*", "α(z*)", "α(ẑ) − α(z*)", "α(1)"],
        [.. rows.Select(row => row.Entries.Select(entry => entry.ToString()).Prepend(Name(row)).ToArray())]);

    private static Chart TrialsChart(IReadOnlyList<Row> rows) => new(
        "Trials of RGS and GS",
        Invariant($"Lines are expected values; markers are counted over {BestExperiment.Draws:N0} draws."),
        new("Shape"),
        new("Trials a variate"),
        [
            new("RGS", [.. rows.Select(row => (row.Printed.Shape, row.RgsTrials))]),
            new("GS", [.. rows.Select(row => (row.Printed.Shape, row.GsTrials.Computed))]),
            new("RGS, counted", [.. rows.Select(row => (row.DrawnShape, row.Rgs.Trials))], CurveStyle.Markers),
            new("GS, counted", [.. rows.Select(row => (row.DrawnShape, row.Gs.Trials))], CurveStyle.Markers),
        ]);

    private static Table TimeTable(IReadOnlyList<Row> rows) => new(
        "Table 1: time for a variate",
        "The paper's CDC 7600 beside this run, one variate at a time, with ε = "
            + Invariant($"{BestExperiment.Epsilon}. A difference is clear if the quartiles do not overlap."),
        ["Shape", "RGS 1983, µs", "GS 1983, µs", "Ratio 1983", "RGS now, ns", "GS now, ns", "Ratio now"],
        [.. rows.Select(row => new[]
        {
            Name(row),
            Invariant($"{row.Printed.RgsTime:F1}"),
            Invariant($"{row.Printed.GsTime:F1}"),
            Invariant($"{PrintedRatio(row):F2}"),
            TimeVerdict.Show(row.Rgs.Time),
            TimeVerdict.Show(row.Gs.Time),
            Invariant($"{Ratio(row):F2}"),
        })]);

    private static Chart TimeChart(IReadOnlyList<Row> rows) => new(
        "RGS against GS in time",
        "Below 1, RGS is the faster.",
        new("Shape"),
        new("Time of RGS / time of GS"),
        [
            new("This run", [.. rows.Select(row => (row.DrawnShape, Ratio(row)))], CurveStyle.LineAndMarkers),
            new("Printed", [.. rows.Select(row => (row.Printed.Shape, PrintedRatio(row)))], CurveStyle.Dashed),
        ]);
}
