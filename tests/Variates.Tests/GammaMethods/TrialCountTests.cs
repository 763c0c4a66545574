using Variates.Tests.Harness;

namespace Variates.Tests.GammaMethods;

public class TrialCountTests
{
    private const int Draws = 100_000;

    public static TheoryData<GammaMethod, double, double> Tabulated => [.. (
        from row in DataTable.Rows("expected-trials-large-shape.csv")
            .Concat(DataTable.Rows("expected-trials-small-shape.csv"))
        from info in GammaMethodInfo.All
        where info.Abbreviation == (row[0] == "BoostMT" ? "MT" : row[0])
        select (info.Method, DataTable.Number(row[1]), DataTable.Number(row[2])))];

    [Fact]
    public void TheTablesCoverEveryMethodWithItsOwnRejection() => Assert.Equal(
        [GammaMethod.Default, GammaMethod.Erlang, GammaMethod.Hung],
        Enum.GetValues<GammaMethod>().Except(Tabulated.Select(row => row.Data.Item1)));

    [Theory]
    [MemberData(nameof(Tabulated))]
    public void TheoryAndObservationMatchTheTable(GammaMethod method, double shape, double expected)
    {
        var gamma = new Gamma(shape, method: method);
        Assert.Equal(1, gamma.ExpectedTrials / expected, 1e-9);
        AssertObservedTrials(gamma, expected, expected > 10 ? Draws / 10 : Draws);
    }

    [Theory]
    [InlineData(GammaMethod.Default, 0.3, 2_000_000)]
    [InlineData(GammaMethod.Default, 1, 2_000_000)]
    [InlineData(GammaMethod.Default, 1e300, 1_000_000)]
    [InlineData(GammaMethod.Hung, 0.5, Draws)]
    [InlineData(GammaMethod.Hung, 1e12, Draws)]
    [InlineData(GammaMethod.MarsagliaSqueeze, 0.34, Draws)]
    [InlineData(GammaMethod.MarsagliaSqueeze, 1e6, Draws)]
    [InlineData(GammaMethod.AhrensDieterGO, 1e12, Draws)]
    [InlineData(GammaMethod.Tanizaki, 5e-324, Draws)]
    public void ObservationMatchesTheoryBeyondTheTable(GammaMethod method, double shape, int draws)
    {
        var gamma = new Gamma(shape, method: method);
        AssertObservedTrials(gamma, gamma.ExpectedTrials, draws);
    }

    [Fact]
    public void UniformsAreCounted()
    {
        DrawCounter erlang = Count(new Gamma(7, method: GammaMethod.Erlang), 100);
        Assert.Equal((100, 100, 700), (erlang.Draws, erlang.Trials, erlang.Uniforms));

        DrawCounter cheng = Count(new Gamma(7, method: GammaMethod.Cheng), 1000);
        Assert.Equal(2 * cheng.Trials, cheng.Uniforms);
    }

    [Theory]
    [ClassData(typeof(EveryMethod))]
    public void CountingChangesNoVariate(GammaMethod method)
    {
        foreach (double shape in new[] { 0.5, 4 }.Where(GammaMethodInfo.Of(method).Supports))
        {
            var gamma = new Gamma(shape, 3, 1, method);
            RandomStream plain = new(1), counted = new(1);
            var counter = new DrawCounter();
            for (int i = 0; i < 2000; i++)
                Assert.Equal(gamma.Sample(plain), gamma.Sample(counted, counter));
        }
    }

    private static void AssertObservedTrials(Gamma gamma, double expected, int draws)
    {
        long trials = Count(gamma, draws).Trials;

        // GD's count is not geometric, and its standard error is about twice as large.
        Check check = gamma.Method == GammaMethod.AhrensDieterGD
            ? Check.Normal("trials", (trials - draws * expected) / (2 * Math.Sqrt(draws * expected * (expected - 1))))
            : Check.Trials(trials, draws, expected);
        check.AssertPassed();
    }

    private static DrawCounter Count(Gamma gamma, int draws)
    {
        RandomStream random = Seeds.Stream(FormattableString.Invariant($"trials {gamma.Method} {gamma.Shape}"));
        var counter = new DrawCounter();
        for (int i = 0; i < draws; i++)
            gamma.Sample(random, counter);
        return counter;
    }
}
