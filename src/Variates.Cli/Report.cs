using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Variates.Cli;

/// <summary>How the commands print their results and notices, for programs and for people.</summary>
internal static class Report
{
    public const string ToolName = "variates";

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    public static void Json(TextWriter output, JsonNode document) => output.WriteLine(document.ToJsonString(Indented));

    /// <summary>JSON has no infinities, so they become the strings "Infinity" and "-Infinity".</summary>
    public static JsonNode Number(double value) => double.IsFinite(value) ? value : (JsonNode)Text(value);

    /// <summary>The shortest text that reads back as the same value.</summary>
    public static string Text(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Tells the user something, on one line.</summary>
    public static void Notice(TextWriter error, string message)
    {
        try
        {
            error.WriteLine($"{ToolName}: {message.ReplaceLineEndings(" ")}");
        }
        catch (IOException)
        {
            // Standard error shares the full disk. The exit status is all that is left to say it with.
        }
    }

    /// <summary>Prints rows with their columns aligned.</summary>
    public static void Table(TextWriter output, IEnumerable<string[]> rows)
    {
        string[][] all = [.. rows];
        int Width(int column) => all.Max(row => column < row.Length ? row[column].Length : 0);
        foreach (string[] row in all)
            output.WriteLine(string.Join("  ", row.Select((cell, column) => cell.PadRight(Width(column)))).TrimEnd());
    }
}
