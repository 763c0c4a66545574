using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Variates.Tests.Cli;

public class SampleTests
{
    private static readonly Dictionary<string, Sampler> Samplers = new()
    {
        ["gamma --shape 2.5"] = new Gamma(2.5),
        ["gamma --shape 0.3 --scale 2 --location -1e3"] = new Gamma(0.3, 2, -1000),
        ["gamma --shape=4 --rate 8 --location 1"] = Gamma.FromRate(4, 8, 1),
        ["exponential"] = new Exponential(),
        ["exponential --scale 3"] = new Exponential(3),
        ["exponential --rate 3"] = Exponential.FromRate(3),
        ["normal"] = new Normal(),
        ["normal --mean -3 --sd .5"] = new Normal(-3, 0.5),
        ["uniform"] = new Uniform(),
    };

    public static TheoryData<string> Laws => [.. Samplers.Keys];

    [Theory]
    [MemberData(nameof(Laws))]
    public void RawOutputIsTheLibrarysAcrossChunks(string law)
    {
        var expected = new double[40_001];
        Samplers[law].Fill(new RandomStream(7), expected);

        byte[] output = ToolRun.Of($"sample {law} -n 40_001 --seed 7 --format raw").Succeeded().Output;

        Assert.True(MemoryMarshal.AsBytes(expected.AsSpan()).SequenceEqual(output));
    }

    [Fact]
    public void TextReadsBackExactlyInALocaleWithDecimalCommas()
    {
        var expected = new double[20_000];
        new Normal(0, 1e-200).Fill(new RandomStream(1), expected);
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas; // Scoped to this test's execution context.

        string[] lines = ToolRun.Of("sample normal --sd 1.0e-200 -n 2e4 --seed 1").Succeeded().Lines;

        Assert.Equal(expected, lines.Select(line => double.Parse(line, CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void LogsComeInBothPrecisions()
    {
        const string Line = "sample gamma --shape 1e-6 --log -n 50 --seed 3 --format csv";
        var (doubles, singles) = (new double[50], new float[50]);
        new Gamma(1e-6).FillLog(new RandomStream(3), doubles);
        new Gamma(1e-6).FillLog(new RandomStream(3), singles);

        Assert.Equal(Shortest(doubles).Prepend("log_value"), ToolRun.Of(Line).Lines);
        Assert.Equal(Shortest(singles).Prepend("log_value"), ToolRun.Of($"{Line} --precision single").Lines);
    }

    [Theory]
    [InlineData("1e15", 1_000_000_000_000_000, "-1", ulong.MaxValue)]
    [InlineData("9.007199254740993e15", 9_007_199_254_740_993, "1_000", 1000)]
    [InlineData("18446744073709551613", ulong.MaxValue - 2, "18446744073709551615", ulong.MaxValue)]
    public void StartAndSeedAreReadExactly(string startText, ulong start, string seedText, ulong seed)
    {
        var expected = new double[3];
        new Uniform().Fill(new RandomStream(seed) { Position = start }, expected);

        var run = ToolRun.Of($"sample uniform -n 3 --start {startText} --seed {seedText}").Succeeded();

        Assert.Equal(Shortest(expected), run.Lines);
    }

    [Fact]
    public void APickedSeedIsReportedAndRepeatsTheRun()
    {
        var first = ToolRun.Of("sample normal -n 4");

        Assert.Matches(@"\Avariates: using --seed \d+\n\z", first.Error);
        Assert.Equal(first.Lines, ToolRun.Of("sample normal -n 4 --seed", first.Error.Split(' ')[^1].Trim()).Lines);
        Assert.NotEqual(first.Lines, ToolRun.Of("sample normal -n 4").Lines);
    }

    [Theory]
    [InlineData("text", "")]
    [InlineData("csv", "value\n")]
    [InlineData("raw", "")]
    public void NoVariatesLeaveOnlyTheHeader(string format, string expected) =>
        Assert.Equal(expected, ToolRun.Of($"sample uniform -n 0 --seed 1 --format {format}").Succeeded().Text);

    [Theory]
    [InlineData("double", 5, "<f8")]
    [InlineData("single", 1000, "<f4")]
    [InlineData("double", 0, "<f8")]
    public void NpyIsAnAlignedHeaderAndTheRawValues(string precision, int count, string type)
    {
        string line = $"sample normal -n {count} --seed 1 --precision {precision} --format";

        byte[] npy = ToolRun.Of(line, "npy").Succeeded().Output;

        Assert.Equal([0x93, .. "NUMPY"u8, 1, 0, 118, 0], npy[..10]);
        Assert.Equal(
            $"{{'descr': '{type}', 'fortran_order': False, 'shape': ({count},), }}".PadRight(117) + "\n",
            Encoding.ASCII.GetString(npy[10..128]));
        Assert.Equal(ToolRun.Of(line, "raw").Output, npy[128..]);
    }

    [Fact]
    public void AllocationDoesNotGrowWithTheCount()
    {
        static long Allocated(string count)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            string[] arguments = ["sample", "uniform", "--seed", "1", "--format", "raw", "--threads", "2", "-n", count];
            var streams = new Variates.Cli.StandardStreams(Stream.Null, Stream.Null, TextWriter.Null, false, false);
            Assert.Equal(0, Variates.Cli.Tool.Run(arguments, streams));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The buffers reach their full size by the smaller count.
        long few = Allocated("1e6");
        Assert.InRange(Allocated("1e7"), 0, few + 50_000);
    }

    private static IEnumerable<string> Shortest<T>(T[] values)
        where T : IFormattable => values.Select(value => value.ToString("R", CultureInfo.InvariantCulture));
}
