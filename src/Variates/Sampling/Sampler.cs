using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The base of the library's samplers of real numbers. Draws and fills allocate nothing.</summary>
public abstract class Sampler : ISampler<double>
{
    private protected Sampler()
    {
    }

    /// <summary>Whether <see cref="DrawBlock"/> is faster than single draws, so that it pays to draw ahead.</summary>
    private protected bool HasKernel { get; init; } = true;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public double Sample(Random random)
    {
        if (!HasKernel || random is not RandomStream stream)
            return Draw(Slot.Take(random));

        ulong position = stream.Position++;
        if (stream.ReadAhead.TryGet(this, position, out double value))
            return value;
        return position % ReadAhead.Step == 0 ? DrawAhead(stream, position) : Draw(new Slot(stream, position));
    }

    /// <inheritdoc/>
    public void Fill(Random random, Span<double> destination) => Bulk.Fill(random, new Source(this), destination);

    /// <summary>Fills a span with the variates of <see cref="Sample"/>, rounded to single precision.</summary>
    /// <param name="random">The source of randomness. Vector speed needs a <see cref="RandomStream"/>.</param>
    /// <param name="destination">The span to fill.</param>
    public void Fill(Random random, Span<float> destination) => Bulk.FillSingle(random, new Source(this), destination);

    /// <summary>The variate at a position. This defines the sampler's stream.</summary>
    internal abstract double Draw(Slot slot);

    /// <summary>
    /// The same bits as <see cref="Draw"/>, for a block as <see cref="IVariateSource{T}"/> describes it.
    /// </summary>
    internal virtual void DrawBlock(Slot first, Span<double> destination) =>
        Bulk.DrawEach(new Source(this), first, 0, destination);

    [MethodImpl(NoInlining)]
    private double DrawAhead(RandomStream stream, ulong position)
    {
        Span<double> block = stream.ReadAhead.Reserve(this, position);
        if (block.IsEmpty)
            return Draw(new Slot(stream, position));
        DrawBlock(new Slot(stream, position), block);
        return block[0];
    }

    private readonly struct Source(Sampler sampler) : IVariateSource<double>
    {
        public double Draw(Slot slot, int index) => sampler.Draw(slot);

        public void DrawBlock(Slot first, int index, Span<double> destination) => sampler.DrawBlock(first, destination);
    }
}
