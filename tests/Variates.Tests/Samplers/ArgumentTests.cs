using Variates.Tests.Harness;

namespace Variates.Tests.Samplers;

/// <summary>A bad argument is named, with nothing written and the stream where it was.</summary>
public class ArgumentTests
{
    private const int Length = 2501;

    private readonly RandomStream _random = Seeds.Stream("arguments");
    private readonly double[] _doubles = new double[Length];
    private readonly float[] _singles = new float[Length];

    public static TheoryData<double> NotFinite => [double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    public static TheoryData<double> NotPositive => [0, -1, -double.Epsilon];

    [Theory]
    [MemberData(nameof(NotFinite))]
    [MemberData(nameof(NotPositive))]
    public void ShapesScalesAndRatesMustBePositiveAndFinite(double bad)
    {
        AssertRefused("shape", bad, () => _ = new Gamma(bad));
        AssertRefused("shape", bad, () => Gamma.FromRate(bad, 1));
        AssertRefused("shape", bad, () => Gamma.Sample(_random, bad));
        AssertRefused("shape", bad, () => Gamma.SampleLog(_random, bad));
        AssertRefused("scale", bad, () => _ = new Gamma(2, bad));
        AssertRefused("scale", bad, () => Gamma.Sample(_random, 2, bad));
        AssertRefused("scale", bad, () => Gamma.SampleLog(_random, 2, bad));
        AssertRefused("scale", bad, () => _ = new Exponential(bad));
        AssertRefused("rate", bad, () => Gamma.FromRate(2, bad));
        AssertRefused("rate", bad, () => Exponential.FromRate(bad));
        AssertRefused("standardDeviation", bad, () => _ = new Normal(0, bad));
    }

    [Theory]
    [MemberData(nameof(NotFinite))]
    public void LocationsMustBeFinite(double bad)
    {
        AssertRefused("location", bad, () => _ = new Gamma(2, 1, bad));
        AssertRefused("location", bad, () => Gamma.FromRate(2, 1, bad));
        AssertRefused("mean", bad, () => _ = new Normal(bad));
    }

    [Theory]
    [MemberData(nameof(NotFinite))]
    [MemberData(nameof(NotPositive))]
    public void OneBadElementIsFoundWhereverItLies(double bad)
    {
        foreach (int index in (int[])[0, 13, 1500, Length - 1])
        {
            double[] good = Twos(Length), spoilt = Twos(Length);
            spoilt[index] = bad;
            AssertRefused("shapes", bad, () => Gamma.Fill(_random, spoilt, _doubles));
            AssertRefused("shapes", bad, () => Gamma.Fill(_random, spoilt, _singles));
            AssertRefused("shapes", bad, () => Gamma.FillLog(_random, spoilt, _doubles));
            AssertRefused("shapes", bad, () => Gamma.FillLog(_random, spoilt, good, _singles));
            AssertRefused("scales", bad, () => Gamma.Fill(_random, good, spoilt, _doubles));
            AssertRefused("scales", bad, () => Gamma.Fill(_random, good, spoilt, _singles));
            string message = AssertRefused("scales", bad, () => Gamma.FillLog(_random, good, spoilt, _doubles));
            Assert.Contains($"{index}", message);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(Length - 1)]
    [InlineData(Length + 1)]
    public void SpansMustHaveOneLength(int other)
    {
        Assert.ThrowsAny<ArgumentException>(() => Gamma.Fill(_random, Twos(other), _doubles));
        Assert.ThrowsAny<ArgumentException>(() => Gamma.FillLog(_random, Twos(other), _singles));
        Assert.ThrowsAny<ArgumentException>(() => Gamma.Fill(_random, Twos(Length), Twos(other), _doubles));
        AssertNothingHappened();
    }

    [Theory]
    [ClassData(typeof(EveryCase))]
    public void TheGeneratorMustNotBeNull(string name)
    {
        SamplerCase sampler = CaseTable.Get(name);
        Assert.Throws<ArgumentNullException>("random", () => sampler.SampleBits(null!));
        Assert.Throws<ArgumentNullException>("random", () => sampler.FillValues(null!, _doubles));
    }

    private static double[] Twos(int length) => [.. Enumerable.Repeat(2.0, length)];

    private string AssertRefused(string parameter, double value, Action call)
    {
        ArgumentOutOfRangeException error = Assert.Throws<ArgumentOutOfRangeException>(parameter, call);
        Assert.Equal(value, error.ActualValue);
        AssertNothingHappened();
        return error.Message;
    }

    private void AssertNothingHappened()
    {
        Assert.Equal(0UL, _random.Position);
        Assert.False(_doubles.AsSpan().ContainsAnyExcept(0) || _singles.AsSpan().ContainsAnyExcept(0));
    }
}
