using Variates.Cli.Lab;
using Variates.Cli.Lab.Page;
using Variates.Cli.Lab.Papers;
using static Variates.Cli.Lab.Papers.LiuExperiment;

namespace Variates.Tests.Lab;

public class LiuTests
{
    private static readonly Data Measured = Run(Effort.Token);

    [Theory]
    [InlineData(0.1, 0.9607, 0.9140, 0.9176, 0.9211, 0.9392)]
    [InlineData(0.3, 0.8638, 0.7752, 0.8083, 0.8236, 0.8636)]
    public void RatesMatchTheirClosedForms(double shape, double claimed, double lms, double gs, double rgs, double kg3)
    {
        Rates r = Measured.Acceptance.Single(rates => rates.Shape == shape);
        double[] computed = [r.Equation2, r.True, r.AhrensDieter, r.Best, r.KunduGupta];
        Assert.Equal([claimed, lms, gs, rgs, kg3], computed.Select(rate => Math.Round(rate, 4)));
    }

    [Fact]
    public void TheTrueRateIsObservedAndLiesBelowEveryRival() => Assert.All(Measured.Acceptance, r =>
    {
        Assert.Equal(r.True, r.Observed, 4 * r.Error);
        Assert.True(r.True < Math.Min(r.AhrensDieter, Math.Min(r.Best, r.KunduGupta)));
    });

    [Fact]
    public void EveryMethodUnderflowsAsTheLawDoes()
    {
        Assert.Equal(0.4749, Measured.ExpectedZeros, 5e-5);
        Assert.All(Measured.Underflows, u => Assert.Equal(0.4749, u.Zeros, 4 * 0.5 / Math.Sqrt(Measured.Draws)));
    }

    [Fact]
    public void VerdictsFollowTheData()
    {
        Data contrary = Measured with
        {
            Limits = [.. Measured.Limits.Take(2)],
            Envelopes = [new(0.1, [(0, 1.01, 1)])],
            Acceptance = [.. Measured.Acceptance.Select(r => r with { True = 1, Observed = r.Equation2 })],
            Underflows = [.. Measured.Underflows.Select(u => u with { Zeros = 0.1 })],
        };
        Assert.Equal(
            [Verdict.Holds, Verdict.Holds, Verdict.Fails, Verdict.Fails, Verdict.Fails, Verdict.Holds],
            LiuSection.From(Measured).Claims.Select(claim => claim.Verdict));
        Assert.Equal(
            [Verdict.Fails, Verdict.Fails, Verdict.Holds, Verdict.Holds, Verdict.Holds, Verdict.Fails],
            LiuSection.From(contrary).Claims.Select(claim => claim.Verdict));
    }
}
