using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>
/// Watson's law: that of U² = ∫(B − ∫B)² for a Brownian bridge B, and the limit of Watson's statistic for data on a
/// circle. It is the law of K²/π² for a <see cref="Kolmogorov"/> variable K, and is drawn so.
/// </summary>
public sealed class Watson : ContinuousDistribution
{
    private const double NearMedian = 0.07;
    private const double OverPiSquared = 1 / (Math.PI * Math.PI);

    /// <summary>Creates the law, which has no parameters.</summary>
    public Watson()
    {
    }

    /// <inheritdoc/>
    public override double Mean => 1.0 / 12;

    /// <inheritdoc/>
    public override double Variance => 1.0 / 360;

    /// <inheritdoc/>
    public override double Skewness => 4 * Math.Sqrt(10) / 7;

    internal override double Draw(Slot slot) =>
        default(FromKolmogorov).Apply(new Lanes1(Kolmogorov.Table.Draw(slot))).Value;

    internal override void DrawBlock(Slot first, Span<double> destination)
    {
        Kolmogorov.Table.Fill(first, destination);
        Simd.Map(default(FromKolmogorov), destination);
    }

    internal override Scaled DensityAt(double x)
    {
        Decay decay = DecayAt(x);
        return decay.Times(x <= NearMedian
            ? Math.Sqrt(2 / (Math.PI * x)) / x * ThetaSeries.Odd(decay.Y, -0.5, decay.Y)
            : 4 * Math.PI * Math.PI * ThetaSeries.Alternating(decay.Y, 0, 1));
    }

    internal override Tails TailsAt(double x)
    {
        Decay decay = DecayAt(x);
        return x <= NearMedian
            ? Tails.FromLower(decay.Times(Math.Sqrt(2 / (Math.PI * x)) * ThetaSeries.Odd(decay.Y, 1)))
            : Tails.FromUpper(decay.Times(ThetaSeries.Alternating(decay.Y, 2)));
    }

    private static Decay DecayAt(double x) => x <= NearMedian ? new Decay(0.125) / x : Decay.PiSquared * (2 * x);

    private readonly struct FromKolmogorov : ILaneFunction
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x)
            where T : struct, ILanes<T> => x * x * T.Splat(OverPiSquared);
    }
}
