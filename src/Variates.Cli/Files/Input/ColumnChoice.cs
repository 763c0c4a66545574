using System.Globalization;

namespace Variates.Cli.Files.Input;

/// <summary>Picks the column to read: the one that the user names, or the only one with numbers.</summary>
internal static class ColumnChoice
{
    private const int MostListed = 20;

    public static int Find(TableLayout layout, string? wanted)
    {
        int[] all = [.. Enumerable.Range(0, layout.ColumnCount)];
        if (wanted is not null)
            return Named(layout, all, wanted);
        if (all.Length == 1)
            return 0;

        // A short row is refused later on, with its line.
        Row[] rows = [.. layout.Data.Where(row => row.Cells.Length >= layout.Width)];
        int[] numeric = [.. all.Where(column => rows.Any(row => CellText.IsNumber(row[column])))];

        // R and pandas write row numbers first, under an empty name.
        if (numeric is [0, int values] && layout.Header?[0] is "" or "Unnamed: 0"
            && rows.All(row => WholeNumber(row[0]) is not null))
        {
            return values;
        }

        bool othersHoldDigits = rows.Any(row =>
            row.Cells.Any(cell => CellText.IsText(cell) && CellText.ResemblesNumber(cell)));
        return numeric switch
        {
            [int only] when othersHoldDigits && CountsRows(rows, only) => throw new UsageException(
                $"the only column of numbers seems to count the rows; choose with --column from {List(layout, all)}"),
            [int only] => only,
            [] => throw new UsageException(
                $"the first rows have no numbers; choose with --column from {List(layout, all)}"),
            _ => throw new UsageException(
                $"several columns hold numbers; choose with --column from {List(layout, numeric)}"),
        };
    }

    private static int Named(TableLayout layout, int[] all, string wanted)
    {
        int[] matches = [.. all.Where(i => wanted.Equals(layout.Header?[i], StringComparison.OrdinalIgnoreCase))];
        if (matches.Where(i => wanted == layout.Header?[i]).ToArray() is [int exact])
            matches = [exact];

        if (int.TryParse(wanted, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= all.Length)
        {
            return matches is [int other] && other != number - 1
                ? throw new UsageException($"--column {number} is both a number and the name of column {other + 1}; "
                    + $"give +{number} or +{other + 1} for a column's number")
                : number - 1;
        }

        return matches switch
        {
            [int only] => only,
            [] => throw new UsageException(
                $"there is no column {UserText.Quote(wanted)}; there are {List(layout, all)}"),
            _ => throw new UsageException(
                $"several columns have that name; give a number from {List(layout, matches)}"),
        };
    }

    private static bool CountsRows(Row[] rows, int column) =>
        rows.Length > 1 && WholeNumber(rows[0][column]) is { } first
        && rows.Index().All(row => WholeNumber(row.Item[column]) == first + row.Index);

    private static long? WholeNumber(string text) =>
        long.TryParse(text, CultureInfo.InvariantCulture, out long number) ? number : null;

    private static string List(TableLayout layout, int[] columns) =>
        string.Join(", ", columns.Take(MostListed).Select(column =>
            layout.Header?[column] is { Length: > 0 } name ? $"{column + 1} {UserText.Quote(name)}" : $"{column + 1}"))
        + (columns.Length > MostListed ? $" and {columns.Length - MostListed} more" : "");
}
