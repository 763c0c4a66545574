using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;
using Variates.Tests.Harness;
using Variates.Tests.Kernels;

namespace Variates.Tests.Counts;

public class CountDrawTests
{
    /// <summary>Closely spaced where the hat is tightest, then up to the greatest mean.</summary>
    private static IEnumerable<double> RejectionMeans =>
    [
        .. Enumerable.Range(0, 150).Select(i => PoissonInversion.MeanLimit + 0.073 * i),
        .. Enumerable.Range(0, 100).Select(i => 40 * Math.Pow(1.49, i)),
        PoissonKernel.MaxMean,
    ];

    [Fact]
    public void HatAndSqueezeEncloseTheMass()
    {
        foreach (double mean in RejectionMeans)
        {
            double greatest = 0, least = 1;
            for (int i = -1999; i < 2000; i++)
            {
                double u = i / 4000.0;
                double offset = PoissonRejection.Propose(new Lanes1(mean), new(u), out Lanes1 hat).Value;
                double ratio = PoissonRejection.Mass(mean, offset) / hat.Value;
                greatest = Math.Max(greatest, ratio);
                least = Math.Abs(u) <= PoissonRejection.SqueezeReach ? Math.Min(least, ratio) : least;
            }

            // The margins cover what the ratio can gain or lose between two points of the grid.
            Assert.InRange(greatest, 0.98, 0.998);
            Assert.InRange(least - PoissonRejection.Squeeze(mean), 0.003, 0.1);
        }
    }

    [Fact]
    public void AcceptanceUsesTheTrueMass()
    {
        foreach (double mean in RejectionMeans)
        {
            var law = new Poisson(mean);
            for (double z = -9; z < 12; z += 0.7)
            {
                double offset = Math.Round(z * Math.Sqrt(mean)), mass = law.Pmf((long)Math.Round(mean) + (long)offset);
                Assert.Equal(mass, PoissonRejection.Mass(mean, offset), 1e-12 * mass);
            }
        }
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(0.5)]
    [InlineData(31.9)]
    public void InversionHoldsInTheFarTail(double mean)
    {
        var law = new Poisson(mean);
        double far = PoissonInversion.FarTail, found = PoissonInversion.Search<Lanes1>(new(mean), new(far)).Value;
        Assert.Equal(law.Quantile(far), BitConverter.DoubleToInt64Bits(found));
        for (double tail = 1 - far; tail > 1e-32; tail /= 3)
            Assert.Equal(law.InverseSurvival(tail), PoissonInversion.SearchFromAbove(mean, tail));
    }

    [Fact]
    [Trait("Category", "Bits")]
    public void FillsHandTheFarTailToTheScalarSearch()
    {
        RandomStream stream = Seeds.Stream("poisson far tail");
        double[] uniforms = new double[Bulk.BlockLength];
        do
        {
            stream.Position += Bulk.BlockLength;
            UniformKernel.Fill(new Slot(stream, stream.Position), 0, uniforms);
        }
        while (uniforms.Max() < PoissonInversion.FarTail);

        var law = new Poisson(20);
        long[] counts = new long[uniforms.Length];
        law.Fill(stream, counts);
        Assert.Equal(uniforms.Select(law.Quantile), counts);
    }

    [Theory]
    [InlineData(1e17)]
    [InlineData(4e18)]
    public void LowBitsOfHugeCountsAreUniform(double mean)
    {
        foreach (var law in new DiscreteDistribution[] { new Poisson(mean), new NegativeBinomial(mean, 0.5) })
        {
            long[] counts = new long[100_000], cells = new long[1024];
            law.Fill(Seeds.Stream("low bits"), counts);
            foreach (long count in counts)
                cells[count % 1024]++;
            Check.ChiSquare(cells, [.. cells.Select(_ => 1.0 / 1024)]).AssertPassed();
            Check.Share("odd", counts.Count(long.IsOddInteger), counts.Length, 0.5).AssertPassed();
        }
    }

    [Fact]
    [Trait("Category", "Bits")]
    public unsafe void EachElementEqualsItsSingleDrawAtEveryWidth()
    {
        RandomStream picker = Seeds.Stream("means");
        RandomStream single = Seeds.Stream("each mean", 7), bulk = Seeds.Stream("each mean", 7);
        double[] special = [0, -0.0, double.Epsilon, 32, Math.BitDecrement(32), 32.5, LaneMath.TwoTo52 - 0.5, 9e18];
        double Pick(int i) => Math.Exp(picker.NextDouble() * (i % 2 * 40 + 8) - 5);
        double[] means = [.. special, .. Enumerable.Range(0, 4501).Select(Pick)];
        long[] expected = [.. means.Select(mean => Poisson.Sample(single, mean))], counts = new long[means.Length];
        Poisson.Fill(bulk, means, counts);
        Assert.Equal(expected, counts);
        Assert.Equal(single.Position, bulk.Position);
        Assert.Equal(expected[9], new Poisson(means[9]).Sample(Seeds.Stream("each mean", 7 + 9)));

        fixed (double* mean = means)
        fixed (long* count = counts)
        {
            Array.Clear(counts);
            EveryWidth.Run(new PoissonKernel(new Slot(bulk, 7), 0, mean, count, Bulk.BlockLength), () =>
            {
                Assert.Equal(expected[..Bulk.BlockLength], counts[..Bulk.BlockLength]);
                Array.Clear(counts);
            });
        }

        Allocations.AssertNone(() => Poisson.Fill(bulk, means, counts));
    }

    [Theory]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NaN)]
    [InlineData(-1e-300)]
    [InlineData(9.1e18)]
    public void BadMeansAreRefusedBeforeAnythingIsDrawn(double mean)
    {
        RandomStream stream = Seeds.Stream("bad means");
        long[] counts = [-1, -1];
        Assert.Throws<ArgumentOutOfRangeException>(nameof(mean), () => new Poisson(mean));
        Assert.Throws<ArgumentOutOfRangeException>(nameof(mean), () => Poisson.Sample(stream, mean));
        Assert.Throws<ArgumentOutOfRangeException>("means", () => Poisson.Fill(stream, [1, mean], counts));
        Assert.Throws<ArgumentException>("means", () => Poisson.Fill(stream, [1], counts));
        Assert.Equal((0UL, -1), (stream.Position, counts[0]));
    }

    [Theory]
    [InlineData(0, 0.5, "successes")]
    [InlineData(double.PositiveInfinity, 1, "successes")]
    [InlineData(1, 0, "probability")]
    [InlineData(1, 1.5, "probability")]
    [InlineData(1, double.NaN, "probability")]
    [InlineData(1, 1e-17, "probability")]
    [InlineData(1e-300, 5e-324, "probability")]
    [InlineData(1e19, 0.5, "probability")]
    [InlineData(double.MaxValue, 0.5, "probability")]
    public void BadNegativeBinomialsAreRefusedByName(double successes, double probability, string name) =>
        Assert.Throws<ArgumentOutOfRangeException>(name, () => new NegativeBinomial(successes, probability));
}
