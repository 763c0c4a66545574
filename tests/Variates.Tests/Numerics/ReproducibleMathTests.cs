using Variates.Tests.Harness;
using Variates.Tests.Reference;

namespace Variates.Tests.Numerics;

/// <summary>The errors that <see cref="ReproducibleMath"/> states, against 100-bit arithmetic.</summary>
public class ReproducibleMathTests(ITestOutputHelper output)
{
    private const int PointsPerRange = 4000;

    private static readonly double LogOfTwo = Math.Log(2);

    [Fact]
    public void LogIsWithinItsBound() => AssertUlps(1, ReproducibleMath.Log, x => BigFloat.Log(x),
    [
        .. Evenly(0.5, 2), .. Powers(-1074, 1024), .. Powers(-53, 0).Select(x => 1 + x),
        .. Powers(-53, -1).Select(x => 1 - x), .. Around(1, Math.Sqrt(2), Math.Sqrt(0.5), Math.ScaleB(1, -1022)),
        double.Epsilon, double.MaxValue,
    ]);

    [Fact]
    public void LogP1IsWithinItsBound() => AssertUlps(1.5, ReproducibleMath.LogP1, x => BigFloat.Log((BigFloat)x + 1),
    [
        .. Evenly(-1, 2), .. Powers(-60, 60), .. Powers(-60, 0).Select(x => -x), .. Powers(-53, 0).Select(x => x - 1),
        .. Around(Math.Sqrt(2) - 1, Math.Sqrt(0.5) - 1, 1e-300, -1e-300, 1e300), double.Epsilon, double.MaxValue,
    ]);

    [Fact]
    public void ExpIsWithinItsBound() => AssertUlps(1.1, ReproducibleMath.Exp, x => BigFloat.Exp(x),
    [
        .. Evenly(-2, 2), .. Evenly(-708, 709.78), .. Evenly(-746, -708), .. Powers(-60, 0),
        .. Around(LogOfTwo / 2, -LogOfTwo / 2, -1022 * LogOfTwo, 709.7827128933, 1e-300),
    ]);

    [Fact]
    public void ExpM1IsWithinItsBound() => AssertUlps(2.5, ReproducibleMath.ExpM1, x => BigFloat.Exp(x) + -1,
    [
        .. Evenly(-2, 2), .. Evenly(-40, 40), .. Evenly(-746, 709.78), .. Powers(-60, 0),
        .. Powers(-60, 0).Select(x => -x), .. Around(LogOfTwo / 2, -LogOfTwo / 2, 709.7827128933, 1e-300, -1e-300),
        double.Epsilon,
    ]);

    [Theory]
    [InlineData(0)]
    [InlineData(-double.Epsilon)]
    [InlineData(-1e300)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(double.NaN)]
    public void LogarithmsAtAndBeyondTheirEndsAreThoseOfTheFramework(double x)
    {
        Assert.Equal(Math.Log(x), ReproducibleMath.Log(x));
        Assert.Equal(Math.Log(1 + (x - 1)), ReproducibleMath.LogP1(x - 1));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(709.79, double.PositiveInfinity)]
    [InlineData(1e300, double.PositiveInfinity)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData(-745.13, double.Epsilon)]
    [InlineData(-745.14, 0)]
    [InlineData(-1e300, 0)]
    [InlineData(double.NegativeInfinity, 0)]
    [InlineData(double.NaN, double.NaN)]
    public void ExponentialsOverflowAndUnderflowWhereTheyShould(double x, double exp)
    {
        Assert.Equal(exp, ReproducibleMath.Exp(x));
        Assert.Equal(exp - 1, ReproducibleMath.ExpM1(x));
    }

    [Fact]
    public void TheReferenceMeasuresKnownRoundingErrors()
    {
        // The doubles nearest to e and to ln 10 miss them by 1.4456469e-16 and 2.1707562e-16; their ulp is 2^−51.
        Assert.Equal(Math.ScaleB(1.4456469e-16, 51), BigFloat.Exp(1).UlpsFrom(Math.E), 1e-6);
        Assert.Equal(Math.ScaleB(2.1707562e-16, 51), BigFloat.Log(10).UlpsFrom(2.302585092994046), 1e-6);
    }

    private static IEnumerable<double> Evenly(double least, double most)
    {
        RandomStream random = Seeds.Stream("ulps");
        return Enumerable.Range(0, PointsPerRange).Select(_ => least + (most - least) * random.NextDouble());
    }

    private static IEnumerable<double> Powers(int least, int most) => Evenly(least, most).Select(double.Exp2);

    /// <summary>The doubles next to points where an argument reduction changes its branch.</summary>
    private static IEnumerable<double> Around(params double[] points) =>
        from point in points
        from step in Enumerable.Range(-20, 41)
        select BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(point) + step);

    private void AssertUlps(double bound, Func<double, double> function, Func<double, BigFloat> exact, double[] points)
    {
        (double ulps, double at) = points.Max(x => (exact(x).UlpsFrom(function(x)), x));
        string worst = $"The worst error is {ulps:F3} ulps, at {at:R}.";
        output.WriteLine(worst);
        Assert.True(ulps <= bound, worst);
    }
}
