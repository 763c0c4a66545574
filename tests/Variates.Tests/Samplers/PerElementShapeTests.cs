using Variates.Tests.Harness;
using Variates.Tests.Reference;

namespace Variates.Tests.Samplers;

/// <summary>The static forms of <see cref="Gamma"/>, with a shape and a scale for each element.</summary>
public class PerElementShapeTests
{
    private static readonly double[] Extremes =
        [5e-324, 1e-300, 1e-6, 0.001, Math.BitDecrement(1), 1, Math.BitIncrement(1), 1e6, 1e16, 1e300, double.MaxValue];

    [Theory]
    [Trait("Category", "Bits")]
    [InlineData("mixed")]
    [InlineData("below one")]
    [InlineData("above one")]
    [InlineData("one small among large")]
    [InlineData("extremes")]
    public void EachElementIsTheSingleDrawAtItsPosition(string kind)
    {
        RandomStream random = Seeds.Stream(kind);
        foreach (int length in Enumerable.Range(0, 35).Append(2501))
        {
            double[] shapes = [.. Enumerable.Range(0, length).Select(i => kind switch
            {
                "mixed" => LogNormal(random),
                "below one" => 1 / (1 + LogNormal(random)),
                "above one" => 1 + LogNormal(random),
                "one small among large" => i == length - 1 ? 0.2 : 3,
                _ => Extremes[random.Next(Extremes.Length)],
            })];
            double[] scales = [.. shapes.Select(_ => Math.Pow(10, random.Next(-300, 300)))];
            ulong start = (1UL << 33) - (ulong)length / 2;

            AssertFills(start, length, (r, i) => Gamma.Sample(r, shapes[i]),
                (r, d) => Gamma.Fill(r, shapes, d), (r, d) => Gamma.Fill(r, shapes, d));
            AssertFills(start, length, (r, i) => Gamma.SampleLog(r, shapes[i]),
                (r, d) => Gamma.FillLog(r, shapes, d), (r, d) => Gamma.FillLog(r, shapes, d));
            AssertFills(start, length, (r, i) => Gamma.Sample(r, shapes[i], scales[i]),
                (r, d) => Gamma.Fill(r, shapes, scales, d), (r, d) => Gamma.Fill(r, shapes, scales, d));
            AssertFills(start, length, (r, i) => Gamma.SampleLog(r, shapes[i], scales[i]),
                (r, d) => Gamma.FillLog(r, shapes, scales, d), (r, d) => Gamma.FillLog(r, shapes, scales, d));
        }
    }

    [Fact]
    public void AStaticDrawEqualsADrawFromTheLaw()
    {
        RandomStream first = Seeds.Stream("static"), second = Seeds.Stream("static");
        foreach (double shape in Extremes.Concat([0.3, 2.5]).SelectMany(shape => Enumerable.Repeat(shape, 200)))
        {
            Assert.Equal(new Gamma(shape, 3).Sample(first), Gamma.Sample(second, shape, 3));
            Assert.Equal(new Gamma(shape, 3).SampleLog(first), Gamma.SampleLog(second, shape, 3));
        }
    }

    [Fact]
    public void AForeignGeneratorGivesTheSingleDrawsToo()
    {
        double[] shapes = LogNormals(500), draws = new double[500];
        Gamma.Fill(Seeds.Foreign("foreign"), shapes, draws);
        Random random = Seeds.Foreign("foreign");
        Assert.Equal(shapes.Select(shape => Gamma.Sample(random, shape)), draws);
    }

    [Fact]
    public void EachDrawFollowsTheLawOfItsOwnShape()
    {
        // Every draw, mapped through its own cdf, is uniform.
        double[] shapes = LogNormals(300_000), logs = new double[shapes.Length];
        Gamma.FillLog(Seeds.Stream("own shape"), shapes, logs);
        int next = -1;
        SamplerCase mapped = SamplerCase.Of(
            "own shape", _ => IncompleteGamma.LowerAtLog(shapes[++next], logs[next]), ReferenceLaws.Uniform);
        SamplerHarness.Judge(mapped with { Draws = 290_000 }).AssertPassed();
    }

    [Fact]
    public void AMillionShapesAllocateNothing()
    {
        double[] shapes = LogNormals(1_000_000), draws = new double[shapes.Length];
        RandomStream random = Seeds.Stream("allocation");
        Allocations.AssertNone(() =>
        {
            random.Position = 0;
            Gamma.Fill(random, shapes, draws);
            for (int i = 0; i < 1000; i++)
                Gamma.Sample(random, shapes[i]);
        });
    }

    private static double LogNormal(Random random) => Math.Exp(new Normal().Sample(random));

    private static double[] LogNormals(int count)
    {
        RandomStream random = Seeds.Stream("shapes");
        return [.. Enumerable.Range(0, count).Select(_ => LogNormal(random))];
    }

    private static void AssertFills(
        ulong start, int length, Func<Random, int, double> sample, Filler<double> fill, Filler<float> fillSingle)
    {
        RandomStream random = Seeds.Stream("per element", start);
        double[] expected = [.. Enumerable.Range(0, length).Select(i => sample(random, i))];
        Assert.DoesNotContain(expected, double.IsNaN);

        var doubles = new double[length];
        random.Position = start;
        fill(random, doubles);
        Assert.Equal(expected, doubles.AsSpan());
        Assert.Equal(start + (ulong)length, random.Position);

        var singles = new float[length];
        random.Position = start;
        fillSingle(random, singles);
        Assert.Equal(Array.ConvertAll(expected, x => (float)x), singles.AsSpan());
        Assert.Equal(start + (ulong)length, random.Position);
    }
}
