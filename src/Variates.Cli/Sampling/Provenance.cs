using System.Reflection;
using System.Text.Json.Nodes;
using Variates.Cli.Laws;

namespace Variates.Cli.Sampling;

/// <summary>The metadata of a Parquet file: all that it takes to draw its values again.</summary>
internal static class Provenance
{
    public static Dictionary<string, string> Of(Law law, LawArguments arguments, bool log, SampleJob job) => new()
    {
        ["variates.law"] = law.Name,
        ["variates.parameters"] = Parameters(law, arguments).ToJsonString(),
        ["variates.method"] = arguments.MethodName,
        ["variates.log"] = log ? "true" : "false",
        ["variates.seed"] = $"{job.Seed}",
        ["variates.start"] = $"{job.Start}",
        ["variates.version"] = typeof(RandomStream).Assembly
            .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion,
    };

    // Those that were given. The others have their defaults, which no release changes.
    private static JsonObject Parameters(Law law, LawArguments arguments) => new(
        law.Parameters.Where(arguments.Has).Select(parameter => KeyValuePair.Create<string, JsonNode?>(
            parameter.Name,
            parameter == LawParameters.Alpha
                ? new JsonArray([.. arguments.Reals(parameter).Select(Report.Number)])
                : Report.Number(arguments.Real(parameter)))));
}
