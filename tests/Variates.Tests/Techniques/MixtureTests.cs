using Variates.Tests.Harness;

namespace Variates.Tests.Techniques;

public class MixtureTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(double.Epsilon)]
    [InlineData(1.9e307)]
    public void ComponentsArePickedByWeightAtAnyScale(double scale)
    {
        double[] weights = [0, 9, 1, 0, 4, 4, 7, 2, 3, 0];
        var picks = new double[50_000];
        Indices([.. weights.Select(weight => weight * scale)]).Fill(new RandomStream(1), picks);
        for (int i = 0; i < weights.Length; i++)
        {
            int hits = picks.AsSpan().Count(i);
            Assert.Equal(weights[i] == 0, hits == 0);
            Check.Share($"component {i}", hits, picks.Length, weights[i] / weights.Sum()).AssertPassed();
        }
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void ABadWeightIsNamed(double weight) => Assert.Contains(
        "weights[1]", Assert.Throws<ArgumentOutOfRangeException>("weights", () => Indices([1, weight])).Message);

    [Fact]
    public void MissingWeightsOrComponentsAreRefused()
    {
        Assert.Throws<ArgumentException>("weights", () => Indices([0, 0]));
        Assert.Throws<ArgumentException>("weights", () => Technique.Mixture([1, 2], [new Normal()]));
        Assert.Throws<ArgumentException>("components", () => Indices([]));
        Assert.Throws<ArgumentNullException>("components", () => Technique.Mixture([1], [null!]));
    }

    private static Sampler Indices(double[] weights) =>
        Technique.Mixture(weights, [.. weights.Select((_, i) => Technique.FromFunction(_ => i))]);
}
