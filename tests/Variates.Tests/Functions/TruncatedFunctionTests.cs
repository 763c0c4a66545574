using CsCheck;
using Variates.Tests.Harness;

namespace Variates.Tests.Functions;

public class TruncatedFunctionTests
{
    private const double Infinity = double.PositiveInfinity;
    private const int Cases = 250;

    [Fact]
    public void FunctionsMatchTheTable() => FunctionTable.Check("truncated-functions.csv", Create);

    [Theory]
    [InlineData("truncated-normal")]
    [InlineData("truncated-gamma")]
    public void MomentsMatchTheTable(string name)
    {
        var errors = new List<(string Moment, double Error, string Parameters)>();
        foreach (string[] row in DataTable.Rows("truncated-moments.csv").Where(row => row[0] == name))
        {
            IContinuousDistribution law = Create(name, [.. row[1].Split(' ').Select(DataTable.Number)]);
            errors.Add(("mean", RelativeError(law.Mean, DataTable.Number(row[2])), row[1]));
            errors.Add(("variance", RelativeError(law.Variance, DataTable.Number(row[3])), row[1]));
            errors.Add(("skewness", RelativeError(law.Skewness, DataTable.Number(row[4])), row[1]));
        }

        Assert.NotEmpty(errors);
        foreach (var moment in errors.GroupBy(error => error.Moment))
            TestContext.Current.TestOutputHelper?.WriteLine($"{name} {moment.MaxBy(error => error.Error)}");
        Assert.All(errors, error => Assert.InRange(error.Error, 0, FunctionTable.Tolerance));
    }

    [Fact]
    public void MomentsHoldNearZeroAndFarInTheTail()
    {
        var near = new TruncatedGamma(0.05, lower: 1e-6, upper: 1e-5);
        Assert.InRange(RelativeError(near.Mean, 3.9885334238874968e-6), 0, 1e-12);
        Assert.InRange(RelativeError(near.Variance, 6.319653337934386e-12), 0, 1e-12);
        var far = new TruncatedGamma(2, lower: 800);
        Assert.Equal(801.00124844, far.Mean, 5e-9);
        Assert.Equal(1.00249532, far.Variance, 5e-9);
    }

    [Fact]
    public void TheDensityAtTheLocationIsItsLimit()
    {
        Assert.Equal(Infinity, new TruncatedGamma(0.9, upper: 3).Pdf(0));
        Assert.Equal(0, new TruncatedGamma(1.1, upper: 3).Pdf(0));
        foreach (double width in (double[])[0.5, 9, Infinity])
        {
            var exponential = new TruncatedGamma(1, 2, upper: 5 + width, location: 5);
            Assert.Equal(0.5 / (1 - Math.Exp(-width / 2)), exponential.Pdf(5), 1e-14);
        }
    }

    [Fact]
    public void ANegativeLocationIsNotTruncatedUnasked()
    {
        Assert.Equal(-3, new TruncatedGamma(2, upper: 1, location: -3).Minimum);
        Assert.Equal(-3, TruncatedGamma.FromRate(2, 4, upper: 1, location: -3).Minimum);
    }

    [Fact]
    public void AnyTruncatedNormalIsALaw() => LawProperties.ForAll(
        Gen.Select(LawProperties.Finite, LawProperties.Positive, Intervals),
        drawn =>
        {
            (double mean, double deviation, Interval interval) = drawn;
            (double lower, double upper) = interval.Bounds(mean, deviation, -Infinity);
            return new TruncatedNormal(mean, deviation, lower, upper);
        },
        Cases);

    [Fact]
    public void AnyTruncatedGammaIsALaw() => LawProperties.ForAll(
        Gen.Select(LawProperties.Positive, LawProperties.Positive, LawProperties.Finite, Intervals),
        drawn =>
        {
            (double shape, double scale, double location, Interval interval) = drawn;
            double centre = location + shape * scale;
            (double lower, double upper) = interval.Bounds(centre, Math.Sqrt(shape) * scale, location);
            return new TruncatedGamma(shape, scale, lower, upper, location);
        },
        Cases);

    private static Gen<Interval> Intervals => Gen.Select(
        LawProperties.Finite, LawProperties.Positive, Gen.Bool, Gen.Int[0, 5],
        (start, width, standard, kind) => new Interval(start, width, standard, kind));

    private static IContinuousDistribution Create(string name, double[] p) => name == "truncated-normal"
        ? new TruncatedNormal(p[0], p[1], p[2], p[3])
        : new TruncatedGamma(p[0], p[1], p[2], p[3], p[4]);

    private static double RelativeError(double actual, double expected) =>
        actual == expected ? 0 : Math.Abs(actual - expected) / Math.Abs(expected);

    /// <summary>An interval in plain or standard units. Its kind may open an end or narrow it to four ulps.</summary>
    private sealed record Interval(double Start, double Width, bool Standard, int Kind)
    {
        public (double Lower, double Upper) Bounds(double centre, double spread, double least)
        {
            double lower = Standard ? centre + Start * spread : Start;
            lower = Math.Max(double.IsFinite(lower) ? lower : Start, least);
            double close = Math.BitIncrement(Math.BitIncrement(Math.BitIncrement(Math.BitIncrement(lower))));
            double upper = Math.Max(lower + (Standard ? Width * spread : Width), close);
            return Kind switch
            {
                0 => (-Infinity, upper),
                1 => (lower, Infinity),
                2 => (lower, close),
                _ => (lower, upper),
            };
        }
    }
}
