using System.Globalization;

namespace Variates.Tests.Reference;

public class IncompleteGammaTests
{
    [Fact]
    public void MatchesTheHighPrecisionTable()
    {
        string[] lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Data", "gamma-functions.csv"));
        Assert.True(lines.Length > 100);
        Assert.All(lines.Skip(1), line =>
        {
            double[] row = [.. line.Split(',').Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
            (double shape, double x, double cdf) = (row[0], row[1], row[3]);
            Assert.Equal(cdf, IncompleteGamma.Lower(shape, x), 1e-9);
            Assert.Equal(cdf, IncompleteGamma.LowerAtLog(shape, Math.Log(x)), 1e-9);
        });
    }
}
