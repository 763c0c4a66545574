using Variates.Sampling;
using Variates.Tests.Harness;

namespace Variates.Tests.Samplers;

public class ParallelFillTests
{
    [Theory]
    [ClassData(typeof(EveryCase))]
    public void EveryLawFillsTheSameInParts(string name)
    {
        SamplerCase sampler = CaseTable.Get(name);
        RandomStream random = Seeds.Stream(name, 3);
        var bits = new long[301];
        random.FillInParts<long>(bits, (stream, _, part) => sampler.FillBits(stream, part));
        Assert.Equal(sampler.NextBits(Seeds.Stream(name, 3), bits.Length), bits);
        Assert.Equal(304UL, random.Position);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 500_001)]
    [InlineData(7, 500_001)]
    public void AnyNumberOfThreadsGivesTheSerialFill(int threads, int length)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads };
        double[] shapes = [.. Enumerable.Range(1, length).Select(i => i % 7 + 0.5)];
        var (gamma, poisson, dirichlet) = (new Gamma(0.5), new Poisson(30), new Dirichlet([1, 2, 3]));

        AssertSame<double>(gamma.Fill, (random, values) => gamma.FillParallel(random, values, options));
        AssertSame<float>(gamma.Fill, (random, values) => gamma.FillParallel(random, values, options));
        AssertSame<long>(poisson.Fill, (random, values) => poisson.FillParallel(random, values, options));
        AssertSame<double>(dirichlet.Fill, (random, values) =>
            random.FillInParts(values, (stream, _, part) => dirichlet.Fill(stream, part), 3, options));
        AssertSame<double>(
            (random, values) => Gamma.Fill(random, shapes, values),
            (random, values) => random.FillInParts(values, (stream, offset, part) =>
                Gamma.Fill(stream, shapes.AsSpan(offset, part.Length), part), options: options));

        void AssertSame<T>(Filler<T> serial, Action<RandomStream, T[]> parallel)
            where T : IEquatable<T>
        {
            (RandomStream a, RandomStream b, T[] expected, T[] actual) = (new(1), new(1), new T[length], new T[length]);
            serial(a, expected);
            parallel(b, actual);
            Assert.Equal(expected.AsSpan(), actual.AsSpan());
            Assert.Equal(a.Position, b.Position);
        }
    }

    [Fact]
    public void CancellationStopsTheFillAndLeavesTheStream()
    {
        using var source = new CancellationTokenSource();
        var (random, values) = (new RandomStream(1), new double[1_000_000]);
        Sampler law = Technique.FromFunction(_ =>
        {
            source.Cancel();
            return 1;
        });
        Assert.ThrowsAny<OperationCanceledException>(
            () => law.FillParallel(random, values, new() { CancellationToken = source.Token }));
        Assert.Equal((0UL, 0), (random.Position, values[^1]));
    }

    [Fact]
    public void FaultsArriveAsThemselves()
    {
        var (random, values) = (new RandomStream(1), new double[100]);
        Assert.Throws<SamplingException>(() => Technique.FromFunction(_ => double.NaN).FillParallel(random, values));
        Assert.Contains("one position",
            Assert.Throws<InvalidOperationException>(() => random.FillInParts(values, (_, _, _) => { })).Message);
        Assert.Throws<ArgumentOutOfRangeException>(
            "valuesPerVariate", () => random.FillInParts(values, (_, _, _) => { }, 3));
    }

    [Theory]
    [InlineData(0UL, 3)]
    [InlineData(10UL, 3)]
    [InlineData(ulong.MaxValue, 7)]
    public void ShardsTileTheJob(ulong total, int count)
    {
        ulong next = 0;
        for (int index = 0; index < count; index++)
        {
            (ulong start, ulong length) = new Shard(index, count).Of(total);
            Assert.Equal(next, start);
            Assert.InRange(length - total / (ulong)count, 0UL, 1UL);
            next += length;
        }

        Assert.Equal(total, next);
        Assert.Throws<ArgumentOutOfRangeException>("index", () => new Shard(count, count));
    }

    [Theory]
    [InlineData("OMPI_COMM_WORLD_RANK=2 OMPI_COMM_WORLD_SIZE=3 SLURM_PROCID=0 SLURM_NTASKS=9", 2, 3)]
    [InlineData("PMI_RANK=1 PMI_SIZE=4", 1, 4)]
    [InlineData("SLURM_PROCID=5 SLURM_NTASKS=9", 5, 9)]
    [InlineData("SLURM_PROCID=1 SLURM_NTASKS=9 SLURM_STEP_NUM_TASKS=2", 1, 2)]
    [InlineData("SLURM_PROCID=0 SLURM_NTASKS=1 @ID=10 @COUNT=10 @MIN=1 @MAX=10", 9, 10)]
    [InlineData("SLURM_PROCID=1 SLURM_NTASKS=2 @ID=4 @COUNT=3 @MIN=0 @MAX=8 @STEP=4", 3, 6)]
    public void LaunchersGiveThePlace(string variables, int index, int count) =>
        Assert.Equal((index, count), Place(variables));

    [Theory]
    [InlineData("PMI_RANK=1", "No launcher")]
    [InlineData("PMI_RANK=x PMI_SIZE=2", "PMI_RANK must be")]
    [InlineData("PMI_RANK=2 PMI_SIZE=2", "PMI_SIZE is 2")]
    [InlineData("@ID=1 @COUNT=3 @MIN=1 @MAX=7", "evenly spaced")]
    public void SenselessVariablesAreRefused(string variables, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidOperationException>(() => Place(variables)).Message);

    private static (int, int) Place(string variables) => new Launcher(
        variables.Replace("@", "SLURM_ARRAY_TASK_").Split(' ').Select(pair => pair.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[1]).GetValueOrDefault).Place();
}
