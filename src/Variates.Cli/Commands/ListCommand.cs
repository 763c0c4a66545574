using System.CommandLine;
using System.Text.Json.Nodes;
using Variates.Cli.Laws;

namespace Variates.Cli.Commands;

/// <summary><c>variates list</c>: the table of laws, for people or for programs.</summary>
internal static class ListCommand
{
    public static Command Create()
    {
        var json = new Option<bool>("--json") { Description = "Print JSON" };
        var command = new Command("list", "List the laws, their parameters and their methods.") { json };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(json))
                PrintJson(parsed.InvocationConfiguration.Output);
            else
                PrintText(parsed.InvocationConfiguration.Output);
        });
        return command;
    }

    private static void PrintText(TextWriter output)
    {
        int width = LawTable.All.Max(law => law.Parameters
            .Select(parameter => Label(parameter).Length).Append(law.Name.Length).Max());
        foreach (Law law in LawTable.All)
        {
            output.WriteLine($"{law.Name.PadRight(width)}  {law.Summary}");
            foreach (LawParameter parameter in law.Parameters)
                output.WriteLine($"{Label(parameter).PadRight(width)}    {LawCommand.Describe(parameter)}");
        }

        foreach (Law law in LawTable.All.Where(law => law.Methods.Count > 0))
        {
            output.WriteLine($"\nMethods of {law.Name}, for --method:");
            int nameWidth = law.Methods.Max(method => method.Name.Length);
            foreach (LawMethod method in law.Methods)
                output.WriteLine($"  {method.Name.PadRight(nameWidth)}  {method.Abbreviation,-8}  {method.Summary}");
        }

        static string Label(LawParameter parameter) => $"  {parameter.Option}";
    }

    private static void PrintJson(TextWriter output)
    {
        var document = new JsonObject { ["laws"] = new JsonArray([.. LawTable.All.Select(ToJson)]) };
        Report.Json(output, document);
    }

    private static JsonObject ToJson(Law law) => new()
    {
        ["name"] = law.Name,
        ["summary"] = law.Summary,
        ["parameters"] = new JsonArray([.. law.Parameters.Select(ToJson)]),
        ["methods"] = new JsonArray([.. law.Methods.Select(ToJson)]),
    };

    private static JsonObject ToJson(LawMethod method) => new()
    {
        ["name"] = method.Name,
        ["abbreviation"] = method.Abbreviation,
        ["summary"] = method.Summary,
    };

    private static JsonObject ToJson(LawParameter parameter) => new()
    {
        ["name"] = parameter.Name,
        ["summary"] = parameter.Summary,
        ["required"] = parameter.Required,
        ["default"] = parameter.Default,
        ["insteadOf"] = parameter.InsteadOf?.Name,
    };
}
