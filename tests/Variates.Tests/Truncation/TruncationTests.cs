using Variates.Tests.Harness;

namespace Variates.Tests.Truncation;

public class TruncationTests
{
    private const double Infinity = double.PositiveInfinity;

    private readonly RandomStream _random = Seeds.Stream("truncation");

    [Theory]
    [InlineData(3)]
    [InlineData(20)]
    [InlineData(323)]
    public void TrialsAreBoundedForAnyParameters(double decades)
    {
        for (int i = 0; i < 600; i++)
        {
            double centre = i % 3 == 0 ? 0 : Signed(), shape = Size(), scale = Size(), start = Signed();
            double lower = i % 7 == 0 ? -Infinity : start, upper = Above(start);
            AssertBounded(new TruncatedNormal(centre, scale, lower, upper), lower, upper, 1.59);

            upper = Above(Math.Max(start, centre));
            var gamma = new TruncatedGamma(shape, scale, lower, upper, centre);
            AssertBounded(gamma, Math.Max(lower, centre), upper, 2.75);
            if (gamma.Minimum >= 0)
                Assert.False(double.IsNaN(gamma.SampleLog(_random)));
        }

        double Size() => Math.Pow(10, -decades + _random.NextDouble() * (decades + Math.Min(decades, 308.2)));

        double Signed() => _random.Next(2) == 0 ? Size() : -Size();

        double Above(double x) => _random.Next(4) switch
        {
            0 => Infinity,
            1 => Math.BitIncrement(Math.BitIncrement(x)),
            _ => Math.Max(x + Size(), Math.BitIncrement(x)),
        };
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(1e-320)]
    public void AnIntervalTwoUlpsWideIsRoundedFairly(double lower)
    {
        double middle = Math.BitIncrement(lower), upper = Math.BitIncrement(middle);
        AssertShare(new TruncatedNormal(0, 1e300, lower, upper), x => x == middle, 0.5);
        AssertShare(new TruncatedGamma(2, 1e300, lower, upper), x => x == middle, 0.5);
    }

    [Fact]
    public void BoundsMayOverflowWhenStandardised()
    {
        AssertShare(new TruncatedNormal(-1e308, 1e308, 1e308, 1.7e308), x => x < 1.5e308, 0.8577675);
        AssertShare(new TruncatedNormal(-1e300, 1e-4, 0), x => x > 1e-308, Math.Exp(-1));
        AssertShare(new TruncatedGamma(1, 1e-300, 0, 1, location: -1e300), x => x > 1e-300, Math.Exp(-1));
        AssertShare(new TruncatedGamma(1e308, 1e308, upper: 5), x => x == 5, 1);
    }

    [Fact]
    public void TinyShapesUnderflowAsTheWholeLawDoes()
    {
        AssertShare(new TruncatedGamma(1e-3), x => x == 0, 0.47494);
        AssertShare(new TruncatedGamma(1e-3, 1e300), x => x == 0, 0.23804);
    }

    [Fact]
    public void CountedLogAndRateDrawsAreTheSameVariate()
    {
        var gamma = new TruncatedGamma(0.7, 0.25, 0.1, 3, location: -1);
        var normal = new TruncatedNormal(1, 2, -1, 9);
        for (ulong position = 0; position < 100; position++)
        {
            double x = gamma.Sample(At());
            Assert.Equal(x, gamma.Sample(At(), new DrawCounter()));
            Assert.Equal(x, TruncatedGamma.FromRate(0.7, 4, 0.1, 3, -1).Sample(At()));
            Assert.Equal(Math.Log(x), gamma.SampleLog(At()), 1e-14);
            Assert.Equal(normal.Sample(At()), normal.Sample(At(), new DrawCounter()));

            RandomStream At() => Seeds.Stream("same", position);
        }
    }

    [Theory]
    [InlineData(1, 1, "upper")]
    [InlineData(2, 1, "upper")]
    [InlineData(1, double.NaN, "upper")]
    [InlineData(-Infinity, -Infinity, "upper")]
    [InlineData(double.NaN, 1, "lower")]
    [InlineData(Infinity, Infinity, "lower")]
    public void ABadIntervalIsNamed(double lower, double upper, string name)
    {
        Assert.Throws<ArgumentOutOfRangeException>(name, () => new TruncatedNormal(0, 1, lower, upper));
        Assert.Throws<ArgumentOutOfRangeException>(name, () => new TruncatedGamma(2, 1, lower, upper));
    }

    [Fact]
    public void OtherBadParametersAreNamed()
    {
        Assert.Throws<ArgumentOutOfRangeException>("upper", () => new TruncatedGamma(2, upper: 3, location: 3));
        Assert.Throws<ArgumentOutOfRangeException>("shape", () => new TruncatedGamma(0));
        Assert.Throws<ArgumentOutOfRangeException>("scale", () => new TruncatedGamma(1, Infinity));
        Assert.Throws<ArgumentOutOfRangeException>("rate", () => TruncatedGamma.FromRate(1, 0));
        Assert.Throws<ArgumentOutOfRangeException>("location", () => new TruncatedGamma(1, location: double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("mean", () => new TruncatedNormal(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("standardDeviation", () => new TruncatedNormal(0, 0));
        Assert.Throws<InvalidOperationException>(() => new TruncatedGamma(1, 1, -1, 1, -2).SampleLog(_random));
        Assert.Equal(0UL, _random.Position);
    }

    private void AssertBounded(ICountingSampler sampler, double lower, double upper, double mostTrials)
    {
        var counter = new DrawCounter();
        for (int i = 0; i < 200; i++)
            Assert.InRange(sampler.Sample(_random, counter), lower, upper);
        Assert.InRange((double)counter.Trials / counter.Draws, 1, mostTrials);
    }

    private void AssertShare(Sampler sampler, Func<double, bool> happens, double probability)
    {
        var draws = new double[20_000];
        sampler.Fill(_random, draws);
        Check.Share("share", draws.Count(happens), draws.Length, probability).AssertPassed();
    }
}
