using Spectre.Console;

namespace Variates.Cli.Lab;

/// <summary>Prints a <see cref="Comparison"/> for people: a table for each shape, then an overview.</summary>
internal static class ComparisonTables
{
    private const int ShapesInOverview = 6;
    private const string Dash = "-";

    public static void Print(
        TextWriter output, bool terminal, double[] shapes, IReadOnlyList<GammaMethodInfo> methods,
        MethodResult[] results)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(output),
            Ansi = terminal ? AnsiSupport.Detect : AnsiSupport.No,
        });

        // The tables fit 80 columns, and a narrower terminal wraps lines more legibly than cells.
        console.Profile.Width = 120;
        foreach (IGrouping<double, MethodResult> atShape in results.GroupBy(result => result.Shape))
            console.Write(Details(atShape.Key, [.. atShape], results));
        foreach (double[] some in shapes.Chunk(ShapesInOverview))
            console.Write(Overview(some, methods, results));

        output.WriteLine($"""
            Times are nanoseconds a variate: the median of interleaved rounds, +- half the distance
            between their quartiles. * marks the fastest at a shape, and {Dash} a shape out of range.
            fill: in bulk, where Default, GB, MS, Minh, Hung, GD and RGS use vector instructions.
            scalar: one at a time without them, which is the like-for-like comparison.
            set-up: constructing the law. p: Kolmogorov-Smirnov test on {Comparison.Draws} variates;
            one p in a hundred falls below 0.01 by chance.
            """);
    }

    public static bool IsFastest(
        MethodResult result, IEnumerable<MethodResult> all, Func<MethodResult, Timing> timing) =>
        all.Where(other => other.Shape == result.Shape).MinBy(other => timing(other).Nanoseconds) == result;

    private static Table Details(double shape, MethodResult[] rows, MethodResult[] all)
    {
        Table table = Start($"Shape {shape}", ["fill", "scalar", "trials", "expected", "uniforms", "set-up", "p"]);
        foreach (MethodResult row in rows)
        {
            table.AddRow(
                row.Method.Abbreviation, Time(row, all, each => each.Fill), Time(row, all, each => each.Scalar),
                $"{row.Trials:F3}", $"{row.ExpectedTrials:F3}", $"{row.Uniforms:F2}",
                $"{row.SetUp.Nanoseconds:F0}", $"{row.PValue:F3}");
        }

        return table;
    }

    private static Table Overview(double[] shapes, IReadOnlyList<GammaMethodInfo> methods, MethodResult[] all)
    {
        Table table = Start("Fills, by shape", [.. shapes.Select(shape => $"{shape}")]);
        foreach (GammaMethodInfo method in methods)
        {
            table.AddRow([method.Abbreviation, .. shapes.Select(shape =>
                all.FirstOrDefault(result => result.Method == method && result.Shape == shape) is { } result
                    ? Mark($"{result.Fill.Nanoseconds:F1}", IsFastest(result, all, each => each.Fill))
                    : Dash)]);
        }

        return table;
    }

    private static string Time(MethodResult row, MethodResult[] all, Func<MethodResult, Timing> timing) =>
        Mark($"{timing(row).Nanoseconds:F1} +-{timing(row).Spread,4:F1}", IsFastest(row, all, timing));

    private static string Mark(string text, bool fastest) => fastest ? $"[bold]*{text}[/]" : text;

    private static Table Start(string title, string[] columns)
    {
        Table table =
            new Table().Border(TableBorder.Simple).Title(title).AddColumn(new TableColumn("method").PadLeft(0));
        foreach (string column in columns)
            table.AddColumn(new TableColumn(column).RightAligned().PadLeft(0));
        return table;
    }
}
