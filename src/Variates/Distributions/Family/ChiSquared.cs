using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>
/// The chi-squared law with ν degrees of freedom: the <see cref="Gamma"/> law of shape ν/2 and scale 2.
/// </summary>
/// <remarks>A variate is that of the gamma law, or at ν = 1 a squared normal. Its cost does not grow with ν.</remarks>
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
    public double SampleLog(Random random) =>
        DegreesOfFreedom == 1 ? default(LogOfSquare).Draw(Slot.Take(random), 0) : _gamma.SampleLog(random);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<double> destination)
    {
        if (DegreesOfFreedom == 1)
            Bulk.Fill(random, default(LogOfSquare), destination);
        else
            _gamma.FillLog(random, destination);
    }

    /// <inheritdoc/>
    public void FillLog(Random random, Span<float> destination)
    {
        if (DegreesOfFreedom == 1)
            Bulk.FillSingle(random, default(LogOfSquare), destination);
        else
            _gamma.FillLog(random, destination);
    }

    internal override double Draw(Slot slot) =>
        DegreesOfFreedom == 1 ? new SquaredNormal(2).Draw(slot, 0) : _gamma.Draw(slot);

    internal override void DrawBlock(Slot first, Span<double> destination)
    {
        if (DegreesOfFreedom == 1)
            new SquaredNormal(2).Fill(first, 0, destination);
        else
            _gamma.DrawBlock(first, destination);
    }

    internal override Scaled DensityAt(double x) => _gamma.DensityAt(x);

    internal override Tails TailsAt(double x) => _gamma.TailsAt(x);

    internal override double Invert(double p, bool upper) => _gamma.Invert(p, upper);

    private readonly struct LogOfSquare : IVariateSource<double>
    {
        public double Draw(Slot slot, int index) => ReproducibleMath.Log(new SquaredNormal(2).Draw(slot, 0));

        public void DrawBlock(Slot first, int index, Span<double> destination)
        {
            new SquaredNormal(2).Fill(first, 0, destination);
            Simd.Map(new LogPlus(0), destination);
        }
    }
}
