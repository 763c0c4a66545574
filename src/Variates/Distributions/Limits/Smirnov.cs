using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>
/// Smirnov's law: that of K⁺ = sup B for a Brownian bridge B, and the limit of √n times either one-sided
/// Kolmogorov–Smirnov statistic. P(K⁺ &gt; x) = e^(−2x²), so it is drawn as √(E/2) from an exponential E.
/// </summary>
public sealed class Smirnov : ContinuousDistribution
{
    private const double NearMedian = 0.59;

    // Below this the cdf is 2x² to the last digit.
    private const double Tiny = 1e-9;

    /// <summary>Creates the law, which has no parameters.</summary>
    public Smirnov()
    {
    }

    /// <inheritdoc/>
    public override double Mean => Math.Sqrt(Math.PI / 8);

    /// <inheritdoc/>
    public override double Variance => (4 - Math.PI) / 8;

    /// <inheritdoc/>
    public override double Skewness => 2 * (Math.PI - 3) / (4 - Math.PI) * Math.Sqrt(Math.PI / (4 - Math.PI));

    internal override double Draw(Slot slot) => Math.Sqrt(Ziggurat<ExponentialCurve>.Draw(slot, 0) * 0.5);

    internal override void DrawBlock(Slot first, Span<double> destination)
    {
        Ziggurat<ExponentialCurve>.Fill(first, 0, destination);
        Simd.Map(default(RootOfHalf), destination);
    }

    internal override Scaled DensityAt(double x) => (new Decay(2 * x) * x).Times(4 * x);

    internal override Tails TailsAt(double x) => x switch
    {
        < Tiny => Tails.FromLower((Scaled)(2 * x) * x),
        < NearMedian => Tails.FromLower(-ReproducibleMath.ExpM1(-2 * x * x)),
        _ => Tails.FromUpper((new Decay(2 * x) * x).Times(1)),
    };

    // Doubling, unlike halving, is exact for a subnormal p.
    internal override double Invert(double p, bool upper) =>
        Math.Sqrt(-2 * (upper ? ReproducibleMath.Log(p) : ReproducibleMath.LogP1(-p))) / 2;

    private readonly struct RootOfHalf : ILaneFunction
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x)
            where T : struct, ILanes<T> => T.Sqrt(x * T.Splat(0.5));
    }
}
