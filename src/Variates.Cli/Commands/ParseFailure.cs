using System.CommandLine;
using System.CommandLine.Parsing;
using Variates.Cli.Laws;

namespace Variates.Cli.Commands;

/// <summary>Boils the parser's errors, often several for one slip, down to a line about the first cause.</summary>
internal static class ParseFailure
{
    public static void ThrowIfAny(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (command is LawCommand { Refusal: { } refusal })
            throw new UsageException(refusal);

        // An option whose value was left out swallows the next option: "-o --log" would make a file of that name.
        foreach (var (token, value) in parsed.Tokens.Zip(parsed.Tokens.Skip(1)))
        {
            bool swallowed = token.Type == TokenType.Option && LooksLikeOption(value)
                && !parsed.UnmatchedTokens.Contains(value.Value)
                && !OptionsOf(command).Any(each => each is Option<bool> && each.Name == token.Value);
            if (swallowed)
                throw new UsageException($"{token.Value} needs a value");
        }

        // A misspelt option would pass for the FILE, and the blame would fall on the word after it.
        Token? misspelt = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens)
            .FirstOrDefault(LooksLikeOption);
        if (misspelt is not null && !parsed.Tokens.Any(token => token.Type == TokenType.DoubleDash))
            throw new UsageException(UnknownOption(command, misspelt.Value));

        if (parsed.Errors.Count > 0)
            throw new UsageException(Explain(parsed));
    }

    private static bool LooksLikeOption(Token token) =>
        token is { Type: TokenType.Argument, Value: ['-', '-', ..] or ['-', >= 'a' and <= 'z'] };

    private static string Explain(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string? stray = parsed.UnmatchedTokens.Count > 0 ? parsed.UnmatchedTokens[0] : null;

        if (command.Subcommands.Count > 0)
        {
            string kind = command.Parents.Any() ? "law" : "command";
            string problem = stray switch
            {
                null or ['-', ..] => $"a {kind} must come first",
                _ when kind == "law" && LawTable.All.Any(law => law.Name == stray) =>
                    $"{command.Name} is not available for {stray}",
                _ when File.Exists(stray) => $"a {kind} must come before the file '{stray}'",
                _ => $"unknown {kind} '{stray}'",
            };
            return $"{problem}; choose from {Names(command.Subcommands)}, or see {Report.ToolName} --help";
        }

        return stray switch
        {
            null => Repeated(parsed) is { } name ? $"{name} is given more than once" : parsed.Errors[0].Message,
            ['-', '-' or (>= 'a' and <= 'z'), ..] => UnknownOption(command, stray),
            _ => $"unexpected argument '{stray}'; see {PathOf(command)} --help",
        };
    }

    private static string? Repeated(ParseResult parsed) => parsed.Errors.Select(error => error.SymbolResult)
        .OfType<OptionResult>().FirstOrDefault(result => result.IdentifierTokenCount > 1)?.Option.Name;

    private static string UnknownOption(Command command, string name)
    {
        if (command is not LawCommand law)
            return $"unknown option {name}; the options here are {Names(command.Options)}";

        string parameters = law.Parameters.Any()
            ? $"its parameters are {Names(law.Parameters)}"
            : "it has no parameters";
        return $"{law.Name} does not take {name}; {parameters}; for the options see {PathOf(law)} --help";
    }

    private static Command? ParentOf(Command command) => command.Parents.OfType<Command>().FirstOrDefault();

    private static IEnumerable<Option> OptionsOf(Command command) =>
        ParentOf(command) is { } parent ? command.Options.Concat(OptionsOf(parent)) : command.Options;

    private static string PathOf(Command command) =>
        ParentOf(command) is { } parent ? $"{PathOf(parent)} {command.Name}" : command.Name;

    private static string Names(IEnumerable<Symbol> symbols) =>
        string.Join(", ", symbols.Where(symbol => !symbol.Hidden).Select(symbol => symbol.Name));
}
