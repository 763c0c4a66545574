using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The base of the library's laws on 0, 1, 2, and so on. Draws and fills allocate nothing.</summary>
public abstract class DiscreteDistribution : ISampler<long>
{
    private protected DiscreteDistribution()
    {
    }

    /// <inheritdoc/>
    public abstract double Mean { get; }

    /// <inheritdoc/>
    public abstract double Variance { get; }

    /// <inheritdoc/>
    public long Sample(Random random) => Draw(Slot.Take(random));

    /// <inheritdoc/>
    public void Fill(Random random, Span<long> destination) => Bulk.Fill(random, new Source(this), destination);

    /// <summary>The count at a position. This defines the law's stream.</summary>
    internal abstract long Draw(Slot slot);

    /// <summary>The counts of <see cref="Draw"/>, for a block as <see cref="IVariateSource{T}"/> describes it.</summary>
    internal abstract void DrawBlock(Slot first, Span<long> destination);

    private readonly struct Source(DiscreteDistribution law) : IVariateSource<long>
    {
        public long Draw(Slot slot, int index) => law.Draw(slot);

        public void DrawBlock(Slot first, int index, Span<long> destination) => law.DrawBlock(first, destination);
    }
}
