using System.CommandLine;
using System.Text.Json.Nodes;
using Variates.Cli.Files.Input;

namespace Variates.Cli.Commands;

/// <summary><c>variates describe FILE</c>: a column's descriptors, in one pass and constant memory.</summary>
internal static class DescribeCommand
{
    public static Command Create(StandardStreams streams)
    {
        var data = new DataOptions(streams);
        var json = new Option<bool>("--json") { Description = "Print JSON" };
        var command = new Command("describe", "Summarise a column of data.") { json };
        data.AddTo(command);
        command.SetAction(parsed =>
        {
            var descriptors = new Descriptors();
            DataSummary summary = data.Scan(parsed, Support.Any, descriptors.Add);
            if (parsed.GetValue(json))
                PrintJson(parsed.InvocationConfiguration.Output, summary, Measure(descriptors));
            else
                PrintText(parsed.InvocationConfiguration.Output, summary, Measure(descriptors));
        });
        return command;
    }

    private static Measurement[] Measure(Descriptors descriptors)
    {
        try
        {
            return
            [
                new("mean", "mean", descriptors.Mean),
                new("variance", "variance", descriptors.Variance),
                new("standardDeviation", "standard deviation", descriptors.StandardDeviation),
                new("skewness", "skewness", descriptors.Count == 2 ? null : descriptors.Skewness),
                new("lagOneAutocorrelation", "lag-one autocorrelation", descriptors.LagOneAutocorrelation),
                new("minimum", "minimum", descriptors.Minimum),
                new("maximum", "maximum", descriptors.Maximum),
            ];
        }
        catch (InvalidOperationException error)
        {
            throw new UsageException(error.Message);
        }
    }

    private static void PrintJson(TextWriter output, DataSummary summary, Measurement[] measurements)
    {
        var document = new JsonObject
        {
            ["n"] = summary.Count,
            ["skipped"] = summary.Skipped,
            ["column"] = summary.Name,
        };
        foreach (var (key, _, value) in measurements)
            document[key] = value is { } number ? Report.Number(number) : null;

        Report.Json(output, document);
    }

    private static void PrintText(TextWriter output, DataSummary summary, Measurement[] measurements)
    {
        // In quotes, a name such as =1+1 stays text when the table is pasted into a spreadsheet.
        List<string[]> rows = summary.Name is null ? [] : [["column", $"'{summary.Name}'"]];
        rows.Add(["n", $"{summary.Count}"]);
        rows.Add(["skipped", $"{summary.Skipped}"]);
        foreach (var (_, label, value) in measurements)
        {
            if (value is { } number)
                rows.Add([label, Report.Text(number)]);
        }

        Report.Table(output, rows);
    }

    private sealed record Measurement(string Key, string Label, double? Value);
}
