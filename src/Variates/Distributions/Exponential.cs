using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The exponential law, with density exp(−x/θ)/θ for x ≥ 0.</summary>
/// <remarks>
/// Drawn by the ziggurat of Marsaglia and Tsang (2000, doi:10.18637/jss.v005.i08). At scale 1 a variate is always
/// positive and finite.
/// </remarks>
public sealed class Exponential : Sampler, ILogSampler
{
    /// <summary>Creates the law from its scale.</summary>
    /// <param name="scale">The scale θ, which is the mean: positive and finite.</param>
    /// <exception cref="ArgumentOutOfRangeException">The scale is out of range.</exception>
    public Exponential(double scale = 1) => Scale = Require.Positive(scale);

    /// <summary>The scale θ.</summary>
    public double Scale { get; }

    /// <summary>Creates the law from its rate.</summary>
    /// <param name="rate">The rate 1/θ: positive and finite.</param>
    /// <returns>The law.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The rate is out of range.</exception>
    public static Exponential FromRate(double rate) => new(Require.ScaleOfRate(rate));

    /// <inheritdoc/>
    public double SampleLog(Random random) => new LogSource(Scale).Draw(Slot.Take(random), 0);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<double> destination) => Bulk.Fill(random, new LogSource(Scale), destination);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<float> destination) => Bulk.FillSingle(random, new LogSource(Scale), destination);

    internal override double Draw(Slot slot) => Ziggurat<ExponentialCurve>.Draw(slot, 0) * Scale;

    internal override void DrawBlock(Slot first, Span<double> destination)
    {
        Ziggurat<ExponentialCurve>.Fill(first, 0, destination);
        Affine.Apply(destination, Scale, 0);
    }

    private readonly struct LogSource(double scale) : IVariateSource<double>
    {
        private readonly double _logScale = ReproducibleMath.Log(scale);

        public double Draw(Slot slot, int index) =>
            ReproducibleMath.Log(Ziggurat<ExponentialCurve>.Draw(slot, 0)) + _logScale;

        public void DrawBlock(Slot first, int index, Span<double> destination)
        {
            Ziggurat<ExponentialCurve>.Fill(first, 0, destination);
            Simd.Map(new LogPlus(_logScale), destination);
        }
    }
}
