using System.CommandLine;
using System.CommandLine.Parsing;

namespace Variates.Cli.Commands;

/// <summary>Boils the parser's errors, often several for one slip, down to a line about the first cause.</summary>
internal static class ParseFailure
{
    public static void ThrowIfAny(ParseResult parsed)
    {
        if (parsed.CommandResult.Command is LawCommand { Refusal: { } refusal })
            throw new UsageException(refusal);

        // An option whose value was left out swallows the next option: "-o --log" would make a file of that name.
        foreach (var (option, value) in parsed.Tokens.Zip(parsed.Tokens.Skip(1)))
        {
            bool swallowed = option.Type == TokenType.Option
                && value is { Type: TokenType.Argument, Value: ['-', '-', ..] or ['-', >= 'a' and <= 'z'] }
                && !parsed.UnmatchedTokens.Contains(value.Value);
            if (swallowed)
                throw new UsageException($"{option.Value} needs a value");
        }

        if (parsed.Errors.Count > 0)
            throw new UsageException(Explain(parsed));
    }

    private static string Explain(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string? stray = parsed.UnmatchedTokens.Count > 0 ? parsed.UnmatchedTokens[0] : null;

        if (command.Subcommands.Count > 0)
        {
            string kind = command.Parents.Any() ? "law" : "command";
            string problem = stray is null || stray.StartsWith('-')
                ? $"a {kind} must come first"
                : $"unknown {kind} '{stray}'";
            return $"{problem}; choose from {Names(command.Subcommands)}, or see {Report.ToolName} --help";
        }

        if (stray is null)
            return parsed.Errors[0].Message;

        if (command is LawCommand && stray.StartsWith('-'))
        {
            string parameters = command.Options.Count == 0
                ? "it has no parameters"
                : $"its parameters are {Names(command.Options)}";
            return $"{command.Name} does not take {stray}; {parameters}";
        }

        return $"unexpected argument '{stray}'; see --help";
    }

    private static string Names(IEnumerable<Symbol> symbols) =>
        string.Join(", ", symbols.Where(symbol => !symbol.Hidden).Select(symbol => symbol.Name));
}
