using Variates.Streams;

namespace Variates.Tests.Techniques;

/// <summary>What users' functions are given, and when they are called.</summary>
public class UserCodeTests
{
    [Theory]
    [Trait("Category", "Bits")]
    [InlineData(3)]
    [InlineData(40)]
    [InlineData(300)]
    public void TheReusedScratchStreamActsAsANewOne(int terms)
    {
        var gamma = new Gamma(0.5);
        Sampler sampler = Technique.FromFunction(Sum);
        var random = new RandomStream(5);
        for (ulong position = 0; position < 20; position++)
        {
            double value = sampler.Sample(random);
            Assert.Equal(Sum(new RandomStream(Philox.Block(5, position, uint.MaxValue, 1).First)), value);
            Assert.NotEqual(Sum(random.Fork(position)), value);
        }

        double Sum(Random source) => Enumerable.Range(0, terms).Sum(_ => gamma.Sample(source));
    }

    [Fact]
    public void ADrawWithinADrawLeavesTheOuterStreamAlone()
    {
        Sampler inner = Technique.FromFunction(random => random.NextDouble());
        Sampler outer = Technique.FromFunction(random => 0 * inner.Sample(new Random(2)) + random.NextDouble());
        Assert.Equal(inner.Sample(new Random(1)), outer.Sample(new Random(1)));
    }

    [Fact]
    public void InversionCallsTheQuantileOnlyForVariatesAskedFor()
    {
        int calls = 0;
        Sampler sampler = Technique.Inversion(u => u + 0 * calls++);
        RandomStream random = new(1), twin = new(1);
        for (int i = 0; i < 200; i++)
            Assert.Equal(new Uniform().Sample(twin), sampler.Sample(random));
        Assert.Equal(200, calls);
    }

    [Fact]
    public void NaNIsAnErrorThatNamesTheFunction()
    {
        AssertFails(Technique.Inversion(u => Math.Sqrt(-u)), "quantile");
        AssertFails(Technique.Transformation(new Uniform(), x => Math.Sqrt(-x)), "transform");
        AssertFails(Technique.Transformation(new Uniform(), new Uniform(), (x, y) => Math.Sqrt(-x * y)), "transform");
        AssertFails(Technique.FromFunction(_ => double.NaN), "function");

        static void AssertFails(Sampler sampler, string name) =>
            Assert.Contains(name, Assert.Throws<SamplingException>(() => sampler.Sample(new RandomStream(1))).Message);
    }
}
