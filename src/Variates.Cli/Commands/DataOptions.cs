using System.CommandLine;
using Variates.Cli.Files.Input;

namespace Variates.Cli.Commands;

/// <summary>The FILE of a command that reads data, and the options that say how to read it.</summary>
internal sealed class DataOptions(StandardStreams streams)
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "One number a line, CSV, TSV or npy; - for standard input",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> column = Valued("--column", "C", "Column, by name or by number from 1");
    private readonly Option<string> mark = Valued("--decimal", "point|comma", "Decimal mark (default: detected)");
    private readonly Option<string> delimiter =
        Valued("--delimiter", "D", "comma, semicolon, tab, bar, space or none (default: detected)");

    private readonly Option<string> encoding = Valued("--encoding", "NAME", "Text encoding (default: detected)");
    private readonly Option<string> header = Valued("--header", "yes|no", "Whether the first row holds names");
    private readonly Option<string> skip = Valued("--skip", "LINES", "Lines to ignore at the top");
    private readonly Option<string> totals = Valued("--totals", "skip|keep", "What to do with rows labelled as totals");

    public void AddTo(Command command)
    {
        command.Add(file);
        foreach (Option option in new[] { column, mark, delimiter, encoding, header, skip, totals })
            command.Add(option);
    }

    /// <summary>The path of the data as it was typed, if it was.</summary>
    public string? Path(ParseResult parsed) => parsed.GetValue(file);

    /// <summary>Reads the chosen column into memory.</summary>
    public DataColumn Read(ParseResult parsed, Support support)
    {
        // Chunks joined once need twice the data's size at most; a list that doubles leaves more behind.
        var chunks = new List<double[]>();
        DataSummary summary = Feed(parsed, new(support, DataColumn.MaxCount, chunk => chunks.Add(chunk.ToArray())));
        var values = new double[summary.Count];
        int filled = 0;
        foreach (double[] chunk in chunks)
        {
            chunk.CopyTo(values, filled);
            filled += chunk.Length;
        }

        return new DataColumn(summary, values);
    }

    /// <summary>Hands the chosen column to <paramref name="consume"/> chunk by chunk, in constant memory.</summary>
    public DataSummary Scan(ParseResult parsed, Support support, Action<ReadOnlySpan<double>> consume) =>
        Feed(parsed, new(support, long.MaxValue, consume));

    private static Option<string> Valued(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static bool? Either(ParseResult parsed, Option<string> option, string yes, string no) =>
        parsed.GetValue(option) switch
        {
            null => null,
            var text when text.Equals(yes, StringComparison.OrdinalIgnoreCase) => true,
            var text when text.Equals(no, StringComparison.OrdinalIgnoreCase) => false,
            var text => throw new UsageException($"{option.Name} must be {yes} or {no}, but is '{text}'"),
        };

    private DataSummary Feed(ParseResult parsed, ValueSink sink)
    {
        var settings = new InputSettings
        {
            Column = parsed.GetValue(column)?.Trim(),
            DecimalMark = Either(parsed, mark, "point", "comma") is { } point ? (point ? '.' : ',') : null,
            Delimiter = parsed.GetValue(delimiter) is { } name ? Delimiters.Named(name) : null,
            Encoding = parsed.GetValue(encoding) is { } page ? TextEncodings.Named(page) : null,
            HasHeader = Either(parsed, header, "yes", "no"),
            SkipLines = NumberText.ParseCount(skip.Name, parsed.GetValue(skip) ?? "0"),
            KeepTotals = Either(parsed, totals, "keep", "skip"),
        };
        string path = parsed.GetValue(file) is { Length: > 0 } given
            ? given
            : throw new UsageException("FILE is required: the data, or - for standard input");

        DataSummary summary = DataFile.Read(path, streams.Input, settings, sink);
        if (sink.Notes.Count > 0)
            Report.Notice(streams.Error, string.Join("; ", sink.Notes));

        return summary;
    }
}
