using System.CommandLine;
using System.Text.Json.Nodes;
using Variates.Cli.Lab;
using Variates.Cli.Lab.Papers;
using Variates.Cli.Laws;

namespace Variates.Cli.Commands;

/// <summary><c>variates compare</c>: the gamma methods side by side, on this machine.</summary>
internal sealed class CompareCommand(StandardStreams streams)
{
    private static readonly double[] DefaultShapes = [0.01, 0.1, 0.5, 0.9, .. SurveyPrinted.Shapes];

    private readonly Option<string> shapes =
        new("--shapes") { HelpName = "A,B,...", Description = $"Shapes (default {string.Join(',', DefaultShapes)})" };

    private readonly Option<string> methods =
        new("--methods") { HelpName = "M,N,...", Description = "Methods (default: all)" };
    private readonly Option<bool> json = new("--json") { Description = "Print JSON" };

    public static Command Create(StandardStreams streams)
    {
        var compare = new CompareCommand(streams);
        var command = new Command("compare", "Time, count and test the gamma methods on this machine.")
        {
            compare.shapes, compare.methods, compare.json,
        };
        command.SetAction(compare.Run);
        return command;
    }

    private static JsonObject ToJson(MethodResult result, MethodResult[] all) => new()
    {
        ["method"] = result.Method.Abbreviation,
        ["shape"] = result.Shape,
        ["nanoseconds"] = result.Fill.Nanoseconds,
        ["spread"] = result.Fill.Spread,
        ["fastest"] = ComparisonTables.IsFastest(result, all, each => each.Fill),
        ["scalarNanoseconds"] = result.Scalar.Nanoseconds,
        ["scalarSpread"] = result.Scalar.Spread,
        ["setUpNanoseconds"] = result.SetUp.Nanoseconds,
        ["trials"] = result.Trials,
        ["expectedTrials"] = result.ExpectedTrials,
        ["uniforms"] = result.Uniforms,
        ["pValue"] = result.PValue,
    };

    private void Run(ParseResult parsed)
    {
        double[] chosenShapes = parsed.GetValue(shapes) is { } list
            ? [.. NumberText.ParseReals(shapes.Name, list).Distinct()]
            : DefaultShapes;
        foreach (double shape in chosenShapes.Where(
            shape => shape is not (>= Comparison.LeastShape and <= Comparison.GreatestShape)))
        {
            throw new UsageException($"--shapes must be from 1e-300 to 1e20, but has {Report.Text(shape)}");
        }

        IReadOnlyList<GammaMethodInfo> chosenMethods = parsed.GetValue(methods) is { } names
            ? [.. names.Split(',')
                .Select(name => GammaMethodInfo.Of((GammaMethod)LawMethod.Find(LawMethod.OfGamma, name).Value))
                .Distinct()]
            : GammaMethodInfo.All;
        if (!chosenMethods.Any(method => chosenShapes.Any(method.Supports)))
            throw new UsageException($"none of these methods serves these shapes; see {Report.ToolName} list");

        MethodResult[] results;
        using (var progress = new ProgressBar(streams, "comparing"))
            results = Comparison.Run(chosenShapes, chosenMethods, Effort.Full, progress);

        TextWriter output = parsed.InvocationConfiguration.Output;
        if (parsed.GetValue(json))
        {
            Report.Json(output,
                new JsonObject { ["results"] = new JsonArray([.. results.Select(result => ToJson(result, results))]) });
        }
        else
        {
            ComparisonTables.Print(output, streams.OutputIsTerminal, chosenShapes, chosenMethods, results);
        }
    }
}
