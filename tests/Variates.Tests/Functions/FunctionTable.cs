using System.Globalization;
using Variates.Tests.Harness;

namespace Variates.Tests.Functions;

/// <summary>
/// Holds laws to a table that a script in tools/tables made, and reports the worst error of each function.
/// </summary>
internal sealed class FunctionTable
{
    public const double Tolerance = 1e-12;

    private readonly SortedDictionary<string, (double Error, string Where)> _worst = [];

    /// <summary>
    /// Checks every row of a table with the standard columns. Run with live output to see the errors.
    /// </summary>
    public static void Check(string file, Func<string, double[], IContinuousDistribution> create)
    {
        var table = new FunctionTable();
        foreach (string[] row in DataTable.Rows(file))
        {
            IContinuousDistribution law = create(row[0], [.. row[1].Split(' ').Select(DataTable.Number)]);
            double x = DataTable.Number(row[2]);
            table.Compare(row, "pdf", law.Pdf(x), law.LogPdf(x), row[3]);
            table.Compare(row, "cdf", law.Cdf(x), law.LogCdf(x), row[4]);
            table.Compare(row, "survival", law.Survival(x), law.LogSurvival(x), row[5]);
            table.CompareQuantile(row, law, x);
        }

        table.AssertWithinTolerance();
    }

    /// <summary>Records the errors of a function and of its logarithm, given the true logarithm as text.</summary>
    public void Compare(string[] row, string function, double value, double log, string trueLog)
    {
        double expectedLog = DataTable.Number(trueLog), expected = Exp(trueLog);

        // The logarithm of a density passes through 0, where only an absolute error makes sense.
        Record(row, $"log {function}", log, expectedLog, Math.Max(Math.Abs(expectedLog), function is "pdf" ? 1 : 0));
        Record(row, function, value, expected, expected);
    }

    public void AssertWithinTolerance()
    {
        Assert.NotEmpty(_worst);
        string report =
            string.Join('\n', _worst.Select(pair => $"{pair.Key}: {pair.Value.Error:G2} at {pair.Value.Where}"));
        TestContext.Current.TestOutputHelper?.WriteLine(report);
        Assert.True(_worst.Values.All(worst => worst.Error <= Tolerance), report);
    }

    // A double would round the logarithm by up to 6e-14, so the digits that it drops are taken from a decimal.
    private static double Exp(string log)
    {
        double rounded = DataTable.Number(log);
        if (Math.Abs(rounded) is < 1 or > 800)
            return Math.Exp(rounded);
        decimal exact = decimal.Parse(log, NumberStyles.Float, CultureInfo.InvariantCulture);
        decimal whole = Math.Ceiling(exact);
        return Math.Exp((double)whole / 2) * Math.Exp((double)(exact - whole)) * Math.Exp((double)whole / 2);
    }

    // Where the law is flat, a relative error in the tail moves x by tail/pdf times as much, and no method can do
    // better.
    private void CompareQuantile(string[] row, IContinuousDistribution law, double x)
    {
        bool upper = DataTable.Number(row[5]) < DataTable.Number(row[4]);
        string logTail = row[upper ? 5 : 4];
        double tail = Exp(logTail), reach = Math.Exp(DataTable.Number(logTail) - DataTable.Number(row[3]));
        if (tail > 1e-305)
        {
            Record(row, "quantile", upper ? law.InverseSurvival(tail) : law.Quantile(tail), x,
                Math.Max(Math.Abs(x), reach));
        }
    }

    private void Record(string[] row, string function, double actual, double expected, double size)
    {
        // Subnormals have fewer digits.
        double error = actual == expected ? 0 : Math.Abs(actual - expected) / Math.Max(size, 1e-308);
        error = double.IsNaN(error) ? double.PositiveInfinity : error;
        string key = $"{row[0]} {function}";
        if (!_worst.TryGetValue(key, out var worst) || error > worst.Error)
            _worst[key] = (error, $"({row[1]}), x = {row[2]}: {actual} for {expected}");
    }
}
