using System.CommandLine;
using System.Globalization;
using Variates.Cli.Laws;

namespace Variates.Cli.Commands;

/// <summary>The LAW of a command line: a subcommand whose options are the law's parameters.</summary>
internal sealed class LawCommand : Command
{
    private readonly Dictionary<LawParameter, Option<string>> options = [];
    private readonly Law law;
    private readonly Option<string> method =
        new("--method") { Description = $"Algorithm; '{Report.ToolName} list' has the names", HelpName = "NAME" };

    private LawCommand(Law law, string? refusal)
        : base(law.Name, law.Summary)
    {
        this.law = law;
        Refusal = refusal;
        Hidden = refusal is not null;
        foreach (LawParameter parameter in law.Parameters)
        {
            options[parameter] = new(parameter.Option) { Description = Describe(parameter), HelpName = "X" };
            Add(options[parameter]);
        }

        if (law.Methods.Count > 0)
            Add(method);
    }

    /// <summary>Arguments that work, for a law that has no example of its own in the help.</summary>
    public string Example =>
        string.Concat(law.Parameters.Where(each => each.Required).Select(each => $"{each.Option} {each.Example} "))
        + Parents.First().Name switch
        {
            "sample" => "-n 5 --seed 1",
            "eval" => "--pdf 1",
            _ => "data.csv",
        };

    /// <summary>The options that are the law's parameters.</summary>
    public IEnumerable<Option> Parameters => options.Values;

    /// <summary>Why the parent command does not take this law, or null if it does.</summary>
    public string? Refusal { get; }

    /// <summary>
    /// Gives <paramref name="parent"/> one subcommand for each law. A law with a refusal is left out of the help, and
    /// stays only to tell the user why.
    /// </summary>
    public static void AddAll(
        Command parent, IEnumerable<Law> laws, Action<ParseResult, Law, LawArguments> action,
        Func<Law, string?>? refusal = null)
    {
        foreach (Law law in laws)
        {
            var command = new LawCommand(law, refusal?.Invoke(law));
            command.SetAction(parsed => action(parsed, law, command.Read(parsed)));
            parent.Add(command);
        }
    }

    /// <summary>A parameter's summary, with what happens when it is left out.</summary>
    public static string Describe(LawParameter parameter) => parameter switch
    {
        { Required: true } => $"{parameter.Summary} (required)",
        { Default: { } value } => string.Create(CultureInfo.InvariantCulture, $"{parameter.Summary} (default {value})"),
        { InsteadOf: { } other } => $"{parameter.Summary} (instead of {other.Option})",
        _ => parameter.Summary,
    };

    private LawArguments Read(ParseResult parsed)
    {
        var given = new Dictionary<LawParameter, string>();
        foreach (var (parameter, option) in options)
        {
            if (parsed.GetValue(option) is { } text)
                given[parameter] = text;
        }

        string? name = law.Methods.Count > 0 ? parsed.GetValue(method) : null;
        return new LawArguments(given, name is null ? null : LawMethod.Find(law.Methods, name));
    }
}
