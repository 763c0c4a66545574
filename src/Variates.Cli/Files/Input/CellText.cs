using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Variates.Cli.Files.Input;

/// <summary>What one cell says: a number, nothing, or something else.</summary>
internal static partial class CellText
{
    private const int LongestRespelled = 400;

    private static readonly SearchValues<char> Spaces = SearchValues.Create(" '\u2019\u00A0\u2009\u202F");

    public static bool IsMissing(ReadOnlySpan<char> cell) => cell.IsEmpty || Missing().IsMatch(cell);

    public static bool IsNumber(ReadOnlySpan<char> cell) => TryParse(cell, '.', out _) || TryParse(cell, ',', out _);

    public static bool IsText(ReadOnlySpan<char> cell) => !IsMissing(cell) && !IsNumber(cell);

    /// <summary>Whether text that is no number looks like an attempt at one: 1.2x, 12O, O.5, $3, about 2.5.</summary>
    public static bool ResemblesNumber(ReadOnlySpan<char> cell) => NumberLike().IsMatch(cell);

    public static bool IsTotalLabel(ReadOnlySpan<char> cell) =>
        !cell.IsEmpty && char.IsLetter(cell[0]) && TotalLabel().IsMatch(cell);

    /// <summary>The one decimal mark with which the cell is a number, or null if both serve or neither does.</summary>
    public static char? MarkShownBy(ReadOnlySpan<char> cell) =>
        (TryParse(cell, '.', out _), TryParse(cell, ',', out _)) switch
        {
            (true, false) => '.',
            (false, true) => ',',
            _ => null,
        };

    /// <summary>Reads a number with that decimal mark. The other mark may set thousands apart.</summary>
    public static bool TryParse(ReadOnlySpan<char> cell, char mark, out double value)
    {
        if (mark == '.' && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value))
            return !double.IsNaN(value);

        value = 0;
        return cell.Length is > 0 and <= LongestRespelled && TryRespell(cell, mark, out value);
    }

    private static bool TryRespell(ReadOnlySpan<char> cell, char mark, out double value)
    {
        value = double.PositiveInfinity;
        if (cell.TrimStart("+-\u2212") is "inf" or "Inf" or "INF" or "Infinity" or "\u221E")
            return true;

        char other = mark == '.' ? ',' : '.';
        bool grouped = cell.Contains(other) || cell.ContainsAny(Spaces);
        if (cell[^1] == ',' || (grouped && !(mark == '.' ? GroupedWithPoint() : GroupedWithComma()).IsMatch(cell)))
            return false;

        Span<char> plain = stackalloc char[cell.Length];
        int length = 0;
        foreach (char each in cell)
        {
            if (each == mark)
                plain[length++] = '.';
            else if (each is '\u2212' or '\u2013')
                plain[length++] = '-';
            else if (!grouped || (each != other && !Spaces.Contains(each)))
                plain[length++] = each;
        }

        return double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && !double.IsNaN(value);
    }

    [GeneratedRegex(@"^(#?N/?A|N\.A\.|<NA>|[-+]?NaN|null|none|\\N|[-.?\u2013\u2014])$", RegexOptions.IgnoreCase)]
    private static partial Regex Missing();

    [GeneratedRegex(@"^([^\p{L}\d=]{0,3}\d|[OolI][.,]\d|#[A-Z/0]+[!?]$|\p{L}+\.? -?\d+[.,]\d+$)")]
    private static partial Regex NumberLike();

    [GeneratedRegex(@"^((grand |sub-?)?totals?|sum|summe|gesamt|mean|average) ?:?$", RegexOptions.IgnoreCase)]
    private static partial Regex TotalLabel();

    // Groups of three digits, or the Indian 12,34,567.
    [GeneratedRegex(@"^[-+\u2212\u2013]?[1-9]([0-9]{0,2}([, '\u2019\u00A0\u2009\u202F][0-9]{3})+"
        + @"|[0-9]?(,[0-9]{2})+,[0-9]{3})(\.[0-9]+)?$")]
    private static partial Regex GroupedWithPoint();

    [GeneratedRegex(@"^[-+\u2212\u2013]?[1-9][0-9]{0,2}([. '\u2019\u00A0\u2009\u202F][0-9]{3})+(,[0-9]+)?$")]
    private static partial Regex GroupedWithComma();
}
