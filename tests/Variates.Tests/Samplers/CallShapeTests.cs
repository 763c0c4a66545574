namespace Variates.Tests.Samplers;

/// <summary>Calls as users write them: each must compile, and bind to the overload that they mean.</summary>
public class CallShapeTests
{
    [Fact]
    public void EveryIntegerTypeNamesTheSameSeedAndFork()
    {
        RandomStream[] streams = [new(42), new(42u), new(42L), new(42UL), new((byte)42)];
        Assert.All(streams, stream => Assert.Equal(42UL, stream.Seed));

        RandomStream random = streams[0];
        RandomStream[] forks = [random.Fork(7), random.Fork(7u), random.Fork(7L)];
        Assert.All(forks, fork => Assert.Equal(random.Fork(7UL).Seed, fork.Seed));
    }

    [Fact]
    public void ArraysBindToTheFillOfTheirPrecision()
    {
        var law = new Gamma(2);
        double[] shapes = [2, 2, 2], expected = new double[3], varying = new double[3], parallel = new double[3];
        float[] varyingSingles = new float[3], parallelSingles = new float[3];
        law.Fill(new RandomStream(1), expected);
        Gamma.Fill(new RandomStream(1), shapes, varying);
        Gamma.Fill(new RandomStream(1), shapes, varyingSingles);
        law.FillParallel(new RandomStream(1), parallel);
        law.FillParallel(new RandomStream(1), parallelSingles);

        Assert.Equal(expected, varying);
        Assert.Equal(expected, parallel);
        Assert.Equal(expected.Select(x => (float)x), varyingSingles);
        Assert.Equal(varyingSingles, parallelSingles);
    }

    [Fact]
    public void OnlyFromRateTakesARate()
    {
        Assert.Equal((8, 8, 4), (new Gamma(2, 4).Mean, Gamma.Erlang(2, 4).Mean, new Exponential(4).Mean));
        Assert.Equal((0.5, 0.25), (Gamma.FromRate(2, 4).Mean, Exponential.FromRate(4).Mean));
    }

    [Fact]
    public void AStandardLawRescaledHasTheBitsOfANewOne()
    {
        RandomStream kept = new(1), fresh = new(1);
        var normal = new Normal();
        var exponential = new Exponential();
        for (int i = 1; i <= 1000; i++)
        {
            double mean = i / 7.0, scale = 3.0 / i;
            Assert.Equal(new Normal(mean, scale).Sample(fresh), mean + scale * normal.Sample(kept));
            Assert.Equal(new Exponential(scale).Sample(fresh), scale * exponential.Sample(kept));
        }
    }
}
