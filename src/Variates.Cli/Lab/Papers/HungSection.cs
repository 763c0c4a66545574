using Variates.Cli.Lab.Page;
using static Variates.Cli.Lab.Papers.HungExperiment;

namespace Variates.Cli.Lab.Papers;

/// <summary>Judges the claims of Hung, Trang and Chien (2014).</summary>
internal static class HungSection
{
    /// <summary>Standard errors. Chance takes one of 54 normal estimates further about once in 300 runs.</summary>
    private const double Limit = 4;

    public static Section From(Data data) => new(
        "Hung, Trang and Chien (2014)",
        "An improvement of Minh's algorithm for generating gamma variates with any value of shape parameter",
        [KeepsMoments(data), BeatsMarsagliaTsang(data), PrintedMoments(data), Randomness(data), SameSpeed(data)],
        [
            MeanChart(data),
            GapTable(data),
            TimeTable(data),
            CorrelationTable(data),
            MomentTable(data, 0, "Table 2: means"),
            MomentTable(data, 1, "Table 3: variances"),
            MomentTable(data, 2, "Table 4: skewness"),
        ]);

    private static Claim KeepsMoments(Data data)
    {
        double gap = data.GapFromLaw(row => row.Proposed);
        return new(
            "The proposed method preserves the mean, variance and skewness at any shape.",
            gap < Limit,
            $"At {data.Rows.Count} shapes, with {data.Draws:N0} draws each, its largest gap from the gamma law is "
            + $"{gap:F1} standard errors; up to {Limit} counts as chance.");
    }

    private static Claim BeatsMarsagliaTsang(Data data)
    {
        double proposed = data.GapFromLaw(row => row.Proposed), rival = data.GapFromLaw(row => row.MarsagliaTsang);
        return new(
            "It preserves them much better than Marsaglia and Tsang's method.",
            proposed < Limit && rival >= Limit,
            $"The largest gap is {rival:F1} standard errors for a correct Marsaglia–Tsang and {proposed:F1} for the "
            + $"proposed method; up to {Limit} counts as chance. With the paper's logistic in place of the normal, "
            + $"which is no part of Marsaglia and Tsang's method, it is {data.GapFromLaw(row => row.Logistic):F1}.");
    }

    private static Claim PrintedMoments(Data data)
    {
        double correct = data.GapFromPrinted(row => row.MarsagliaTsang);
        double logistic = data.GapFromPrinted(row => row.Logistic), slipped = data.GapFromPrinted(row => row.Slipped);
        return new(
            "Marsaglia and Tsang's method gives the moments printed for it in Tables 2 to 4.",
            Math.Min(correct, logistic) < Limit,
            $"They lie up to {correct:F1} standard errors from the correct method, and {logistic:F1} from the paper's "
            + $"logistic version. Two slips, 1/3 read as 0 and, below shape 1, 1/2 too, leave {slipped:F1}"
            + (slipped < Limit
                ? " and so reproduce them. That these were the authors' slips is our inference: we have not seen "
                    + "their program."
                : ", so this run does not support our inference that the authors made them."));
    }

    private static Claim Randomness(Data data)
    {
        double largest = data.Rows.Max(r => Math.Max(Math.Abs(r.Proposed.LagOne), Math.Abs(r.MarsagliaTsang.LagOne)));
        return new(
            $"Both methods give random series, with lag-one autocorrelations within {HungPrinted.CorrelationLimit}.",
            largest <= HungPrinted.CorrelationLimit,
            $"The largest in size is {largest:F4}, with a standard error of {1 / Math.Sqrt(data.Draws):F4}.");
    }

    private static Claim SameSpeed(Data data)
    {
        double factor = data.Rows
            .Select(row => row.Printed.Proposed.Milliseconds / row.Printed.MarsagliaTsang.Milliseconds)
            .Max(ratio => Math.Max(ratio, 1 / ratio));
        (double Low, double High)[] ratios = [.. data.Rows.Select(row =>
            (row.ProposedTime.Low / row.MarsagliaTsangTime.High, row.ProposedTime.High / row.MarsagliaTsangTime.Low))];
        int same = ratios.Count(ratio => ratio.Low >= 1 / factor && ratio.High <= factor);
        int slower = ratios.Count(ratio => ratio.Low > factor), faster = ratios.Count(ratio => ratio.High < 1 / factor);
        int unclear = ratios.Length - same - slower - faster;
        return new(
            "The two methods have the same speed.",
            2 * unclear >= ratios.Length ? Verdict.Undecided
                : slower + faster == 0 ? Verdict.Holds
                : same == 0 ? Verdict.Fails
                : Verdict.Partly,
            $"The paper's own times differ by a factor of up to {factor:F2}. By that measure the proposed method is "
            + $"level at {same} shapes, slower at {slower} and faster at {faster}; noise hides the answer at "
            + $"{unclear}.");
    }

    private static Chart MeanChart(Data data)
    {
        return new(
            "The error in Marsaglia and Tsang's mean",
            "The printed means beside those of the correct method (MT) and two faulty ones. The slips are our "
            + "inference.",
            new("Shape", Logarithmic: true),
            new("Error of the mean (%)"),
            [
                Errors("Printed", row => row.Printed.MarsagliaTsang.Mean, CurveStyle.Markers),
                Errors("MT", row => row.MarsagliaTsang.Moments[0].Value, CurveStyle.Line),
                Errors("MT, logistic", row => row.Logistic.Moments[0].Value, CurveStyle.Dashed),
                Errors("MT, slips", row => row.Slipped.Moments[0].Value, CurveStyle.Line),
            ]);

        Curve Errors(string name, Func<Row, double> mean, CurveStyle style) =>
            new(name, [.. data.Rows.Select(row => (row.Shape, 100 * (mean(row) / row.Shape - 1)))], style);
    }

    private static Table GapTable(Data data)
    {
        return new(
            "Which program gives the printed figures?",
            "The largest gap among all means, variances and skewnesses, in standard errors.",
            ["Marsaglia–Tsang", "From the gamma law", "From the printed figures"],
            [
                Gaps("Correct", row => row.MarsagliaTsang),
                Gaps("With the paper's logistic", row => row.Logistic),
                Gaps("With the inferred slips", row => row.Slipped),
            ]);

        string[] Gaps(string name, Func<Row, Series> method) =>
            [name, $"{data.GapFromLaw(method):F1}", $"{data.GapFromPrinted(method):F1}"];
    }

    private static Table TimeTable(Data data) => new(
        "Table 1a: times",
        "Printed times are from an Intel Atom. Ours are for one variate at a time, ± half the interquartile range.",
        ["Shape", "Proposed, printed (ms)", "MT, printed (ms)", "Proposed (ns)", "MT (ns)"],
        [.. data.Rows.Select(row => new[]
        {
            $"{row.Shape}",
            $"{row.Printed.Proposed.Milliseconds:F2}",
            $"{row.Printed.MarsagliaTsang.Milliseconds:F2}",
            $"{row.ProposedTime.Nanoseconds:F1} ± {row.ProposedTime.Spread:F1}",
            $"{row.MarsagliaTsangTime.Nanoseconds:F1} ± {row.MarsagliaTsangTime.Spread:F1}",
        })]);

    private static Table CorrelationTable(Data data) => new(
        "Table 1b: lag-one autocorrelations",
        $"The standard error is {1 / Math.Sqrt(HungPrinted.Draws):F3} for a printed figure and "
        + $"{1 / Math.Sqrt(data.Draws):F4} for ours.",
        ["Shape", "Proposed, printed", "Proposed", "MT, printed", "MT", "MT, slips"],
        [.. data.Rows.Select(row => new[]
        {
            $"{row.Shape}",
            $"{row.Printed.Proposed.LagOne:F3}",
            $"{row.Proposed.LagOne:F4}",
            $"{row.Printed.MarsagliaTsang.LagOne:F3}",
            $"{row.MarsagliaTsang.LagOne:F4}",
            $"{row.Slipped.LagOne:F4}",
        })]);

    private static Table MomentTable(Data data, int moment, string title)
    {
        return new(
            title,
            $"Ours are from {data.Draws:N0} draws, ± one standard error. The last column is the standard error of an "
            + $"exact method at the paper's {HungPrinted.Draws:N0} draws.",
            ["Shape", "True", "Proposed, printed", "Proposed", "MT, printed", "MT", "MT, slips", "Paper's s.e."],
            [.. data.Rows.Select(row => new[]
            {
                $"{row.Shape}",
                $"{row.TrueMoments[moment]:F3}",
                $"{row.Printed.Proposed.Moments[moment]:F3}",
                Cell(row.Proposed),
                $"{row.Printed.MarsagliaTsang.Moments[moment]:F3}",
                Cell(row.MarsagliaTsang),
                Cell(row.Slipped),
                $"{data.PrintedError(row.MarsagliaTsang.Moments[moment]):F3}",
            })]);

        string Cell(Series series) => $"{series.Moments[moment].Value:F4} ± {series.Moments[moment].Error:F4}";
    }
}
