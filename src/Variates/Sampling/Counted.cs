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
