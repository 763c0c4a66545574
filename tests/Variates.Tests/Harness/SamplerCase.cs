using System.Runtime.InteropServices;

namespace Variates.Tests.Harness;

internal delegate void Filler<T>(Random random, Span<T> destination);

/// <summary>
/// A sampler with its parameters set, and the law it should follow. Doubles and counts alike are handed out as 64-bit
/// patterns, so that one set of contract tests serves both.
/// </summary>
/// <param name="Name">Unique, and never changed: the seed and the pinned hash depend on it.</param>
internal sealed record SamplerCase(string Name, ReferenceLaw Law, Func<Random, long> SampleBits, Filler<long> FillBits)
{
    /// <summary>How many variates the harness judges.</summary>
    public long Draws { get; init; } = 500_000;

    /// <summary>Cells in the bulk of the law. Each costs one value of the cdf; the tails cost 40 to 200 more.</summary>
    public int BulkCells { get; init; } = 256;

    /// <summary>The single-precision fill, if there is one.</summary>
    public Filler<float>? FillSingle { get; init; }

    private bool DrawsCounts { get; init; }

    public static SamplerCase Of(string name, ISampler<double> sampler, ReferenceLaw law) =>
        OfDoubles(name, law, sampler.Sample, sampler.Fill) with
        {
            FillSingle = sampler is Sampler withSingles ? withSingles.Fill : null,
        };

    public static SamplerCase Of(string name, ISampler<long> sampler, ReferenceLaw law) =>
        new(name, law, sampler.Sample, sampler.Fill) { DrawsCounts = true };

    /// <summary>Draws on the log scale; <paramref name="lawOfLog"/> is the law of ln X.</summary>
    public static SamplerCase OfLog(string name, ILogSampler sampler, ReferenceLaw lawOfLog) =>
        OfDoubles(name, lawOfLog, sampler.SampleLog, sampler.FillLog) with { FillSingle = sampler.FillLog };

    /// <summary>Any function of a generator, such as a negative control or one part of a random vector.</summary>
    public static SamplerCase Of(string name, Func<Random, double> sample, ReferenceLaw law) =>
        OfDoubles(name, law, sample, (random, destination) =>
        {
            foreach (ref double value in destination)
                value = sample(random);
        });

    /// <summary>Fills with the values that <see cref="Law"/> describes.</summary>
    public void FillValues(Random random, Span<double> destination)
    {
        Span<long> bits = MemoryMarshal.Cast<double, long>(destination);
        FillBits(random, bits);
        if (!DrawsCounts)
            return;
        for (int i = 0; i < bits.Length; i++)
            destination[i] = bits[i] - Law.Origin;
    }

    public long[] NextBits(Random random, int count)
    {
        var bits = new long[count];
        FillBits(random, bits);
        return bits;
    }

    public long[] NextBitsOneByOne(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => SampleBits(random))];

    private static SamplerCase OfDoubles(
        string name, ReferenceLaw law, Func<Random, double> sample, Filler<double> fill) =>
        new(
            name,
            law,
            random => BitConverter.DoubleToInt64Bits(sample(random)),
            (random, bits) => fill(random, MemoryMarshal.Cast<long, double>(bits)));
}
