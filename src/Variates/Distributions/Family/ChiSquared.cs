using Variates.Numerics;
using Variates.Streams;

namespace Variates;

/// <summary>The chi-squared law with ν degrees of freedom: the <see cref="Gamma"/> law of shape ν/2 and scale 2.</summary>
/// <remarks>A draw costs the same at any ν, and is the variate of that gamma law.</remarks>
public sealed class ChiSquared : ContinuousDistribution, ILogSampler
{
    private readonly Gamma _gamma;

    /// <summary>Creates the law.</summary>
    /// <param name="degreesOfFreedom">ν: positive and finite, whole or not.</param>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is out of range.</exception>
    public ChiSquared(double degreesOfFreedom)
    {
        DegreesOfFreedom = Require.Positive(degreesOfFreedom);
        _gamma = new Gamma(Math.Max(degreesOfFreedom / 2, double.Epsilon), 2);
    }

    /// <summary>The degrees of freedom ν.</summary>
    public double DegreesOfFreedom { get; }

    /// <inheritdoc/>
    public override double Mean => DegreesOfFreedom;

    /// <inheritdoc/>
    public override double Variance => 2 * DegreesOfFreedom;

    /// <inheritdoc/>
    public override double Skewness => Math.Sqrt(8) / Math.Sqrt(DegreesOfFreedom);

    /// <inheritdoc/>
    public double SampleLog(Random random) => _gamma.SampleLog(random);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<double> destination) => _gamma.FillLog(random, destination);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<float> destination) => _gamma.FillLog(random, destination);

    internal override double Draw(Slot slot) => _gamma.Draw(slot);

    internal override void DrawBlock(Slot first, Span<double> destination) => _gamma.DrawBlock(first, destination);

    internal override Scaled DensityAt(double x) => _gamma.DensityAt(x);

    internal override Tails TailsAt(double x) => _gamma.TailsAt(x);

    internal override double Invert(double p, bool upper) => _gamma.Invert(p, upper);
}
