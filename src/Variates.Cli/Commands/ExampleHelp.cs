using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Variates.Cli.Commands;

/// <summary>The standard help, followed by those examples that use the command in question.</summary>
internal sealed class ExampleHelp(HelpAction standard) : SynchronousCommandLineAction
{
    public static IReadOnlyList<string> Examples { get; } =
    [
        "sample gamma --shape 2.5 -n 5 --seed 1",
        "sample gamma --shape 0.001 --log -n 1e6 --seed 1 -o logs.npy",
        "sample gamma --shape 5.5 --method GB -n 5 --seed 1",
        "sample exponential --rate 4 -n 10 --seed 1 --start 1e15",
        "sample normal --mean -3 --sd 0.5 -n 10_000 -o noise.csv",
        "sample uniform -n 1e6 --precision single -o uniform.raw",
        "sample gamma --shape 2 --lower 800 -n 5 --seed 1",
        "sample kolmogorov --method S1M --split 0.7 -n 5 --seed 1",
        "sample polya-gamma --shape 2.7 --tilt -1.5 -n 5 --seed 1",
        "sample dirichlet --alpha 1,2,3 -n 5 --seed 1",
        "sample gamma --shape 2.5 -n 1e6 --seed 1 --shard 0/4 -o claims.parquet",
        "eval gamma --shape 2 --rate 3 --quantile 0.12 0.5",
        "eval dirichlet --alpha 1,2,3 --pdf 0.2,0.3,0.5",
        "eval kolmogorov --isf 0.1 0.05 0.01",
        "eval anderson-darling --log-sf 2.5 1000",
        "compare --shapes 0.5,5.5 --methods RGS,GB,MT",
        "list --json",
    ];

    public override bool ClearsParseErrors => true;

    public static HelpOption CreateOption()
    {
        var option = new HelpOption("--help", "-h");
        option.Action = new ExampleHelp((HelpAction)option.Action!);
        return option;
    }

    public override int Invoke(ParseResult parseResult)
    {
        int status = standard.Invoke(parseResult);
        TextWriter output = parseResult.InvocationConfiguration.Output;
        string prefix = FullName(parseResult.CommandResult.Command) + " ";

        string[] matching =
        [
            .. Examples.Select(arguments => $"{Report.ToolName} {arguments}")
                .Where(example => example.StartsWith(prefix, StringComparison.Ordinal))
                .DefaultIfEmpty(prefix + Fallback(parseResult.CommandResult.Command)),
        ];

        output.WriteLine("Examples:");
        foreach (string example in matching)
            output.WriteLine($"  {example}");

        return status;
    }

    private static string Fallback(Command command) => command switch
    {
        LawCommand law => law.Example,
        { Arguments.Count: > 0 } => "data.csv",
        { Subcommands.Count: > 0 } => "gamma data.csv",
        _ => "-o report.html",
    };

    private static string FullName(Symbol command) =>
        command.Parents.FirstOrDefault() is { } parent ? $"{FullName(parent)} {command.Name}" : command.Name;
}
