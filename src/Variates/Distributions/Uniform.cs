using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The uniform law on the open interval (0, 1).</summary>
/// <remarks>
/// A variate is the midpoint of one of 2^52 equal cells, so it is never 0 or 1. Rounded to single precision
/// it can be 1.
/// </remarks>
public sealed class Uniform : ContinuousDistribution
{
    /// <inheritdoc/>
    public override double Maximum => 1;

    /// <inheritdoc/>
    public override double Mean => 0.5;

    /// <inheritdoc/>
    public override double Variance => 1.0 / 12;

    /// <inheritdoc/>
    public override double Skewness => 0;

    internal override Scaled DensityAt(double x) => 1;

    internal override Tails TailsAt(double x) => x <= 0.5 ? Tails.FromLower(x) : Tails.FromUpper(1 - x);

    internal override double Invert(double p, bool upper) => upper ? 1 - p : p;

    internal override double Draw(Slot slot) => UniformKernel.FromWord(slot.Head(0));

    internal override void DrawBlock(Slot first, Span<double> destination) => UniformKernel.Fill(first, 0, destination);
}
