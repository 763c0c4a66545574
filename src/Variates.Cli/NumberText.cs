using System.Globalization;

namespace Variates.Cli;

/// <summary>Reads the numbers of a command line, the same way in every locale.</summary>
internal static class NumberText
{
    /// <summary>A real number. Infinities and NaN pass, since the law knows its own valid range.</summary>
    public static double ParseReal(string option, string text) => text.ToLowerInvariant() switch
    {
        "inf" or "+inf" => double.PositiveInfinity,
        "-inf" => double.NegativeInfinity,
        _ when double.TryParse(Ungroup(text), NumberStyles.Float, CultureInfo.InvariantCulture, out double x) => x,
        _ => throw new UsageException($"{option} must be a number such as 2.5 or 1e-3, but is '{text}'"),
    };

    /// <summary>Real numbers with commas between them.</summary>
    public static double[] ParseReals(string option, string text) =>
        [.. text.Split(',').Select(part => ParseReal(option, part.Trim()))];

    /// <summary>A whole number that fits 64 bits, read exactly, or null.</summary>
    public static long? TryParseInteger(string text) =>
        long.TryParse(Ungroup(text), NumberStyles.Float, CultureInfo.InvariantCulture, out long value) ? value : null;

    /// <summary>A count or a position.</summary>
    public static ulong ParseCount(string option, string text) => (ulong)ParseWhole(option, text, 0, "0");

    /// <summary>A seed. A negative one stands for its two's complement, as in the library.</summary>
    public static ulong ParseSeed(string option, string text) =>
        unchecked((ulong)ParseWhole(option, text, long.MinValue, "-2^63"));

    // Integer parsing takes 2.5e6 exactly and refuses a fraction; a detour through double would round above 2^53.
    private static Int128 ParseWhole(string option, string text, Int128 least, string lowest) =>
        Int128.TryParse(Ungroup(text), NumberStyles.Float, CultureInfo.InvariantCulture, out Int128 value)
        && value >= least && value <= ulong.MaxValue
            ? value
            : throw new UsageException($"{option} must be a whole number from {lowest} to 2^64 - 1, but is '{text}'");

    private static string Ungroup(string text) => text.Replace("_", "", StringComparison.Ordinal);
}
