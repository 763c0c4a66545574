using Variates.Cli.Lab.Page;
using static System.FormattableString;
using static Variates.Cli.Lab.Papers.DevroyeExperiment;
using static Variates.Cli.Lab.Papers.TimeVerdict;

namespace Variates.Cli.Lab.Papers;

/// <summary>Words the claims of Devroye (1981) and judges them by a run of <see cref="DevroyeExperiment"/>.</summary>
internal static class DevroyeSection
{
    private const double Level = 0.001;
    private const double AllowedErrors = 4;

    private const string SettingRule =
        "The paper's choice fails if another is clearly faster, and otherwise holds if both ends "
            + "are clearly slower. A difference is clear if the quartiles do not overlap.";

    public static Section From(Data data) => new(
        "Devroye (1981)",
        "The Series Method for Random Variate Generation and its Application to the Kolmogorov–Smirnov Distribution",
        [
            new(
                "The series method draws from Kolmogorov's law without evaluating its density.",
                data.KolmogorovPValue >= Level,
                Invariant($"With the misprints of our scan mended, {SampleSize:N0} draws fit with p = ")
                    + Invariant($"{data.KolmogorovPValue:F3}; below {Level} would fail.")),
            TableEntry.AllAgree(
                "Table 1 gives the quick acceptance probabilities and F(c).",
                [.. data.Rows.SelectMany(row => row.Entries)]),
            Setting("The split point c = 0.75 seems the best choice.", "c", DevroyePrinted.BestSplit, SplitTimes(data)),
            Setting(
                "The series exponential is fastest with its guard α at 1.", "α", DevroyePrinted.BestGuard, data.Guards),
            SecondRound(data),
            new(
                "For the Raab–Green law, the series (RGA) is faster than evaluating the cosine.",
                Faster(data.Series, data.Cosine),
                $"The series takes {Show(data.Series)} ns and the cosine {Show(data.Cosine)} ns, like for like."),
            IdentitiesAsPrinted(data.Identities),
        ],
        [
            SplitTable(data.Rows),
            TimeChart(
                "Time against the split point",
                "Split point c",
                DevroyePrinted.BestSplit,
                SplitTimes(data),
                [.. data.Rows.Select(row => (row.Printed.Split, row.Printed.Time))]),
            TimeChart(
                "The exponential's time against its guard",
                "Guard α",
                DevroyePrinted.BestGuard,
                data.Guards,
                DevroyePrinted.GuardTimes),
            DuelTable(data),
            IdentityTable(data.Identities),
        ]);

    private static (double, Timing)[] SplitTimes(Data data) =>
        [.. data.Rows.Select(row => (row.Printed.Split, row.Time))];

    private static Claim Setting(
        string text, string symbol, double advised, IReadOnlyList<(double Value, Timing Time)> times)
    {
        Timing claimed = times.Single(setting => setting.Value == advised).Time;
        (double value, Timing time) = times.Where(setting => setting.Value != advised)
            .MinBy(setting => setting.Time.Nanoseconds);
        return new(
            text,
            BestSetting(claimed, [.. times.Select(setting => setting.Time)]),
            Invariant($"It takes {Show(claimed)} ns; the fastest of the others, {symbol} = {value}, takes ")
                + Invariant($"{Show(time)} ns."));
    }

    private static Claim SecondRound(Data data)
    {
        double p = data.SecondRound.Computed, error = Math.Sqrt(p * (1 - p) / RaabGreenDraws);
        return new(
            "RGA needs a second round of terms only about 2.54% of the time.",
            data.SecondRound.Agrees && Math.Abs(data.CountedSecondRound - p) <= AllowedErrors * error,
            Invariant($"π⁴/3840 is {100 * p:F3}%, and {RaabGreenDraws:N0} draws gave ")
                + Invariant($"{100 * data.CountedSecondRound:F3}% ± {100 * error:F3}; {AllowedErrors} standard ")
                + "errors are allowed.");
    }

    private static Claim IdentitiesAsPrinted(IReadOnlyList<Identity> identities)
    {
        int printed = identities.Count(identity => identity.Printed.PValue >= Level);
        int corrected = identities.Count(identity => identity.Corrected.PValue >= Level);
        return new(
            "In law, V = K₁ + K₂, U = K/π² and W₁² + W₂² = K/π².",
            printed == identities.Count ? Verdict.Holds : printed == 0 ? Verdict.Fails : Verdict.Partly,
            Invariant($"At level {Level}, {printed} of {identities.Count} pass as printed, and {corrected} ")
                + "with the squares and a factor 4 put in. Our copy is a scan, so the errors may not be "
                + "the author's.");
    }

    private static Table SplitTable(IReadOnlyList<Row> rows) => new(
        "Table 1: the split point of the Kolmogorov sampler",
        Invariant($"Probabilities are printed / computed. Trials are counted over {SampleSize:N0} draws. The ")
            + "paper timed an Amdahl V7.",
        ["c", "Quick, right", "Quick, left", "F(c)", "Trials", "1981, µs", "Now, ns"],
        [.. rows.Select(row => (string[])
        [
            Invariant($"{row.Printed.Split:F2}"),
            .. row.Entries.Select(entry => entry.ToString()),
            Invariant($"{row.Trials:F3}"),
            Invariant($"{row.Printed.Time}"),
            Show(row.Time),
        ])]);

    private static Chart TimeChart(
        string title,
        string axis,
        double advised,
        IReadOnlyList<(double, Timing Time)> times,
        IReadOnlyList<(double, double)> printed)
    {
        return new(
            title,
            "Each machine's times are divided by its time at the paper's choice. " + SettingRule,
            new(axis),
            new(Invariant($"Time / time at {advised}")),
            [
                new(
                    "This run",
                    Relative([.. times.Select(setting => (setting.Item1, setting.Time.Nanoseconds))]),
                    CurveStyle.LineAndMarkers),
                new("Printed", Relative(printed), CurveStyle.Markers),
            ]);

        (double, double)[] Relative(IReadOnlyList<(double X, double Y)> points)
        {
            double unit = points.Single(point => point.X == advised).Y;
            return [.. points.Select(point => (point.X, point.Y / unit))];
        }
    }

    private static Table DuelTable(Data data) => new(
        "Raab–Green: the series against the cosine",
        "Both take the same uniforms in the same loop and give the same variates; only the test differs.",
        ["Test", "1981, µs", "Now, ns"],
        [
            ["Series (RGA)", Invariant($"{DevroyePrinted.SeriesTime}"), Show(data.Series)],
            ["Direct cosine", Invariant($"{DevroyePrinted.CosineTime}"), Show(data.Cosine)],
        ]);

    private static Table IdentityTable(IReadOnlyList<Identity> identities) => new(
        "The identities between the limit laws",
        Invariant($"Kolmogorov–Smirnov tests of {SampleSize:N0} simulated values, the same draws for both ")
            + "forms. Subscripts mark independent copies.",
        ["Conclusion", "Form", "Identity", "Distance", "p-value"],
        [.. identities.SelectMany(identity => new[]
        {
            Cells(identity.Name, "as printed", identity.Printed),
            Cells(identity.Name, "corrected", identity.Corrected),
        })]);

    private static string[] Cells(string name, string form, Equation equation) =>
    [
        name,
        form,
        equation.Formula,
        Invariant($"{equation.Distance:F4}"),
        equation.PValue < Level ? Invariant($"< {Level}") : Invariant($"{equation.PValue:F3}"),
    ];
}
