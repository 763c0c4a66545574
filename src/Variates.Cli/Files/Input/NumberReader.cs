namespace Variates.Cli.Files.Input;

/// <summary>Reads a column's numbers, and holds all of them to one decimal mark.</summary>
internal sealed class NumberReader
{
    private readonly char delimiter;
    private char? mark;
    private string reason = "--decimal says";

    public NumberReader(char? given, char delimiter, IReadOnlyList<Row> rows, int column)
    {
        this.delimiter = delimiter;
        mark = given;
        foreach (Row row in rows)
            Learn(row[column], row.Line);

        // The other columns count only if this one needs them, and if they agree.
        if (mark is null && rows.Any(row => row[column].AsSpan().ContainsAny('.', ',')))
        {
            char?[] shown = [.. rows.SelectMany(row => row.Cells).Select(cell => CellText.MarkShownBy(cell))
                .Where(each => each is not null).Distinct()];
            if (shown is [{ } only] && (only == '.' || delimiter != ','))
                (mark, reason) = (only, "the other columns have");
        }
    }

    public bool HasDecimalComma => mark == ',';

    /// <summary>The cell's number, or null if it is missing.</summary>
    public double? Read(ReadOnlySpan<char> cell, long line)
    {
        if (mark is null && cell.ContainsAny('.', ','))
            Settle(cell, line);
        if (CellText.TryParse(cell, mark ?? '.', out double value))
            return value;
        if (CellText.IsMissing(cell))
            return null;

        throw new UsageException($"line {line}: {UserText.Quote(cell)} is not a number" + (CellText.IsNumber(cell)
            ? $" with a decimal {(HasDecimalComma ? "comma" : "point")}, which {reason}; see --decimal and --delimiter"
            : ""));
    }

    private void Learn(ReadOnlySpan<char> cell, long line)
    {
        if (mark is null && CellText.MarkShownBy(cell) is { } shown)
            (mark, reason) = (shown, $"line {line} has");
    }

    private void Settle(ReadOnlySpan<char> cell, long line)
    {
        Learn(cell, line);
        if (mark is not null || !CellText.IsNumber(cell))
            return;

        // 1.234 is taken at its word, except among semicolons, which go with decimal commas.
        if (cell.Contains(',') || delimiter == ';')
        {
            throw new UsageException($"line {line}: {UserText.Quote(cell)} is ambiguous, since its mark may set apart "
                + "decimals or thousands; give --decimal point or --decimal comma");
        }

        (mark, reason) = ('.', $"line {line} seems to have");
    }
}
