namespace Variates.Cli.Files.Input;

/// <summary>Finds what sets a table's cells apart.</summary>
internal static class Delimiters
{
    /// <summary>Each line is one cell.</summary>
    public const char None = '\n';

    public static char Named(string name) => name.ToLowerInvariant() switch
    {
        "comma" or "," => ',',
        "semicolon" or ";" => ';',
        "tab" or "\t" or @"\t" => '\t',
        "bar" or "|" => '|',
        "space" or " " => ' ',
        "none" => None,
        _ => throw new UsageException(
            $"the delimiter must be comma, semicolon, tab, bar, space or none, but is {UserText.Quote(name)}"),
    };

    public static char Detect(RecordText text, InputSettings settings)
    {
        Row[] lines = Row.Preview(text, None);
        int withDigits = lines.Count(line => line[0].AsSpan().ContainsAnyInRange('0', '9'));
        int alone = lines.Count(line => line.HasNumber);

        // These three are never part of a number, so they go before the space and the comma.
        foreach (char delimiter in "\t;|")
        {
            if (SplitsMost(delimiter, row => row.HasNumber))
                return delimiter;
        }

        // Spaces may also mark thousands: then some line, if only the header, is likely to have none.
        if (SplitsMost(' ', row => row.HasNumber && !row.Cells.Any(cell => CellText.IsText(cell)))
            && (alone * 2 < withDigits || lines.All(line => line[0].Contains(' '))))
        {
            return ' ';
        }

        if (SplitsMost(',', row => row.HasNumber))
            return CommaOrNone(lines, Row.Preview(text, ','), settings);
        if (alone > 0)
            return None;
        if (SplitsMost(' ', row => row.Cells.Count(cell => CellText.IsNumber(cell)) > 1))
            return ' ';

        // No numbers so far: the first line is all there is to go by.
        return "\t;|,".FirstOrDefault(each => lines.Length > 0 && lines[0][0].Contains(each), None);

        bool SplitsMost(char delimiter, Func<Row, bool> isData) => withDigits > 0 && text.Preview.Contains(delimiter)
            && Row.Preview(text, delimiter).Count(row => row.Cells.Length > 1 && isData(row)) * 2 >= withDigits;
    }

    // A line such as 1,5 is two cells or one number.
    private static char CommaOrNone(Row[] lines, Row[] split, InputSettings settings)
    {
        Row[] data = [.. lines.SkipWhile(line => !line.HasNumber)];
        Row[] numbers = [.. data.Where(line => line.HasNumber)];
        Row? above = split.LastOrDefault(row => data.Length > 0 && row.Line < data[0].Line
            && row.Cells.Any(cell => CellText.IsText(cell)));
        if (numbers.Length * 2 <= lines.Count(line => line[0].Contains(',')))
            return ',';
        if (settings.DecimalMark is { } mark)
        {
            bool fits = numbers.All(line => CellText.TryParse(line[0], mark, out _));
            return fits && (mark == ',' || above is not { Cells.Length: > 1 }) ? None : ',';
        }

        // "Time, s" may be one name or two, so it settles nothing.
        if (above is not null && !lines.First(line => line.Line == above.Line)[0].Contains(", "))
            return above.Cells.Length > 1 ? ',' : None;
        if (numbers.Any(line => !line[0].Contains(',')) || above is { Cells.Length: 1 })
            return None;
        if (settings.Column is [>= '2' and <= '9'])
            return ',';

        throw new UsageException(
            $"line {data[0].Line}: {UserText.Quote(data[0][0])} is ambiguous: give --delimiter comma for columns, "
            + "--decimal comma for a decimal comma, or --decimal point if the comma marks thousands");
    }
}
