using System.Globalization;

namespace Variates.Cli.Files.Input;

/// <summary>Makes text from a file safe to show.</summary>
internal static class UserText
{
    private const int LongestQuote = 40;

    /// <summary>The text without characters that command a terminal, reorder a line or are illegal in XML.</summary>
    public static string Printable(ReadOnlySpan<char> text) =>
        string.Concat(text.ToArray().Select(each => IsHidden(each) ? '\uFFFD' : each));

    /// <summary>The text in quotes for a message, cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        text.Length > LongestQuote ? $"'{Printable(text[..LongestQuote])}...'" : $"'{Printable(text)}'";

    private static bool IsHidden(char character) => character >= '\uFFFE'
        || char.GetUnicodeCategory(character) is UnicodeCategory.Control or UnicodeCategory.Format;
}
