using Variates.Cli.Lab.Page;
using static Variates.GammaMethod;

namespace Variates.Cli.Lab.Papers;

/// <summary>Judges the recommendations of Tadikamalla and Johnson (1978) by today's timings.</summary>
internal sealed class SurveySection(SurveyData data)
{
    private static readonly GammaMethod[] Growing = [Atkinson, Fishman, TadikamallaErlang];
    private static readonly GammaMethod[] Leaders = [Cheng, MarsagliaSqueeze];

    private static IReadOnlyList<double> Shapes => SurveyPrinted.Shapes;

    private static IEnumerable<GammaMethod> All => SurveyPrinted.Rows.Select(row => row.Method);

    public static Section From(SurveyData data)
    {
        var section = new SurveySection(data);
        return new(
            "Tadikamalla and Johnson (1978)", "Computer methods for sampling from the gamma distribution",
            section.Claims(), section.Exhibits());
    }

    private static string Name(GammaMethod method) => GammaMethodInfo.Of(method).Abbreviation;

    /// <summary>
    /// A claim that in each pair the first is the faster. Pairs whose quartiles overlap decide nothing.
    /// </summary>
    private static Claim Judge(string text, string pairsAre, IEnumerable<(Timing Faster, Timing Slower)> comparisons)
    {
        var pairs = comparisons.ToArray();
        int right = pairs.Count(pair => pair.Faster.IsClearlyBelow(pair.Slower));
        int wrong = pairs.Count(pair => pair.Slower.IsClearlyBelow(pair.Faster));
        Verdict verdict = (right, wrong) switch
        {
            (0, 0) => Verdict.Undecided,
            (_, 0) => Verdict.Holds,
            (0, _) => Verdict.Fails,
            _ => Verdict.Partly,
        };
        return new(text, verdict,
            $"{pairsAre}: {right} for, {wrong} against, {pairs.Length - right - wrong} within the noise.");
    }

    private static Table Ranked(string title, string note, string format, Func<SurveyRow, int, double?> time) => new(
        title, $"{note} In brackets, the rank at that shape.", ["Shape", .. Shapes.Select(shape => $"{shape}")],
        [
            .. SurveyPrinted.Rows.Select(
                row => (string[])[row.Name, .. Shapes.Select((_, i) => time(row, i) is { } value
                ? $"{value.ToString(format, null)} ({1 + SurveyPrinted.Rows.Count(other => time(other, i) < value)})"
                : "–")]),
        ]);

    private static Chart Curves(string title, string unit, Func<SurveyRow, int, double?> time) => new(
        title, "", new("Shape", Logarithmic: true), new($"{unit} a variate", Logarithmic: true),
        [
            .. SurveyPrinted.Rows.Select(row => new Curve(
                row.Name,
                [.. Shapes.Index().Where(at => time(row, at.Index) is not null)
                    .Select(at => (at.Item, time(row, at.Index)!.Value))],
                CurveStyle.LineAndMarkers)),
        ]);

    private Timing At(GammaMethod method, double shape) => data.Timings[(method, shape)];

    private Timing Best(IEnumerable<GammaMethod> methods, double shape) =>
        methods.Where(method => data.Timings.ContainsKey((method, shape))).Select(method => At(method, shape))
            .MinBy(timing => timing.Nanoseconds)!;

    private double? Today(SurveyRow row, int shape) =>
        data.Timings.GetValueOrDefault((row.Method, Shapes[shape]))?.Nanoseconds;

    private Claim[] Claims() =>
    [
        Judge("AT, GF and T1 are not competitive above shape 2.",
            "The best of the others against the best of these, at each shape",
            Shapes.Where(shape => shape > 2).Select(shape => (Best(All.Except(Growing), shape), Best(Growing, shape)))),
        Judge("Their times grow considerably with the shape.", "Each of them at shape 2.25 against shape 50.5",
            Growing.Select(method => (At(method, 2.25), At(method, 50.5)))),
        Judge("GF can be recommended below shape 2.",
            "GF against the best other algorithm at shape 1.5, leaving out T1, which is the same there",
            [(At(Fishman, 1.5), Best(All.Except([Fishman, TadikamallaErlang]), 1.5))]),
        Judge("GO improves with the shape.", "GO at shape 50.5 against shape 3.5",
            [(At(AhrensDieterGO, 50.5), At(AhrensDieterGO, 3.5))]),
        Judge("GO is inferior to both GB and MS.", "GB and MS against GO, at each shape",
            from shape in Shapes.Where(shape => shape > 3)
            from leader in Leaders
            select (At(leader, shape), At(AhrensDieterGO, shape))),
        Fastest(Cheng, "GB is the one algorithm to choose (their advice for the IBM)."),
        Fastest(MarsagliaSqueeze, "MS is the fastest (their advice for the CDC)."),
    ];

    private Claim Fastest(GammaMethod method, string text) => Judge(
        text, $"{Name(method)} against the best other algorithm, at each shape",
        Shapes.Select(shape => (At(method, shape), Best(All.Except([method]), shape))));

    private Exhibit[] Exhibits() =>
    [
        Curves("Today's timings", "Nanoseconds", Today) with
        {
            Note = "For scale, the library's default method fills at "
                + $"{data.DefaultFill.Values.Min(timing => timing.Nanoseconds):F1} to "
                + $"{data.DefaultFill.Values.Max(timing => timing.Nanoseconds):F1} ns.",
        },
        Curves("The IBM 370/165, as printed", "Microseconds", (row, i) => row.Ibm[i]),
        Ranked("Today", "Nanoseconds a variate. AT, T1 and T2 are reconstructed from the survey's description.", "F1",
            Today),
        Ranked("Table 1: IBM 370/165", "Microseconds a variate, as printed.", "F0", (row, i) => row.Ibm[i]),
        Ranked("Table 2: CDC 6600", "Microseconds a variate, as printed. It has no row for T1.", "F0",
            (row, i) => row.Cdc[i]),
        new Table(
            "Storage",
            $"Their bytes are code and data, without the {SurveyPrinted.NormalBytes} of the normal "
                + "generator for GO and MS. Ours are the object that holds a method's constants for one shape, "
                + "with its 16-byte header, and no code.",
            ["Algorithm", "IBM core, bytes", "State today, bytes"],
            [.. SurveyPrinted.Rows.OrderBy(row => row.CoreBytes)
                .Select(row => (string[])[row.Name, $"{row.CoreBytes}", $"{data.StateBytes[row.Method]}"])]),
    ];
}
