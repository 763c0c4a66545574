using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The beta law on [0, 1], with density x^(a−1)·(1 − x)^(b−1)/B(a, b).</summary>
/// <remarks>
/// A draw is X₁/(X₁ + X₂) for gamma variates of shapes a and b, and is exact at all positive finite shapes. At tiny
/// shapes many draws round to 0 or 1 (48% to 1 at a = b = 0.001): use <see cref="SampleLog(Random)"/> and
/// <see cref="SampleLogComplement"/> there. Those can overflow to −∞ only at a shape below about 1e-306.
/// </remarks>
public sealed partial class Beta : ContinuousDistribution, ILogSampler
{
    private readonly GammaPair _pair;

    /// <summary>Creates the law from its two shapes.</summary>
    /// <param name="a">The shape at 0: positive and finite.</param>
    /// <param name="b">The shape at 1: positive and finite.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public Beta(double a, double b)
    {
        A = Require.Positive(a);
        B = Require.Positive(b);
        _pair = new GammaPair(a, b);
    }

    /// <summary>The shape a.</summary>
    public double A { get; }

    /// <summary>The shape b.</summary>
    public double B { get; }

    private RatioSource<LogShareFormula> Logs => new(_pair, new(sign: 1));

    private RatioSource<LogShareFormula> LogComplements => new(_pair, new(sign: -1));

    /// <inheritdoc/>
    public double SampleLog(Random random) => Logs.Draw(Slot.Take(random), 0);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<double> destination) => Bulk.Fill(random, Logs, destination);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<float> destination) => Bulk.FillSingle(random, Logs, destination);

    /// <summary>Draws ln(1 − X) for the X that a plain draw would give at the same position.</summary>
    /// <param name="random">The source of randomness. A <see cref="RandomStream"/> advances by one position.</param>
    /// <returns>ln(1 − X), accurate even where X rounds to 1.</returns>
    public double SampleLogComplement(Random random) => LogComplements.Draw(Slot.Take(random), 0);

    /// <summary>
    /// Fills a span with the values that repeated calls of <see cref="SampleLogComplement"/> would give.
    /// </summary>
    /// <param name="random">The source of randomness. Vector speed needs a <see cref="RandomStream"/>.</param>
    /// <param name="destination">The span to fill.</param>
    public void FillLogComplement(Random random, Span<double> destination) =>
        Bulk.Fill(random, LogComplements, destination);

    /// <summary>
    /// Fills a span with the values of <see cref="SampleLogComplement"/>, rounded to single precision.
    /// </summary>
    /// <inheritdoc cref="FillLogComplement(Random, Span{double})"/>
    public void FillLogComplement(Random random, Span<float> destination) =>
        Bulk.FillSingle(random, LogComplements, destination);

    internal override double Draw(Slot slot) => _pair.Draw(slot, default(ShareFormula));

    internal override void DrawBlock(Slot first, Span<double> destination) =>
        _pair.Fill(first, default(ShareFormula), destination);
}
