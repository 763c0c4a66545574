using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>
/// Kuiper's law: that of V = sup B − inf B for a Brownian bridge B, and the limit of √n times Kuiper's statistic.
/// P(V &gt; x) = 2·Σ (4k²x² − 1)·e^(−2k²x²) over k ≥ 1.
/// </summary>
public sealed class Kuiper : ContinuousDistribution
{
    private const double NearMedian = 1.22;

    private static readonly double LowerFactor = Math.Sqrt(2 * Math.PI) * Math.PI * Math.PI;

    private static readonly Lazy<CellTable> LazyTable =
        new(() => new(new Kuiper().Pdf, mode: 1.1575771809103403, tailRate: 8));

    /// <summary>Creates the law, which has no parameters.</summary>
    public Kuiper()
    {
    }

    /// <inheritdoc/>
    public override double Mean => Math.Sqrt(Math.PI / 2);

    /// <inheritdoc/>
    public override double Variance => Math.PI * (Math.PI - 3) / 6;

    /// <inheritdoc/>
    public override double Skewness =>
        Mean * (1.5 * Kolmogorov.Apery - 3 * Variance - Math.PI / 2) / (Variance * Math.Sqrt(Variance));

    internal static CellTable Table => LazyTable.Value;

    internal override double Draw(Slot slot) => Table.Draw(slot);

    internal override void DrawBlock(Slot first, Span<double> destination) => Table.Fill(first, destination);

    internal override Scaled DensityAt(double x)
    {
        Decay decay = DecayAt(x);
        double factor = x <= NearMedian ? LowerFactor / (x * x * x * x) : 8 * x;
        return decay.Times(factor * ThetaSeries.All(decay.Y, 0, -3, 2 * decay.Y));
    }

    internal override Tails TailsAt(double x)
    {
        Decay decay = DecayAt(x);
        return x <= NearMedian
            ? Tails.FromLower(decay.Times(LowerFactor / (x * x * x) * ThetaSeries.All(decay.Y, 0, 1)))
            : Tails.FromUpper(decay.Times(ThetaSeries.All(decay.Y, -2, 4 * decay.Y)));
    }

    private static Decay DecayAt(double x) => x <= NearMedian ? Decay.PiSquared / (2 * x) / x : new Decay(2 * x) * x;
}
