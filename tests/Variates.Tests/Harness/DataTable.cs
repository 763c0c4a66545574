using System.Globalization;

namespace Variates.Tests.Harness;

/// <summary>Reads the reference tables in Data.</summary>
internal static class DataTable
{
    /// <summary>The cells of each row below the header.</summary>
    public static IEnumerable<string[]> Rows(string file) =>
        File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Data", file)).Skip(1).Select(line => line.Split(','));

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
