namespace Variates.Cli.Files.Input;

/// <summary>One of a table's first rows, without quotes and padding.</summary>
internal sealed record Row(long Line, string[] Cells)
{
    public bool HasNumber { get; } = Cells.Any(cell => CellText.IsNumber(cell));

    /// <summary>The cell of that column, which is empty if the row is too short.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>The rows of the preview that are not blank.</summary>
    public static Row[] Preview(RecordText text, char delimiter)
    {
        using var source = new StringReader(text.Preview);
        using var cursor = new RowCursor(source, delimiter, text.LinesBefore);
        var rows = new List<Row>();
        while (cursor.MoveNext())
        {
            if (!cursor.IsBlank)
                rows.Add(new(cursor.Line, [.. Enumerable.Range(0, cursor.Width).Select(i => cursor[i].ToString())]));
        }

        return [.. rows];
    }
}
