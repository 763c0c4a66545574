using CsCheck;
using Variates.Tests.Harness;
using static Variates.Tests.Family.FamilyDraws;

namespace Variates.Tests.Family;

/// <summary>Draws of beta, F and Student's t at extreme parameters, and beta with shapes for each element.</summary>
public class RatioDrawTests
{
    private const int Count = 100_000;
    private const int Few = 27;

    [Fact]
    [Trait("Category", "Bits")]
    public void BetaDrawsAgreeWithTheirLogsAtAnyShapes() => ForPairs((a, b) =>
    {
        var law = new Beta(a, b);
        double[] draws = Draw<double>(law.Fill, Few), logs = Draw<double>(law.FillLog, Few);
        double[] complements = Draw<double>(law.FillLogComplement, Few);
        AssertSameBits(OneByOne((random, _) => Beta.Sample(random, a, b), Few), draws);
        AssertSameBits(OneByOne((random, _) => law.SampleLog(random), Few), logs);
        AssertLogs(draws, logs);
        Assert.True(draws.All(x => x is >= 0 and <= 1));
        Assert.True(draws.Zip(complements).All(p => Math.Abs(p.First + Math.Exp(p.Second) - 1) < 1e-14));
        Assert.True(Math.Min(a, b) < 1e-305 || logs.Concat(complements).All(double.IsFinite));
    });

    [Fact]
    [Trait("Category", "Bits")]
    public void FAndTDrawsAreNumbersAtAnyDegrees() => ForPairs((m, n) =>
    {
        var f = new FisherF(m, n);
        double[] draws = Draw<double>(f.Fill, Few), logs = Draw<double>(f.FillLog, Few);
        AssertSameBits(OneByOne((random, _) => f.Sample(random), Few), draws);
        AssertLogs(draws, logs);
        Assert.True(Math.Min(m, n) < 1e-305 || logs.All(double.IsFinite));

        var t = new StudentT(n);
        draws = Draw<double>(t.Fill, Few);
        AssertSameBits(OneByOne((random, _) => t.Sample(random), Few), draws);
        Assert.True(draws.All(x => n < 0.1 ? !double.IsNaN(x) : double.IsFinite(x)));
    });

    [Theory]
    [InlineData(1e-49, 1e-40, 1e-9)]
    [InlineData(1e-49, 3e-49, 0.25)]
    [InlineData(5e-324, 1e-323, 1.0 / 3)]
    public void TinyShapesGiveACoin(double a, double b, double heads)
    {
        double[] betas = Draw<double>(new Beta(a, b).Fill, Count), fs = Draw<double>(new FisherF(a, b).Fill, Count);
        Assert.True(betas.All(x => x is 0 or 1) && fs.All(x => x is 0 or double.PositiveInfinity));
        AssertShare(betas, x => x == 1, heads);
        AssertShare(fs, x => x > 0, heads);
    }

    [Fact]
    public void SinglePrecisionBetaHasNoPeakAtOneHalf()
    {
        float[] draws = Draw<float>(new Beta(0.01, 0.01).Fill, 5 * Count);
        AssertShare(draws, x => x is > 0.4f and < 0.6f, 0.0039989);
        AssertShare(draws, x => x < 0.5f, 0.5);
    }

    [Fact]
    public void HugeAndInfiniteParametersGiveTheLimits()
    {
        const double Most = double.MaxValue, Infinity = double.PositiveInfinity;
        Assert.Equal([0.5], Draw<double>(new Beta(Most, Most).Fill, Few).Distinct());
        Assert.Equal([1], Draw<double>(new FisherF(Infinity, Infinity).Fill, Few).Distinct());
        Assert.Equal([0], Draw<double>(new FisherF(Infinity, Infinity).FillLog, Few).Distinct());
        AssertSameBits(Draw<double>(new Normal().Fill, Few), Draw<double>(new StudentT(Infinity).Fill, Few));
    }

    [Fact]
    public void TheFewestDegreesGiveInfiniteTOfEitherSign()
    {
        double[] draws = Draw<double>(new StudentT(double.Epsilon).Fill, Count);
        Assert.True(draws.All(double.IsInfinity));
        AssertShare(draws, x => x > 0, 0.5);
    }

    [Theory]
    [Trait("Category", "Bits")]
    [InlineData(0, 0, 30)]
    [InlineData(1, 0, 2)]
    [InlineData(0, 1, 2)]
    [InlineData(1, 1, 2)]
    [InlineData(0, 0, 1023)]
    public void EachElementIsTheSingleDrawAtItsPosition(double leastA, double leastB, int mostPower)
    {
        RandomStream source = Seeds.Stream("beta shapes");
        foreach (int length in Enumerable.Range(0, 20).Append(2501))
        {
            double[] a = Shapes(leastA), b = Shapes(leastB);
            double[] draws = OneByOne((random, i) => new Beta(a[i], b[i]).Sample(random), length);
            double[] logs = OneByOne((random, i) => Beta.SampleLog(random, a[i], b[i]), length);
            AssertSameBits(draws, Draw<double>((random, d) => Beta.Fill(random, a, b, d), length));
            AssertSameBits(logs, Draw<double>((random, d) => Beta.FillLog(random, a, b, d), length));
            Assert.Equal(draws.Select(x => (float)x), Draw<float>((random, d) => Beta.Fill(random, a, b, d), length));
            Assert.Equal(logs.Select(x => (float)x), Draw<float>((random, d) => Beta.FillLog(random, a, b, d), length));
            Allocations.AssertNone(() => Beta.FillLog(source, a, b, logs));
            Beta.Fill(Stream(), a, b, b);
            AssertSameBits(draws, b);

            double[] Shapes(double least) =>
                [.. new double[length].Select(_ => least + Math.Pow(2, (2 * source.NextDouble() - 1) * mostPower))];
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void BadParametersAreNamed(double bad)
    {
        double[] untouched = [7, 7];
        Assert.Throws<ArgumentOutOfRangeException>("a", () => new Beta(bad, 1));
        Assert.Throws<ArgumentOutOfRangeException>("b", () => Beta.Sample(Stream(), 1, bad));
        Assert.Throws<ArgumentOutOfRangeException>("b", () => Beta.Fill(Stream(), [1, 1], [1, bad], untouched));
        Assert.Throws<ArgumentOutOfRangeException>("degreesOfFreedom", () => new StudentT(bad));
        Assert.Throws<ArgumentOutOfRangeException>("numeratorDegreesOfFreedom", () => new FisherF(bad, 1));
        Assert.Throws<ArgumentOutOfRangeException>("denominatorDegreesOfFreedom", () => new FisherF(1, bad));
        Assert.Equal([7, 7], untouched);
    }

    [Fact]
    public void SpansMustMatchAndNotOverlapInPart()
    {
        double[] shared = [1, 1, 1];
        Assert.Throws<ArgumentException>("a", () => Beta.Fill(Stream(), [1], [1, 1, 1], shared));
        Assert.Throws<ArgumentException>("b", () => Beta.Fill(Stream(), [1, 1], shared.AsSpan(0, 2), shared.AsSpan(1)));
    }

    private static void ForPairs(Action<double, double> check) => Gen.Select(Parameter, Parameter).Array[1500].Sample(
        pairs => Array.ForEach(pairs, pair => check(pair.Item1, pair.Item2)), seed: PropertySeed, iter: 1, threads: 1);
}
