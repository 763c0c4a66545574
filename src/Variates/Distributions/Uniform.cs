using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The uniform law on the open interval (0, 1).</summary>
/// <remarks>
/// A variate is the midpoint of one of 2^52 equal cells, so it is never 0 or 1. Rounded to single precision it can be 1.
/// </remarks>
public sealed class Uniform : Sampler
{
    internal override double Draw(Slot slot) => UniformKernel.FromWord(slot.Head(0));

    internal override void DrawBlock(Slot first, Span<double> destination) => UniformKernel.Fill(first, 0, destination);
}
