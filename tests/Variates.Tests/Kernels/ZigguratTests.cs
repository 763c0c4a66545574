using MathNet.Numerics;
using Variates.Sampling;

namespace Variates.Tests.Kernels;

public unsafe class ZigguratTests
{
    [Fact]
    public void NormalLayersHaveEqualAreas() => AssertEqualAreas<NormalCurve>(
        x => Math.Exp(-x * x / 2), x => Math.Sqrt(Math.PI / 2) * SpecialFunctions.Erfc(x / Math.Sqrt(2)));

    [Fact]
    public void ExponentialLayersHaveEqualAreas() =>
        AssertEqualAreas<ExponentialCurve>(x => Math.Exp(-x), x => Math.Exp(-x));

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void ExtremeWordsGivePlacesInsideTheOpenInterval(ulong word)
    {
        Assert.True(UniformKernel.FromWord(word) is > 0 and < 1);
        Assert.True(ExponentialCurve.Place(word) is > 0 and < 1);
        Assert.Equal(-NormalCurve.Place(~word), NormalCurve.Place(word));
    }

    private static void AssertEqualAreas<TCurve>(Func<double, double> density, Func<double, double> tailArea)
        where TCurve : struct, IZigguratCurve
    {
        double* edges = Ziggurat<TCurve>.Edges;
        double area = edges[1] * density(edges[1]) + tailArea(edges[1]);
        Assert.Equal(1, edges[0] * density(edges[1]) / area, 1e-10);
        for (int i = 1; i < Ziggurat<TCurve>.Layers; i++)
            Assert.Equal(1, edges[i] * (density(edges[i + 1]) - density(edges[i])) / area, 1e-10);
    }
}
