using Variates.Cli.Lab;
using Variates.Cli.Lab.Page;
using Variates.Cli.Lab.Papers;
using Row = Variates.Cli.Lab.Papers.BestExperiment.Row;

namespace Variates.Tests.Lab;

public class BestExperimentTests
{
    private static readonly IReadOnlyList<Row> Rows = BestExperiment.Run(Effort.Token);

    [Fact]
    public void AllFortyFourEntriesRoundToThePrintedDigits()
    {
        TableEntry[] entries = [.. Rows.SelectMany(row => row.Entries)];
        Assert.Equal(44, entries.Length);
        Assert.All(entries, entry => Assert.Equal((double)entry.Printed, entry.Computed, entry.Printed.Scale));
    }

    [Fact]
    public void CountedTrialsMatchTheTable() => Assert.All(Rows.Skip(1).SkipLast(1), row =>
    {
        (double, double)[] methods = [(row.RgsTrials, row.Rgs.Trials), (row.GsTrials.Computed, row.Gs.Trials)];
        foreach ((double mean, double counted) in methods)
            Assert.Equal(mean, counted, 4 * Math.Sqrt(mean * (mean - 1) / BestExperiment.Draws));
    });

    [Fact]
    public void TheClaimsOnTrialsFollowTheData()
    {
        Assert.All(Verdicts(Rows)[..3], verdict => Assert.Equal(Verdict.Holds, verdict));
        Verdict[] spoilt = Verdicts(Rows.Select(row => row with { Excess = row.Excess with { Computed = 0.02 } }));
        Assert.All(spoilt[..3], verdict => Assert.Equal(Verdict.Fails, verdict));
    }

    [Theory]
    [InlineData(90, 50, "Holds", "Holds")]
    [InlineData(110, 150, "Fails", "Fails")]
    [InlineData(120, 80, "Partly", "Holds")]
    [InlineData(100, 101, "Undecided", "Undecided")]
    public void TheClaimsOnTimeFollowInventedTimes(double first, double last, string faster, string grows)
    {
        Verdict[] verdicts = Verdicts(Rows.Select(row =>
        {
            double time = first + (last - first) * row.Printed.Shape;
            return row with { Rgs = new(1, new(time, time - 1, time + 1)), Gs = new(1, new(100, 99, 101)) };
        }));
        Assert.Equal([faster, grows], verdicts[3..].Select(verdict => verdict.ToString()));
    }

    private static Verdict[] Verdicts(IEnumerable<Row> rows) =>
        [.. BestSection.From([.. rows]).Claims.Select(claim => claim.Verdict)];
}
