using Variates.Tests.Harness;

namespace Variates.Tests.Samplers;

/// <summary>Variate number i depends on the seed and on i alone, however it is asked for.</summary>
public class ContractTests
{
    // More than one of the blocks that the kernels work in, and a multiple of no vector width.
    private const int Length = 2501;

    [Theory]
    [Trait("Category", "Bits")]
    [ClassData(typeof(EveryCase))]
    public void FillEqualsRepeatedSample(string name)
    {
        SamplerCase sampler = CaseTable.Get(name);
        AssertFillEqualsSample(sampler, position: 0, Length);
        AssertFillEqualsSample(sampler, position: 1_000_000_000_000_001, 100);

        // Two positions share a counter, so its low word carries at 2^33 as well as at 2^32.
        foreach (int power in (int[])[32, 33, 63])
            AssertFillEqualsSample(sampler, (1UL << power) - 37, 100);
    }

    [Theory]
    [Trait("Category", "Bits")]
    [ClassData(typeof(EveryCase))]
    public void EveryShortFillAfterASeekMatchesAndStaysInBounds(string name)
    {
        const long Untouched = 0x5555_5555_5555_5555;
        SamplerCase sampler = CaseTable.Get(name);
        RandomStream random = Seeds.Stream(name);
        long[] expected = sampler.NextBits(random, 200);
        for (int length = 0; length <= 66; length++)
        {
            foreach (int start in (int[])[2 * length, length | 1])
            {
                long[] buffer = [.. Enumerable.Repeat(Untouched, length + 2)];
                random.Position = (ulong)start;
                sampler.FillBits(random, buffer.AsSpan(1, length));
                AssertSameBits([Untouched, .. expected.AsSpan(start, length), Untouched], buffer);
                Assert.Equal((ulong)(start + length), random.Position);
            }

            random.Position = (ulong)length;
            Assert.Equal(expected[length], sampler.SampleBits(random));
        }
    }

    // A run of single draws is served by the vector kernels. Going backwards reaches the scalar definition instead.
    [Theory]
    [Trait("Category", "Bits")]
    [ClassData(typeof(EveryCase))]
    public void FillEqualsSingleDrawsInReverseOrder(string name)
    {
        SamplerCase sampler = CaseTable.Get(name);
        RandomStream random = Seeds.Stream(name);
        var singles = new long[Length];
        for (int i = Length - 1; i >= 0; i--)
        {
            random.Position = (ulong)i;
            singles[i] = sampler.SampleBits(random);
        }

        AssertSameBits(singles, sampler.NextBits(Seeds.Stream(name), Length));
    }

    [Theory]
    [ClassData(typeof(EveryCase))]
    public void ChunksAndSingleDrawsMixFreely(string name)
    {
        SamplerCase sampler = CaseTable.Get(name);
        RandomStream random = Seeds.Stream(name);
        List<long> pieces = [];
        foreach (int length in (int[])[20, 1023, 0, 100, 1025, 3, 200])
        {
            pieces.AddRange(sampler.NextBits(random, length));
            pieces.Add(sampler.SampleBits(random));
        }

        AssertSameBits(sampler.NextBits(Seeds.Stream(name), pieces.Count), [.. pieces]);
    }

    [Theory]
    [ClassData(typeof(CasesWithSingles))]
    public void SinglePrecisionIsTheRoundedDouble(string name)
    {
        SamplerCase sampler = CaseTable.Get(name);
        var doubles = new double[Length];
        sampler.FillValues(Seeds.Stream(name), doubles);

        RandomStream random = Seeds.Stream(name);
        var singles = new float[Length];
        sampler.FillSingle!(random, singles.AsSpan(0, 7));
        sampler.FillSingle(random, singles.AsSpan(7));
        Assert.Equal(Array.ConvertAll(doubles, x => (float)x), singles.AsSpan());
        Assert.Equal((ulong)Length, random.Position);
    }

    [Theory]
    [ClassData(typeof(EveryCase))]
    public void DrawsAllocateNothing(string name)
    {
        SamplerCase sampler = CaseTable.Get(name);
        RandomStream random = Seeds.Stream(name);
        var bits = new long[300];
        var singles = new float[300];
        Allocations.AssertNone(() =>
        {
            random.Position = 0;
            sampler.FillBits(random, bits);
            sampler.FillSingle?.Invoke(random, singles);
            for (int i = 0; i < 300; i++)
                sampler.SampleBits(random);
        });
    }

    [Theory]
    [ClassData(typeof(EveryCase))]
    public void FillEqualsRepeatedSampleWithAForeignGenerator(string name)
    {
        SamplerCase sampler = CaseTable.Get(name);
        AssertSameBits(sampler.NextBitsOneByOne(Seeds.Foreign(name), 300), sampler.NextBits(Seeds.Foreign(name), 300));
    }

    private static void AssertFillEqualsSample(SamplerCase sampler, ulong position, int count)
    {
        RandomStream single = Seeds.Stream(sampler.Name, position), bulk = Seeds.Stream(sampler.Name, position);
        AssertSameBits(sampler.NextBitsOneByOne(single, count), sampler.NextBits(bulk, count));
        Assert.Equal(position + (ulong)count, single.Position);
        Assert.Equal(position + (ulong)count, bulk.Position);
    }

    // Comparing spans first is far quicker than the assertion, which is there for its message.
    private static void AssertSameBits(long[] expected, long[] actual)
    {
        if (!expected.AsSpan().SequenceEqual(actual))
            Assert.Equal(expected, actual);
    }

    // A family of counts, run alone, has no such case, and the runner counts a theory without data as failed.
    private sealed class CasesWithSingles() : TheoryData<string>(
        CaseTable.Names.Where(name => CaseTable.Get(name).FillSingle is not null).DefaultIfEmpty("uniform"));
}
