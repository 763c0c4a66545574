using Variates.Sampling;
using Variates.Streams;
using Variates.Tests.Harness;
using Variates.Tests.Kernels;
using Variates.Tests.Reference;

namespace Variates.Tests.PolyaGammaLaw;

public class PolyaGammaTests
{
    private const int Length = 2501;

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    [InlineData(1e-5)]
    [InlineData(1.999)]
    [InlineData(-2)]
    [InlineData(40)]
    [InlineData(720)]
    public void MomentsMatchTheDefiningSum(double tilt)
    {
        (double mean, double variance) = PolyaGammaReference.Moments(60, tilt);
        var law = new PolyaGamma(60, tilt);
        Assert.Equal(1, law.Mean / mean, 1e-13);
        Assert.Equal(1, law.Variance / variance, 1e-13);
    }

    [Fact]
    public void MomentsMatchKnownValues()
    {
        Assert.Equal(0.675, new PolyaGamma(2.7).Mean, 1e-15);
        Assert.Equal(0.1125, new PolyaGamma(2.7).Variance, 1e-15);
        Assert.Equal(0.5711956170, new PolyaGamma(3, 2).Mean, 1e-10);
        Assert.Equal(0.0640537152, new PolyaGamma(3, 2).Variance, 1e-10);
        Assert.Equal(1, new PolyaGamma(1e308, 1e200).Variance / 5e-293, 1e-14);
        Assert.Equal(0.5, new PolyaGamma(double.MaxValue, double.MaxValue).Mean, 1e-14);
    }

    /// <summary>A bias of 0.1% is 8 standard errors here, and the check fails from 5.3.</summary>
    [Fact]
    public void TheMeanAtAFractionalShapeHasNoSmallBias()
    {
        const int Parts = 160, Each = 100_000;
        double sum = Enumerable.Range(0, Parts).AsParallel().AsOrdered().Select(part =>
        {
            var draws = new double[Each];
            new PolyaGamma(2.7).Fill(Seeds.Stream("polya-gamma bias", (ulong)part * Each), draws);
            return draws.Sum();
        }).ToArray().Sum();
        Check.Normal("mean", (sum / (Parts * Each) - 0.675) / Math.Sqrt(0.1125 / (Parts * Each))).AssertPassed();
    }

    [Fact]
    public void ExtremeParametersGiveDrawsNearTheMean()
    {
        var draws = new double[67];
        foreach (double tilt in new[] { 0, double.Epsilon, 1e-160, 1, 30, 700, 750, 1e12, 1e160, double.MaxValue })
        {
            foreach (double shape in new[] { double.Epsilon, 1e-160, 1e-5, 1, 16, 17, 1e12, 1e300, double.MaxValue })
            {
                if (shape * Math.Exp(-tilt) > 100)
                    continue;
                var law = new PolyaGamma(shape, tilt);
                law.Fill(Seeds.Stream("polya-gamma extremes"), draws);

                // Chebyshev's bound, for shapes so small that the law is all tail.
                double margin = (shape < 1 ? 1e4 : 15) * Math.Sqrt(law.Variance) + 1e-13 * law.Mean + 1e-300;
                Assert.All(draws, x => Assert.InRange(x, Math.Max(0, law.Mean - margin), law.Mean + margin));
            }
        }
    }

    [Theory]
    [Trait("Category", "Bits")]
    [InlineData(1.0)]
    [InlineData(1.0, 2.0, 3.0, 16.0, 17.0, 0.3, 2.7)]
    [InlineData(1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 5.0)]
    [InlineData(3.0)]
    [InlineData(2.7)]
    public void EachElementIsTheSingleDraw(params double[] pattern)
    {
        double[] shapes = [.. Enumerable.Range(0, Length).Select(i => pattern[i % pattern.Length])], tilts = Tilts();
        RandomStream single = Stream();
        double[] expected = [.. shapes.Zip(tilts, (shape, tilt) => PolyaGamma.Sample(single, shape, tilt))];
        Assert.Equal(expected[0], new PolyaGamma(shapes[0], tilts[0]).Sample(Stream()));

        AssertFills(new double[Length], values => PolyaGamma.Fill(Stream(), shapes, tilts, values));
        AssertFills([.. shapes], values => PolyaGamma.Fill(Stream(), values, tilts, values));
        AssertFills([.. tilts], values => PolyaGamma.Fill(Stream(), shapes, values, values));
        var singles = new float[Length];
        PolyaGamma.Fill(Stream(), shapes, tilts, singles);
        Assert.Equal(expected.Select(x => (float)x), singles);
        Allocations.AssertNone(() => PolyaGamma.Fill(single, shapes, tilts, singles));
        if (pattern.Length > 1)
            return;

        AssertFills([.. tilts], values => PolyaGamma.Fill(Stream(), pattern[0], values, values));
        PolyaGamma.Fill(Stream(), pattern[0], tilts, singles);
        Assert.Equal(expected.Select(x => (float)x), singles);
        Allocations.AssertNone(() => PolyaGamma.Fill(single, pattern[0], tilts, singles));

        void AssertFills(double[] values, Action<double[]> fill)
        {
            fill(values);
            Assert.Equal(expected, values);
        }
    }

    [Fact]
    public unsafe void EveryWidthGivesTheScalarBits()
    {
        double[] cs = [.. Tilts().Take(2048).Select(Math.Abs)], values = new double[cs.Length];
        var first = new Slot(Stream(), uint.MaxValue - 1000);
        double[] expected = [.. cs.Select((c, i) => UnitPolyaGamma.Draw(first + i, 3, c))];
        fixed (double* eachC = cs, destination = values)
        {
            EveryWidth.Run(new UnitPolyaGammaKernel(first, 3, eachC, destination, cs.Length), () =>
            {
                Assert.Equal(expected, values);
                Array.Clear(values);
            });
        }
    }

    [Theory]
    [InlineData(0, 1, "shape")]
    [InlineData(double.NaN, 1, "shape")]
    [InlineData(double.PositiveInfinity, 1000, "shape")]
    [InlineData(360_674, 0, "shape")]
    [InlineData(1e300, -600, "shape")]
    [InlineData(1, double.NaN, "tilt")]
    [InlineData(1, double.NegativeInfinity, "tilt")]
    public void ABadParameterIsNamedBeforeAnythingIsWritten(double shape, double tilt, string name)
    {
        RandomStream random = Stream();
        double[] ones = [.. Enumerable.Repeat(1.0, Length - 1)], values = new double[Length];
        Assert.Throws<ArgumentOutOfRangeException>(name, () => new PolyaGamma(shape, tilt));
        Assert.Throws<ArgumentOutOfRangeException>(name, () => PolyaGamma.Sample(random, shape, tilt));
        Assert.Throws<ArgumentOutOfRangeException>(
            name + "s", () => PolyaGamma.Fill(random, [.. ones, shape], [.. ones, tilt], values));
        Assert.Throws<ArgumentOutOfRangeException>(
            name == "tilt" ? "tilts" : name, () => PolyaGamma.Fill(random, shape, [.. ones, tilt], values));
        Assert.Equal(new double[Length], values);
        Assert.Equal(Stream().Position, random.Position);
    }

    [Fact]
    public void SpansMustMatchAndNotOverlapInPart()
    {
        var values = new double[9];
        Assert.Throws<ArgumentException>("tilts", () => PolyaGamma.Fill(Stream(), 1, new double[8], values));
        Assert.Throws<ArgumentException>("shapes", () => PolyaGamma.Fill(Stream(), [1.0], values, values));
        Assert.Throws<ArgumentException>(
            "tilts", () => PolyaGamma.Fill(Stream(), 1, values.AsSpan(1), values.AsSpan(0, 8)));
    }

    private static RandomStream Stream() => Seeds.Stream("polya-gamma elements", 7);

    private static double[] Tilts()
    {
        var tilts = new double[Length];
        new Normal(0, 3).Fill(Seeds.Stream("tilts"), tilts);
        (tilts[5], tilts[6], tilts[7], tilts[8]) = (0, double.Epsilon, -1e200, double.MaxValue);
        return tilts;
    }
}
