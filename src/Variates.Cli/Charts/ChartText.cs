using System.Globalization;
using System.Text;

namespace Variates.Cli.Charts;

/// <summary>Words and numbers as charts show them.</summary>
internal static class ChartText
{
    // OxyPlot reads ^{ } and _{ } as markup and has no escape, so a noncharacter stands in for the brace.
    private const char HiddenBrace = '\uFDD0';

    /// <summary>Makes a user's text fit for a chart: on one line, valid in XML, free of markup, and short.</summary>
    public static string Literal(string text, int longest)
    {
        Rune[] runes = [.. text.EnumerateRunes().Take(longest + 1)];
        string shown = string.Concat(runes.Take(longest).Select(rune => rune.Value switch
        {
            '\t' or '\r' or '\n' => " ",
            '{' => HiddenBrace.ToString(),
            _ when Rune.IsControl(rune) || rune.Value is HiddenBrace or 0xFFFE or 0xFFFF => "\uFFFD",
            _ => rune.ToString(),
        }));
        return runes.Length > longest ? shown + "…" : shown;
    }

    /// <summary>Puts back what <see cref="Literal"/> hid from OxyPlot.</summary>
    public static string Reveal(string svg) => svg.Replace(HiddenBrace, '{');

    public static string Number(double value, int digits = 6) =>
        (value + 0.0).ToString($"G{digits}", CultureInfo.InvariantCulture)
            .Replace("E+0", "e").Replace("E+", "e").Replace("E-0", "e-").Replace('E', 'e');

    /// <summary>The value that <see cref="Number"/> shows.</summary>
    public static double Round(double value, int digits) =>
        double.Parse(Number(value, digits), CultureInfo.InvariantCulture);

    /// <summary>Every digit that a value needs, and no more.</summary>
    public static string Exact(double value) =>
        Number(value, Enumerable.Range(6, 12).First(digits => Round(value, digits) == value));

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>Owns up to the values that a chart leaves out, if there are any.</summary>
    public static string? NotShown(params (long Count, string Kind)[] groups)
    {
        string[] parts = [.. groups.Where(each => each.Count > 0).Select(each => $"{Count(each.Count)} {each.Kind}")];
        return parts.Length > 0 ? $"Not shown: {string.Join(", ", parts)}" : null;
    }

    /// <summary>A generous width, since the font is the viewer's choice.</summary>
    public static double Width(string text, double fontSize) =>
        fontSize * text.Sum(letter => letter is >= '\u2E80' and < '\uD800' ? 1 : 0.6);
}
