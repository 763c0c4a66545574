using System.Globalization;

namespace Variates.Cli.Files.Input;

/// <summary>Where a table's header and data are, as its first rows show.</summary>
internal sealed class TableLayout
{
    private readonly Row[] rows;
    private readonly InputSettings settings;
    private readonly int headerIndex;

    public TableLayout(Row[] rows, InputSettings settings)
    {
        this.rows = rows;
        this.settings = settings;
        Width = rows.Where(row => row.HasNumber).DefaultIfEmpty(rows[^1])
            .CountBy(row => row.Cells.Length).MaxBy(width => (width.Value, width.Key)).Key;
        headerIndex = settings.HasHeader is { } given ? (given ? 0 : -1) : FindHeader();
        Data = rows[(headerIndex + 1)..];
    }

    /// <summary>How many cells most rows of data have.</summary>
    public int Width { get; }

    /// <summary>The row of names. A lone title over several columns is none.</summary>
    public Row? Header => Above is { } row && (row.Cells.Length > 1 || Width == 1) ? row : null;

    /// <summary>The last line that is not data, or 0.</summary>
    public long LinesAbove => Above?.Line ?? 0;

    /// <summary>The first rows of data.</summary>
    public Row[] Data { get; }

    /// <summary>The most cells that a row may fill.</summary>
    public int ColumnCount => Math.Max(Width, Header?.Cells.Length ?? 0);

    private Row? Above => headerIndex < 0 ? null : rows[headerIndex];

    /// <summary>Refuses a header that may be data, and data that may be a header. Notes what it passes over.</summary>
    public void Confirm(int column, List<string> notes)
    {
        if (Header is { } header && Data.Length > 0 && Data[0].Cells.Skip(header.Cells.Length).Any(cell => cell != ""))
        {
            throw new UsageException($"line {header.Line} has {header.Cells.Length} names, but line {Data[0].Line} has "
                + $"{Data[0].Cells.Length} cells; check --delimiter, or give --skip {header.Line}");
        }

        if (settings.HasHeader is not null)
            return;

        if (Above is { } above)
        {
            string name = above[Header is null ? 0 : column];
            if ((CellText.ResemblesNumber(name) || ResemblesData(above)) && !IsChosenName(name))
                throw Unsure(above, name, "is not a number, and its line does not look like a header");

            // With no other cell to go by, "about 12" may as well be a value as "Sample 12" a name.
            if (Width == 1 && !IsChosenName(name) && name.Split(' ').Any(word => CellText.IsNumber(word)))
                notes.Add($"took {UserText.Quote(name)} on line {above.Line} as the column's name, not as a value");

            int titles = Header is null ? headerIndex + 1 : headerIndex;
            if (titles > 0)
            {
                notes.Add($"ignored {titles} {(titles == 1 ? "line" : "lines")} of title above "
                    + (Header is null ? "the data" : $"the header {UserText.Quote(name)} on line {above.Line}"));
            }
        }
        else if (StartsWithLabels(column))
        {
            // Measurements often start with a zero, so a lone one is no reason to stop.
            if (rows[0].Cells is not ["0"])
                throw Unsure(rows[0], rows[0][column], "may be a column's name or a value");

            notes.Add($"took the 0 on line {rows[0].Line} as a value (give --header yes if it is a name)");
        }
    }

    private bool IsChosenName(string cell) => settings.Column is { } name
        && cell.Equals(name, StringComparison.OrdinalIgnoreCase)
        && !(int.TryParse(name, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= Width);

    // It has a number, or something like a date over a column of the same.
    private bool ResemblesData(Row row) => row.HasNumber || (Data is [Row next, ..] && row.Cells.Zip(next.Cells).Any(
        pair => CellText.ResemblesNumber(pair.First) && CellText.ResemblesNumber(pair.Second)
            && CellText.IsText(pair.Second)));

    private UsageException Unsure(Row row, string cell, string problem) => new(
        $"line {row.Line}: {UserText.Quote(cell)} {problem}; if this line is the header, give "
        + $"{(row == rows[0] ? "" : $"--skip {row.Line - 1} ")}--header yes, and if it is data, --header no");

    private int FindHeader()
    {
        int first = Array.FindIndex(rows, row => row.HasNumber);

        // A title such as "Rainfall, 2020" holds a number, but is narrower than the header that follows.
        int full = Array.FindIndex(rows, row => row.HasNumber && row.Cells.Length >= Width);
        if (full > 0 && rows[full - 1].Cells.Length >= Width && rows[full - 1].Cells.All(cell => CellText.IsText(cell)))
            first = full;

        int named = Array.FindLastIndex(
            rows, first < 0 ? rows.Length - 1 : first, row => row.Cells.Length >= Width && row.Cells.Any(IsChosenName));
        if (named >= 0)
            return named;
        if (first < 0)
            return rows[0].Cells.Any(cell => CellText.IsText(cell)) ? 0 : -1;

        // Rows whose numbers are all missing are data, whatever text they have elsewhere.
        int[] numeric =
            [.. Enumerable.Range(0, Width).Where(i => rows.Skip(first).Any(row => CellText.IsNumber(row[i])))];
        return Array.FindLastIndex(rows[..first], row => row.Cells.Length < Width
            ? row.Cells.Any(cell => CellText.IsText(cell))
            : numeric.Any(i => CellText.IsText(row[i])));
    }

    // Years, or the 0, 1, 2 that pandas gives to unnamed columns, over values that are unlike them.
    private bool StartsWithLabels(int column)
    {
        string[] labels = [.. rows[0].Cells.Where(cell => CellText.IsNumber(cell))];
        string[] below = [.. rows.Skip(1).Select(row => row[column]).Where(cell => CellText.IsNumber(cell))];
        if (labels.Length == 0 || below.Length < 3)
            return false;

        if (labels.All(IsYear))
            return below.All(cell => cell.AsSpan().ContainsAny('.', ',') || cell.Length < 4);

        return labels.Index().All(label => label.Item == $"{label.Index}")
            && (rows[0][0] == "" || below.All(cell => cell.AsSpan().ContainsAny('.', ',')));

        static bool IsYear(string cell) => cell is ['1', '9', _, _] or ['2', '0', _, _] && cell.All(char.IsAsciiDigit);
    }
}
