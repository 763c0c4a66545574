using nietras.SeparatedValues;

namespace Variates.Cli.Files.Input;

/// <summary>Walks the rows of a <see cref="RecordText"/> and gives their cells, without allocating.</summary>
internal sealed class RowCursor(TextReader text, char delimiter, long linesBefore) : IDisposable
{
    // A column that stands alone is split at tabs all the same, since the parser needs some delimiter.
    private readonly SepReader reader = new Sep(delimiter == Delimiters.None ? '\t' : delimiter)
        .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
        .From(text);

    // Where cells are set apart by runs of spaces, the places of those that are not empty.
    private readonly List<int> places = [];

    public long Line { get; private set; } = linesBefore;

    public int Width { get; private set; }

    public bool IsBlank => FirstFilled(0) < 0;

    public ReadOnlySpan<char> this[int column] => Unquote(delimiter switch
    {
        Delimiters.None => reader.Current.Span,
        ' ' => reader.Current[places[column]].Span,
        _ => reader.Current[column].Span,
    });

    public bool MoveNext()
    {
        do
        {
            if (!reader.MoveNext())
                return false;

            Line++;
        }
        while (reader.Current.Span is RecordText.Filler);

        Width = delimiter switch
        {
            Delimiters.None => 1,
            ' ' => FindPlaces(),
            _ => reader.Current.ColCount,
        };
        return true;
    }

    /// <summary>The first column from <paramref name="start"/> on whose cell is not empty, or -1.</summary>
    public int FirstFilled(int start)
    {
        for (int column = start; column < Width; column++)
        {
            if (!this[column].IsEmpty)
                return column;
        }

        return -1;
    }

    public void Dispose() => reader.Dispose();

    // The parser's own unescaping rewrites the row, and trims plain spaces only.
    private static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim();
        if (cell is not ['"', .. var inner, '"'])
            return cell;

        return inner.Contains('"') ? inner.Trim().ToString().Replace("\"\"", "\"") : inner.Trim();
    }

    private int FindPlaces()
    {
        places.Clear();
        SepReader.Row row = reader.Current;
        for (int place = 0; place < row.ColCount; place++)
        {
            if (!row[place].Span.IsEmpty)
                places.Add(place);
        }

        return places.Count;
    }
}
