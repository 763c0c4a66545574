using Variates.Tests.Harness;

namespace Variates.Tests.Statistics;

public class DescriptorTests
{
    private static readonly double[] Series = [2, 3, 5, 9, 20, 4];

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1e15, 1)]
    [InlineData(0, 1e300)]
    [InlineData(0, 1e-300)]
    public void TheFourEquationsHoldAtAnyShiftAndScale(double shift, double scale)
    {
        double m = Series.Average(), s = Math.Sqrt(Series.Sum(x => (x - m) * (x - m)) / 5);
        var whole = Descriptors.Of([.. Series.Select(x => shift + scale * x)]);
        var oneByOne = new Descriptors();
        foreach (double x in Series)
            oneByOne.Add(shift + scale * x);

        foreach (Descriptors d in (Descriptors[])[whole, oneByOne])
        {
            Assert.Equal((6, shift + 2 * scale, shift + 20 * scale), (d.Count, d.Minimum, d.Maximum));
            Assert.Equal(1, d.Mean / (shift + scale * m), 1e-15);
            Assert.Equal(s, d.StandardDeviation / scale, 1e-14);
            Assert.Equal(6 * Series.Sum(x => Math.Pow(x - m, 3)) / (20 * s * s * s), d.Skewness, 1e-14);
            Assert.Equal(Series.Zip(Series.Skip(1), (x, y) => (x - m) * (y - m)).Sum() / (5 * s * s),
                d.LagOneAutocorrelation, 1e-14);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(3001)]
    public void ConsecutiveChunksMergeToTheWhole(int cut)
    {
        double[] values = new double[5000];
        new Gamma(0.2).Fill(Seeds.Stream("chunks"), values);
        Descriptors whole = Descriptors.Of(values), merged = Descriptors.Of(values.AsSpan(0, cut));
        merged.Append(Descriptors.Of(values.AsSpan(cut, 2)));
        merged.Append(new Descriptors());
        merged.Append(Descriptors.Of(values.AsSpan(cut + 2)));

        Assert.Equal((whole.Count, whole.Minimum, whole.Maximum), (merged.Count, merged.Minimum, merged.Maximum));
        Assert.Equal(whole.Mean, merged.Mean, 1e-15);
        Assert.Equal(whole.Variance, merged.Variance, 1e-14);
        Assert.Equal(whole.Skewness, merged.Skewness, 1e-12);
        Assert.Equal(whole.LagOneAutocorrelation, merged.LagOneAutocorrelation, 1e-14);
    }

    [Fact]
    public void WhatIsUndefinedThrows()
    {
        var constant = Descriptors.Of([.. Enumerable.Repeat(0.1, 5000)]);
        Assert.Equal((0.1, 0), (constant.Mean, constant.Variance));
        Assert.Throws<InvalidOperationException>(() => constant.Skewness);
        Assert.Throws<InvalidOperationException>(() => new Descriptors().Mean);
        Assert.Throws<InvalidOperationException>(() => Descriptors.Of([1]).Variance);
        Assert.Throws<InvalidOperationException>(() => Descriptors.Of([1, 2]).Skewness);
        Assert.Throws<ArgumentOutOfRangeException>("values", () => constant.Add([1, double.NaN]));
        Assert.Equal(5000, constant.Count);
    }
}
