using Variates.Tests.Harness;
using Variates.Tests.Reference;

namespace Variates.Tests.Streams;

/// <summary>A stream as a <see cref="Random"/>: every member is unbiased and takes one position.</summary>
public class RandomStreamTests
{
    private const int Count = 100_000;

    // Three quarters of a power of two is where a remainder or a bare multiplication is most biased.
    private static readonly Dictionary<string, (Func<Random, long> Next, long Least, long Bound)> Integers = new()
    {
        ["Next()"] = (r => r.Next(), 0, int.MaxValue),
        ["Next(6)"] = (r => r.Next(6), 0, 6),
        ["Next(3 << 29)"] = (r => r.Next(3 << 29), 0, 3 << 29),
        ["Next(-3, 9)"] = (r => r.Next(-3, 9), -3, 9),
        ["Next(min, max)"] = (r => r.Next(int.MinValue, int.MaxValue), int.MinValue, int.MaxValue),
        ["NextInt64()"] = (r => r.NextInt64(), 0, long.MaxValue),
        ["NextInt64(6)"] = (r => r.NextInt64(6), 0, 6),
        ["NextInt64(3 << 61)"] = (r => r.NextInt64(3L << 61), 0, 3L << 61),
        ["NextInt64(min, 1 << 62)"] = (r => r.NextInt64(long.MinValue, 1L << 62), long.MinValue, 1L << 62),
        ["NextInt64(min, max)"] = (r => r.NextInt64(long.MinValue, long.MaxValue), long.MinValue, long.MaxValue),
    };

    public static TheoryData<string> IntegerMembers => [.. Integers.Keys];

    [Theory]
    [MemberData(nameof(IntegerMembers))]
    public void IntegersAreUniformInTheirHighAndLowDigits(string member)
    {
        (Func<Random, long> next, long least, long bound) = Integers[member];
        RandomStream random = Seeds.Stream(member);
        long[] sixths = new long[6], residues = new long[6];
        for (int i = 0; i < Count; i++)
        {
            long value = next(random);
            Assert.True(value >= least && value < bound);
            Int128 offset = (Int128)value - least;
            sixths[(int)(6 * offset / ((Int128)bound - least))]++;
            residues[(int)(offset % 6)]++;
        }

        AssertEquallyLikely(sixths);
        AssertEquallyLikely(residues);
        Assert.Equal((ulong)Count, random.Position);
    }

    [Fact]
    public void FractionsAreUniform()
    {
        ReferenceLaw law = ReferenceLaws.Uniform with { Lower = 0 };
        SamplerHarness.Judge(SamplerCase.Of("NextDouble", random => random.NextDouble(), law)).AssertPassed();
        SamplerHarness.Judge(SamplerCase.Of("NextSingle", random => random.NextSingle(), law)).AssertPassed();
    }

    [Fact]
    public void BytesAreUniformInEveryPlace()
    {
        RandomStream random = Seeds.Stream("bytes");
        var bytes = new byte[11];
        var counts = new long[bytes.Length * 256];
        for (int i = 0; i < Count; i++)
        {
            random.NextBytes(bytes);
            for (int place = 0; place < bytes.Length; place++)
                counts[place * 256 + bytes[place]]++;
        }

        Assert.All(counts.Chunk(256), AssertEquallyLikely);
    }

    [Fact]
    public void ShufflesAreUniform()
    {
        RandomStream random = Seeds.Stream("shuffle");
        var counts = new long[6];
        for (int i = 0; i < Count; i++)
        {
            int[] items = [0, 1, 2];
            random.Shuffle(items);
            counts[2 * items[0] + (items[1] < items[2] ? 0 : 1)]++;
        }

        AssertEquallyLikely(counts);
    }

    [Fact]
    public void EachMemberTakesOnePositionAndBytesOneForEight()
    {
        RandomStream random = Seeds.Stream("positions");
        Assert.Equal(1UL, Taken(() => random.NextDouble()));
        Assert.Equal(1UL, Taken(() => random.NextSingle()));
        Assert.Equal(1UL, Taken(() => random.NextUInt64()));
        Assert.Equal(1UL, Taken(() => Assert.Equal(0, random.Next(0))));
        Assert.Equal(1UL, Taken(() => Assert.Equal(5, random.NextInt64(5, 5))));
        for (int length = 0; length <= 25; length++)
            Assert.Equal((ulong)(length + 7) / 8, Taken(() => random.NextBytes(new byte[length])));

        ulong Taken(Action call)
        {
            ulong before = random.Position;
            call();
            return random.Position - before;
        }
    }

    [Fact]
    public void BadArgumentsAreRefusedAsByAnyRandom()
    {
        RandomStream random = Seeds.Stream("bad arguments");
        Assert.Throws<ArgumentOutOfRangeException>("maxValue", () => random.Next(-1));
        Assert.Throws<ArgumentOutOfRangeException>("maxValue", () => random.NextInt64(-1));
        Assert.Throws<ArgumentOutOfRangeException>("minValue", () => random.Next(2, 1));
        Assert.Throws<ArgumentOutOfRangeException>("minValue", () => random.NextInt64(2, 1));
        Assert.Throws<ArgumentNullException>("buffer", () => random.NextBytes(null!));
        Assert.Equal(0UL, random.Position);
    }

    private static void AssertEquallyLikely(long[] counts) =>
        Check.ChiSquare(counts, [.. counts.Select(_ => 1.0 / counts.Length)]).AssertPassed();
}
