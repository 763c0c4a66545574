using CsCheck;
using Variates.Tests.Harness;
using static Variates.Tests.Family.FamilyDraws;

namespace Variates.Tests.Family;

public class DirichletTests
{
    private const int Rows = 50_000;

    [Theory]
    [Trait("Category", "Bits")]
    [InlineData(1, 0.5, 19)]
    [InlineData(3, 0.9, 1037)]
    [InlineData(7, 4, 1037)]
    [InlineData(300, 0.9, 75)]
    [InlineData(17_000, 4, 9)]
    public void FillsAreTheSingleDrawsAndAllocateNothing(int dimension, double greatest, int rows)
    {
        var law = new Dirichlet([.. Enumerable.Range(0, dimension).Select(i => greatest * (4 - i % 5) / 4)]);
        foreach (bool log in (bool[])[false, true])
        {
            Filler<double> one = log ? law.SampleLog : law.Sample, many = log ? law.FillLog : law.Fill;
            double[] expected = RowByRow(one, dimension, rows), actual = new double[expected.Length];
            RandomStream random = Stream();
            many(random, actual.AsSpan(0, dimension));
            many(random, actual.AsSpan(dimension));
            AssertSameBits(expected, actual);
            Assert.Equal(Stream().Position + (ulong)rows, random.Position);
            float[] singles = Draw<float>(log ? law.FillLog : law.Fill, expected.Length);
            Assert.True(singles.SequenceEqual(expected.Select(x => (float)x)));
            Allocations.AssertNone(() => many(random, actual));
        }
    }

    [Fact]
    public void AnyGeneratorServes()
    {
        var law = new Dirichlet([0.5, 2]);
        double[] filled = new double[40], single = new double[40];
        law.Fill(Seeds.Foreign("dirichlet"), filled);
        Random random = Seeds.Foreign("dirichlet");
        for (int i = 0; i < single.Length; i += 2)
            law.Sample(random, single.AsSpan(i, 2));
        AssertSameBits(single, filled);
        Assert.Equal(40, filled.Distinct().Count());
    }

    [Fact]
    [Trait("Category", "Bits")]
    public void VectorsLieOnTheSimplexAtAnyParameters() => Parameter.Array[2, 4].Array[1000].Sample(
        sets => Array.ForEach(sets, alpha =>
        {
            var law = new Dirichlet(alpha);
            double[] draws = Draw<double>(law.Fill, 8 * alpha.Length), logs = Draw<double>(law.FillLog, draws.Length);
            AssertSameBits(RowByRow(law.Sample, alpha.Length, 8), draws);
            AssertSameBits(RowByRow(law.SampleLog, alpha.Length, 8), logs);
            AssertLogs(draws, logs);
            Assert.True(alpha.Min() < 1e-305 || logs.All(double.IsFinite));
            Assert.True(draws.Chunk(alpha.Length).All(x => Math.Abs(x.Sum() - 1) < 1e-15));
            Assert.DoesNotContain(draws.Chunk(alpha.Length), x => double.IsNaN(law.LogPdf(x)));
            Assert.False(double.IsNaN(law.LogPdf([.. alpha.Select(_ => 1.0 / alpha.Length)])));
            Assert.InRange(law.Variance(0), 0, 0.25);
            Assert.InRange(law.Covariance(0, 1), -0.25, 0);
        }),
        seed: PropertySeed, iter: 1, threads: 1);

    [Fact]
    public void AFarLargerParameterTakesAll() =>
        Assert.True(Vectors(0.01, 1e-49, 1e-40).All(x => x is [1, 0, 0]));

    [Fact]
    public void TinyParametersShareTheCorners()
    {
        double[][] vectors = Vectors(1e-4, 1e-4, 1e-4, 1e-4);
        Assert.True(vectors.All(x => Math.Abs(x.Sum() - 1) < 1e-15));
        AssertShare(vectors, x => x.Max() > 0.99, 0.99862);
        Assert.All([0, 1, 2, 3], part => AssertShare(vectors, x => x[part] == x.Max(), 0.25));
        AssertShare(Vectors(5e-324, 1e-323, 5e-324), x => x is [0, 1, 0], 0.5);
    }

    [Fact]
    public void AZeroParameterGivesAZeroPart() => Assert.True(Vectors(5, 9, 0, 8).All(x => x[2] == 0 && x[3] > 0));

    [Fact]
    public void TheLogOfAPartNearOneKeepsItsDigits() => Assert.All(
        Draw<double>(new Dirichlet([1e30, 2]).FillLog, 40).Chunk(2),
        x => Assert.Equal(-1, x[0] / Math.Exp(x[1]), 1e-12));

    [Fact]
    public void TheDensityMatchesClosedForms()
    {
        Assert.Equal(60 * 0.3 * 0.25, new Dirichlet([1, 2, 0, 3]).Pdf([0.2, 0.3, 0, 0.5]), 1e-13);
        Assert.Equal(60 * 0.5 * 0.25, new Dirichlet([1, 2, 3]).Pdf([0, 0.5, 0.5]), 1e-13);
        Assert.Equal(1 / (0.3 * Math.PI), new Dirichlet([0.5, 0.5]).Pdf([0.1, 0.9]), 1e-13);
        Assert.Equal(Math.Log(2e-300), new Dirichlet([1e-300, 1e-300]).LogPdf([0.5, 0.5]), 1e-11);
    }

    [Theory]
    [InlineData(1e20, 0)]
    [InlineData(1e20, 1.0 / (1L << 33))]
    [InlineData(double.MaxValue, 0)]
    public void TheDensityAtHugeParametersIsNormal(double a, double offset) => Assert.Equal(
        Math.Log(2 * Math.Sqrt(a / Math.PI)) - 4 * offset * offset * a,
        new Dirichlet([a, a]).LogPdf([0.5 + offset, 0.5 - offset]),
        1e-12);

    [Theory]
    [InlineData(0.2, 0.2, 0.2, 0, 0)]
    [InlineData(-0.1, 0.6, 0.5, 0, 0)]
    [InlineData(double.PositiveInfinity, 0.5, 0.5, 0, 0)]
    [InlineData(0.2, 0.2, 0.2, 0.4, 0)]
    [InlineData(0, 0, 1, 0, 0)]
    [InlineData(0, 0.5, 0.5, 0, double.PositiveInfinity)]
    public void TheDensityOffTheSimplexAndOnItsFaces(double w, double x, double y, double z, double density) =>
        Assert.Equal(density, new Dirichlet([0.5, 2, 1, 0]).Pdf([w, x, y, z]));

    [Fact]
    public void MomentsDoNotCancelOrOverflow()
    {
        var law = new Dirichlet([1, 2, 5]);
        Assert.Equal(0.25, law.Mean(1));
        Assert.Equal(0.25 * 0.75 / 9, law.Covariance(1, 1), 1e-17);
        Assert.Equal(-0.25 * 0.625 / 9, law.Covariance(1, 2), 1e-17);
        Assert.Equal(5e-41, new Dirichlet([1, 1e-40]).Variance(0), 1e-55);
        Assert.Equal(0.5, new Dirichlet([double.MaxValue, double.MaxValue]).Mean(0));
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        foreach (double[] alpha in (double[][])[[], [0, 0], [1, -1], [1, double.NaN], [double.PositiveInfinity]])
            Assert.Throws<ArgumentOutOfRangeException>("alpha", () => new Dirichlet(alpha));
        var law = new Dirichlet([1, 2]);
        Assert.Throws<ArgumentException>("destination", () => law.Sample(Stream(), new double[4]));
        Assert.Throws<ArgumentException>("destination", () => law.Fill(Stream(), new float[3]));
        Assert.Throws<ArgumentException>("x", () => law.LogPdf([1]));
        Assert.Throws<ArgumentOutOfRangeException>("x", () => law.LogPdf([1, double.NaN]));
        Assert.Throws<ArgumentOutOfRangeException>("second", () => law.Covariance(0, 2));
    }

    private static double[][] Vectors(params double[] alpha) =>
        [.. Draw<double>(new Dirichlet(alpha).Fill, Rows * alpha.Length).Chunk(alpha.Length)];

    private static double[] RowByRow(Filler<double> sample, int dimension, int rows) => Draw<double>(
        (random, destination) =>
        {
            for (int row = 0; row < rows; row++)
                sample(random, destination.Slice(row * dimension, dimension));
        },
        dimension * rows);
}
