using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Variates.Cli.Files.Input;

namespace Variates.Cli.Commands;

/// <summary>What <c>variates test</c> found. There is a seed if the parameters were fitted.</summary>
internal sealed record TestReport(
    string Law, DataSummary Data, IReadOnlyList<(string Name, double Value)> Parameters, ulong? Seed,
    IReadOnlyList<GoodnessOfFitResult> Results)
{
    public void PrintJson(TextWriter output)
    {
        var parameters = new JsonObject();
        foreach ((string name, double value) in Parameters)
            parameters[name] = Report.Number(value);

        var document = new JsonObject
        {
            ["law"] = Law,
            ["column"] = Data.Name,
            ["n"] = Data.Count,
            ["skipped"] = Data.Skipped,
            ["parameters"] = parameters,
            ["fitted"] = Seed is not null,
        };
        if (Seed is { } seed)
        {
            // As text, because many readers of JSON would round 64 bits to a double.
            document["seed"] = seed.ToString(CultureInfo.InvariantCulture);
            document["replicates"] = Results[0].Replicates;
            document["unfittableReplicates"] = Results[0].UnfittableReplicates;
        }

        document["tests"] = new JsonArray([.. Results.Select(ToJson)]);
        Report.Json(output, document);
    }

    public void PrintText(TextWriter output)
    {
        string options = string.Concat(Parameters.Select(each => $" --{each.Name} {Report.Text(each.Value)}"));
        output.WriteLine($"{Data.Description} against {Law}{options}{(Seed is null ? "" : ", fitted to them")}");
        output.WriteLine();
        Report.Table(output, [["test", "statistic", "p-value", "method"], .. Results.Select(ToRow)]);
    }

    private static JsonObject ToJson(GoodnessOfFitResult result) => new()
    {
        ["name"] = NameOf(result.Test),
        ["statistic"] = Report.Number(result.Statistic),
        ["pValue"] = result.PValue,
        ["method"] = NameOf(result.Method),
    };

    private static string[] ToRow(GoodnessOfFitResult result) =>
    [
        NameOf(result.Test),
        result.Statistic.ToString("g6", CultureInfo.InvariantCulture),
        result.PValue.ToString("g4", CultureInfo.InvariantCulture),
        NameOf(result.Method) + (result.Replicates > 0 ? $" of {result.Replicates}" : ""),
    ];

    private static string NameOf(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
