using System.CommandLine;
using System.Globalization;
using Variates.Cli.Laws;

namespace Variates.Cli.Commands;

/// <summary><c>variates eval LAW</c>: one of a law's functions, at each of some values.</summary>
internal sealed class EvalCommand
{
    private readonly Dictionary<LawFunction, Option<string[]>> options = LawFunction.All.ToDictionary(
        function => function,
        function => new Option<string[]>(function.Option)
        {
            Description = function.Summary,
            HelpName = function.TakesProbability ? "P..." : "X...",
            Arity = ArgumentArity.OneOrMore,
            AllowMultipleArgumentsPerToken = true,
            Recursive = true,
        });

    public static Command Create()
    {
        var eval = new EvalCommand();
        var command = new Command("eval", "Evaluate a density, a tail probability or a quantile.");
        foreach (Option option in eval.options.Values)
            command.Add(option);

        LawCommand.AddAll(command, LawTable.All, eval.Run, Refusal);
        return command;
    }

    private static string? Refusal(Law law) =>
        law.Kind == LawKind.DrawsOnly ? $"eval is not available for {law.Name}, which can only be sampled" : null;

    private void Run(ParseResult parsed, Law law, LawArguments arguments)
    {
        LawFunction[] chosen = [.. LawFunction.All.Where(function => parsed.GetResult(options[function]) is not null)];
        if (chosen is not [LawFunction function])
        {
            throw new UsageException(
                $"give exactly one of {string.Join(", ", LawFunction.All.Select(each => each.Option))}");
        }

        object distribution = law.Create(arguments);

        // All results come first, so that a bad value leaves no partial output.
        string[] values = parsed.GetRequiredValue(options[function]);
        IFormattable[] results = [.. values.Select(text => function.Evaluate(law.Name, distribution, text))];
        foreach (IFormattable result in results)
            parsed.InvocationConfiguration.Output.WriteLine(result.ToString(null, CultureInfo.InvariantCulture));
    }
}
