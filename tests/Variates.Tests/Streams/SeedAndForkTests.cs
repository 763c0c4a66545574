using System.Numerics;
using Variates.Tests.Harness;
using Variates.Tests.Reference;

namespace Variates.Tests.Streams;

public class SeedAndForkTests
{
    private static readonly Dictionary<string, Func<ulong, (RandomStream, RandomStream)>> Relatives = new()
    {
        ["adjacent seeds"] = i => (new(2 * i), new(2 * i + 1)),
        ["seeds that differ in the high word"] = i => (new(i), new(i + (1UL << 32))),
        ["parent and child"] = i => (new(i), new RandomStream(i).Fork(0)),
        ["siblings"] = i => (new RandomStream(1).Fork(2 * i), new RandomStream(1).Fork(2 * i + 1)),
        ["children of adjacent seeds"] = i => (new RandomStream(2 * i).Fork(1), new RandomStream(2 * i + 1).Fork(0)),
        ["forks in either order"] = i => (new RandomStream(i).Fork(1).Fork(2), new RandomStream(i).Fork(2).Fork(1)),
    };

    public static TheoryData<string> Relations => [.. Relatives.Keys];

    [Theory]
    [MemberData(nameof(Relations))]
    public void RelatedStreamsShareNoWordsAndAgreeInHalfTheirBits(string relation)
    {
        const int Pairs = 500, Words = 100;
        HashSet<ulong> seen = [];
        long differing = 0;
        for (ulong i = 0; i < Pairs; i++)
        {
            (RandomStream first, RandomStream second) = Relatives[relation](i);
            for (int j = 0; j < Words; j++)
            {
                ulong a = first.NextUInt64(), b = second.NextUInt64();
                differing += BitOperations.PopCount(a ^ b);
                seen.Add(a);
                seen.Add(b);
            }
        }

        Assert.Equal(2 * Pairs * Words, seen.Count);
        Check.Share("differing bits", differing, 64 * Pairs * Words, 0.5).AssertPassed();
    }

    [Fact]
    public void FirstDrawsOfSuccessiveSeedsAndForksAreAnIndependentSample()
    {
        var parent = new RandomStream(0);
        ulong index = 0;
        Judge("seeds", () => new RandomStream(index++));
        Judge("forks", () => parent.Fork(index++));

        static void Judge(string name, Func<Random> next)
        {
            SamplerCase sampler = SamplerCase.Of(name, _ => Gamma.Sample(next(), 2.5), ReferenceLaws.Gamma(2.5));
            SamplerHarness.Judge(sampler with { Draws = 50_000 }).AssertPassed();
        }
    }

    [Fact]
    public void AForkDependsOnTheSeedAndTheIndexAlone()
    {
        var moved = new RandomStream(42) { Position = 999 };
        RandomStream child = moved.Fork(7);
        Assert.Equal(999UL, moved.Position);
        Assert.Equal(0UL, child.Position);
        Assert.Equal(new RandomStream(42).Fork(7).NextUInt64(), child.NextUInt64());
    }

    [Fact]
    public void AChildsSeedIsNotAWordOfItsParent()
    {
        var parent = new RandomStream(42);
        ulong[] words = [.. Enumerable.Range(0, 200).Select(_ => parent.NextUInt64())];
        Assert.Empty(Enumerable.Range(0, 100).Select(i => parent.Fork((ulong)i).Seed).Intersect(words));
    }

    [Fact]
    public void AnUnseededStreamCanBeRepeatedFromItsSeed()
    {
        var random = new RandomStream();
        Assert.Equal(new RandomStream(random.Seed).NextUInt64(), random.NextUInt64());
        Assert.NotEqual(new RandomStream().Seed, random.Seed);
    }

    [Fact]
    public void ASignedSeedIsItsBitPattern() => Assert.Equal(ulong.MaxValue, new RandomStream(-1L).Seed);

    [Fact]
    public void ASeekInEitherDirectionFindsTheSameWords()
    {
        RandomStream random = Seeds.Stream("seek");
        ulong[] words = [.. Enumerable.Range(0, 1000).Select(_ => random.NextUInt64())];
        for (int i = 0; i < words.Length; i++)
        {
            int position = i * 617 % words.Length;
            random.Position = (ulong)position;
            Assert.Equal(words[position], random.NextUInt64());
        }
    }
}
