namespace Variates.Cli.Files.Input;

/// <summary>Reads a column of a text table, and holds every row to the layout that the first rows showed.</summary>
internal sealed class TableReader
{
    private readonly InputSettings settings;
    private readonly ValueSink sink;
    private readonly TableLayout layout;
    private readonly int column;
    private readonly NumberReader numbers;

    // Columns that were empty when another was picked as the only one with numbers.
    private readonly int[] rivals;
    private double sum;
    private double last;
    private long lastLine;
    private long totals;

    private TableReader(Row[] preview, char delimiter, InputSettings settings, ValueSink sink)
    {
        this.settings = settings;
        this.sink = sink;
        layout = new TableLayout(preview, settings);
        column = ColumnChoice.Find(layout, settings.Column);
        layout.Confirm(column, sink.Notes);
        numbers = new NumberReader(settings.DecimalMark, delimiter, layout.Data, column);
        rivals = [.. Enumerable.Range(0, settings.Column is null ? layout.ColumnCount : 0)
            .Where(other => other != column && layout.Data.All(row => CellText.IsMissing(row[other])))];
    }

    public static DataSummary Read(LineReader lines, InputSettings settings, ValueSink sink)
    {
        using var text = new RecordText(lines, settings.SkipLines);
        char? stated = settings.Delimiter ?? text.DeclaredDelimiter;
        char delimiter = stated ?? Delimiters.Detect(text, settings);
        Row[] preview = Row.Preview(text, delimiter);
        if (preview.Length == 0)
        {
            throw new UsageException(settings.SkipLines > 0
                ? $"the input has no numbers after --skip {settings.SkipLines}"
                : "the input has no numbers: it is empty, or starts with nothing but blank lines");
        }

        var table = new TableReader(preview, delimiter, settings, sink);
        using var cursor = new RowCursor(text, delimiter, text.LinesBefore);
        table.ReadRows(cursor);
        bool guessedOneColumn = stated is null && delimiter == Delimiters.None;
        if (guessedOneColumn && settings.DecimalMark is null && table.numbers.HasDecimalComma)
            sink.Notes.Add("took commas as decimal marks (give --delimiter comma if they set columns apart)");

        return sink.Finish(table.layout.Header?[table.column]);
    }

    private void ReadRows(RowCursor row)
    {
        long linesAbove = layout.LinesAbove;
        long blanks = 0;
        while (row.MoveNext())
        {
            if (row.Line <= linesAbove)
                continue;

            if (row.IsBlank)
            {
                blanks++;
                continue;
            }

            // In a lone column, a blank line between values is how an empty cell is saved.
            if (layout.Width == 1 && sink.Count > 0)
                sink.Skip(blanks);

            blanks = 0;
            CheckShape(row);
            if (row.Width == 1 || !IsSkippedTotal(row))
                ReadCell(column < row.Width ? row[column] : [], row.Line);
        }

        if (totals > 0)
            sink.Notes.Add($"left out {totals} {(totals == 1 ? "row" : "rows")} of totals");
        if (settings.KeepTotals is not true && sink.Count > 4 && Math.Abs(sum - last) < 1e-9 * Math.Abs(last))
            sink.Notes.Add($"the last value, on line {lastLine}, is the sum of the others: remove it if it is a total");
    }

    private void ReadCell(ReadOnlySpan<char> cell, long line)
    {
        if (numbers.Read(cell, line) is not { } value)
        {
            sink.Skip();
            return;
        }

        sink.Add(value, "line", line);
        (sum, last, lastLine) = (sum + last, value, line);
    }

    private void CheckShape(RowCursor row)
    {
        if (row.Width < layout.Width || (row.Width > layout.Width && row.FirstFilled(layout.ColumnCount) >= 0))
        {
            throw new UsageException($"line {row.Line} has {row.Width} {(row.Width == 1 ? "cell" : "cells")}, but "
                + $"most rows have {layout.Width}; it starts with {UserText.Quote(row[0])}");
        }

        foreach (int other in rivals)
        {
            if (other < row.Width && CellText.IsNumber(row[other]))
                throw new UsageException($"line {row.Line}: column {other + 1} holds numbers too; give --column");
        }
    }

    private bool IsSkippedTotal(RowCursor row)
    {
        ReadOnlySpan<char> label = row[row.FirstFilled(0)];
        if (settings.KeepTotals is true || !CellText.IsTotalLabel(label))
            return false;

        if (settings.KeepTotals is null)
        {
            throw new UsageException(
                $"line {row.Line}: {UserText.Quote(label)} looks like a row of totals; give --totals skip or keep");
        }

        totals++;
        return true;
    }
}
