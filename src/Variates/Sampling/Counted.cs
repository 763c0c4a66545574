using Variates.Streams;

namespace Variates.Sampling;

/// <summary>The same words, with their use added to a counter.</summary>
internal struct Counted<TWords>(TWords words, DrawCounter counter) : IWords
    where TWords : struct, IWords
{
    public ulong Next()
    {
        counter.Uniforms++;
        return words.Next();
    }

    public readonly void CountTrial() => counter.Trials++;

    public readonly void CountTerm() => counter.Terms++;

    public readonly void CountQuickAcceptance() => counter.QuickAcceptances++;
}

internal static class Counted
{
    /// <summary>Takes the position for a counted draw.</summary>
    public static Slot Take(Random random, DrawCounter counter)
    {
        ArgumentNullException.ThrowIfNull(counter);
        Slot slot = Slot.Take(random);
        counter.Draws++;
        return slot;
    }

    /// <summary>Takes the position for a counted draw, and returns its words.</summary>
    public static Counted<WideWords> Start(Random random, DrawCounter counter) =>
        new(new(Take(random, counter)), counter);

    /// <summary>A ziggurat's variate, counted as one trial.</summary>
    public static double Ziggurat<TCurve>(Random random, DrawCounter counter)
        where TCurve : struct, IZigguratCurve
    {
        var words = new Counted<Words>(new(Take(random, counter), 0), counter);
        words.CountTrial();
        return Sampling.Ziggurat<TCurve>.Draw(ref words);
    }
}
