using Variates.Cli.Lab;
using Variates.Cli.Lab.Page;
using Variates.Cli.Lab.Papers;

namespace Variates.Tests.Lab;

public class DevroyeExperimentTests
{
    private static readonly DevroyeExperiment.Data Run = DevroyeExperiment.Run(Effort.Token);

    [Fact]
    public void AllThirtyProbabilitiesRoundToThePrintedDigits()
    {
        TableEntry[] entries = [.. Run.Rows.SelectMany(row => row.Entries)];
        Assert.Equal(30, entries.Length);
        Assert.All(entries, entry => Assert.Equal((double)entry.Printed, entry.Computed, entry.Printed.Scale));
    }

    [Fact]
    public void SecondRoundsAreAsRareAsPrinted()
    {
        Assert.Equal(0.0254, Run.SecondRound.Computed, 4);
        Assert.Equal(0.02537, Run.CountedSecondRound, 4 * Math.Sqrt(0.02537 / DevroyeExperiment.RaabGreenDraws));
    }

    [Fact]
    public void IdentitiesHoldOnlyAsCorrected()
    {
        Assert.Equal(3, Run.Identities.Count(identity => identity.Printed.PValue < 1e-100));
        Assert.Equal(3, Run.Identities.Count(identity => identity.Corrected.PValue > 0.001));
    }

    [Fact]
    public void BothSidesOfTheDuelGiveTheSameRaabGreenVariates()
    {
        double[] series = new double[20_000], cosine = new double[20_000];
        RaabGreenDuel.BySeries()(series);
        RaabGreenDuel.ByCosine()(cosine);
        Assert.Equal(series, cosine);
        Assert.InRange(GoodnessOfFit.Test(series, new RaabGreen()).PValue, 0.001, 1);
    }

    [Fact]
    public void VerdictsFlipWithTheirData()
    {
        DevroyeExperiment.Data changed = Run with
        {
            KolmogorovPValue = 1e-6,
            Rows = [.. Run.Rows.Select(row =>
                row with { LeftShare = row.LeftShare with { Computed = row.LeftShare.Computed + 0.001 } })],
            CountedSecondRound = 0.028,
            Identities = [.. Run.Identities.Select(identity => identity with { Printed = identity.Corrected })],
        };
        int[] untimed = [0, 1, 4, 6];
        Assert.Equal([Verdict.Holds, Verdict.Holds, Verdict.Holds, Verdict.Fails], Verdicts(Run, untimed));
        Assert.Equal([Verdict.Fails, Verdict.Fails, Verdict.Fails, Verdict.Holds], Verdicts(changed, untimed));
    }

    [Theory]
    [InlineData(50, "Holds")]
    [InlineData(99, "Undecided")]
    [InlineData(150, "Fails")]
    public void TheClaimsOnTimeFollowInventedTimes(double time, string expected)
    {
        Timing advised = new(time, time - 1, time + 1), other = new(100, 99, 101);
        DevroyeExperiment.Data data = Run with
        {
            Rows = [.. Run.Rows.Select(row => row with { Time = row.Printed.Split == 0.75 ? advised : other })],
            Guards = [(0, other), (1, advised), (5, other)],
            Series = advised,
            Cosine = other,
        };
        Assert.All(Verdicts(data, [2, 3, 5]), verdict => Assert.Equal(expected, verdict.ToString()));
    }

    private static Verdict[] Verdicts(DevroyeExperiment.Data data, int[] claims) =>
        [.. claims.Select(i => DevroyeSection.From(data).Claims[i].Verdict)];
}
