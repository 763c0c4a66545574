using Variates.Cli.Lab;
using Variates.Cli.Lab.Page;
using Variates.Cli.Lab.Papers;
using static Variates.Cli.Lab.Papers.HungExperiment;

namespace Variates.Tests.Lab;

public class HungTests
{
    private static readonly Data Measured = Run(Effort.Token);

    [Fact]
    public void OnlyTheExactMethodsKeepTheirMoments()
    {
        Assert.InRange(Measured.GapFromLaw(row => row.Proposed), 0, 4);
        Assert.InRange(Measured.GapFromLaw(row => row.MarsagliaTsang), 0, 4);
        Assert.True(Measured.GapFromLaw(row => row.Logistic) > 10);
        Assert.True(Measured.GapFromLaw(row => row.Slipped) > 10);
    }

    [Fact]
    public void OnlyTheSlipsGiveThePrintedMoments()
    {
        Assert.InRange(Measured.GapFromPrinted(row => row.Slipped), 0, 4);
        Assert.True(Measured.GapFromPrinted(row => row.Logistic) > 10);
        Assert.True(Measured.GapFromPrinted(row => row.MarsagliaTsang) > 10);
    }

    [Fact]
    public void StandardErrorsAreThoseOfTheGammaLaw()
    {
        const double A = 30;
        double[] variances = [A, 2 * A * A + 6 * A, 6 * (1 + 1 / A) * (1 + 5 / A)];
        Series series = Measured.Rows.Single(row => row.Shape == A).Proposed;
        foreach ((Moment moment, double variance) in series.Moments.Zip(variances))
            Assert.InRange(Measured.PrintedError(moment) / Math.Sqrt(variance / HungPrinted.Draws), 0.85, 1.15);
    }

    [Fact]
    public void VerdictsFollowTheData()
    {
        Assert.Equal([Verdict.Holds, Verdict.Fails, Verdict.Fails, Verdict.Holds], Verdicts(row => row)[..4]);
        Assert.Equal(Verdict.Fails, Verdicts(row => row with { Proposed = row.Slipped })[0]);
        Assert.Equal([Verdict.Holds, Verdict.Holds], Verdicts(row => row with { MarsagliaTsang = row.Slipped })[1..3]);
        Assert.Equal(Verdict.Fails, Verdicts(row => row with { Proposed = row.Proposed with { LagOne = -0.1 } })[3]);
    }

    [Theory]
    [InlineData(10, 10, 0.1, nameof(Verdict.Holds))]
    [InlineData(20, 5, 0.1, nameof(Verdict.Fails))]
    [InlineData(20, 10, 0.1, nameof(Verdict.Partly))]
    [InlineData(12, 12, 4, nameof(Verdict.Undecided))]
    public void SpeedIsJudgedAgainstNoise(double belowOne, double fromOne, double spread, string expected)
    {
        Verdict[] verdicts = Verdicts(row => row with
        {
            ProposedTime = Time(row.Shape < 1 ? belowOne : fromOne),
            MarsagliaTsangTime = Time(10),
        });
        Assert.Equal(expected, verdicts[4].ToString());

        Timing Time(double median) => new(median, median - spread, median + spread);
    }

    private static Verdict[] Verdicts(Func<Row, Row> change) =>
        [.. HungSection.From(Measured with { Rows = [.. Measured.Rows.Select(change)] }).Claims.Select(c => c.Verdict)];
}
