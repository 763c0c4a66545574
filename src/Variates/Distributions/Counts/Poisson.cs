using System.Runtime.InteropServices;
using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The Poisson law: the count k has probability mean^k·e^(−mean)/k!.</summary>
/// <remarks>
/// Means below 32 are drawn by inversion, and the others by the transformed rejection of Hörmann (1993),
/// doi:10.1016/0167-6687(93)90997-4. Counts are exact to the unit, also above 2^53.
/// </remarks>
/// <example><code>long arrivals = new Poisson(mean: 4.5).Sample(new RandomStream(seed: 42));</code></example>
public sealed class Poisson : DiscreteDistribution
{
    private const string MeanRange = "from 0 to 9e18, so that counts fit in 64 bits";

    /// <summary>Creates the law.</summary>
    /// <param name="mean">The mean, from 0 to 9e18. At 0 every count is 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">The mean is out of range.</exception>
    public Poisson(double mean) => Mean = RequireMean(mean);

    /// <inheritdoc/>
    public override double Mean { get; }

    /// <inheritdoc/>
    public override double Variance => Mean;

    private protected override bool IsAlwaysZero => Mean == 0;

    private protected override double Skew => 1 / Math.Sqrt(Mean);

    /// <summary>Draws the count that a <see cref="Poisson"/> with this mean would, without creating one.</summary>
    /// <param name="random">The source of randomness. A <see cref="RandomStream"/> advances by one position.</param>
    /// <param name="mean">The mean, from 0 to 9e18.</param>
    /// <returns>The count.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The mean is out of range.</exception>
    public static long Sample(Random random, double mean)
    {
        RequireMean(mean);
        return PoissonKernel.Draw(Slot.Take(random), 0, mean);
    }

    /// <summary>Draws counts, each with its own mean.</summary>
    /// <param name="random">The source of randomness. Vector speed needs a <see cref="RandomStream"/>.</param>
    /// <param name="means">A mean from 0 to 9e18 for each element.</param>
    /// <param name="destination">The span to fill.</param>
    /// <exception cref="ArgumentOutOfRangeException">A mean is out of range. Nothing is written.</exception>
    /// <exception cref="ArgumentException">The spans differ in length, or share memory.</exception>
    public static void Fill(Random random, ReadOnlySpan<double> means, Span<long> destination)
    {
        Require.EachWithin(means, destination.Length, 0, PoissonKernel.MaxMean, MeanRange);
        if (means.Overlaps(MemoryMarshal.Cast<long, double>(destination)))
            throw new ArgumentException("means must not overlap destination.", nameof(means));
        Bulk.Fill(random, new Varying(means), destination);
    }

    internal override long Draw(Slot slot) => PoissonKernel.Draw(slot, 0, Mean);

    internal override void DrawBlock(Slot first, Span<long> destination)
    {
        if (Mean < PoissonInversion.MeanLimit)
        {
            PoissonTableKernel.Fill(first, Mean, destination);
            return;
        }

        Span<double> means = Simd.Align(stackalloc double[destination.Length + Simd.MaxLanes]);
        means.Fill(Mean);
        PoissonKernel.Fill(first, 0, means, destination);
    }

    private protected override Scaled MassAt(double k) =>
        k == 0 ? Scaled.FromLogarithm(-Mean) : new IncompleteGamma(k).Kernel(Mean);

    // Fewer than n events come by a time exactly when the nth comes after it.
    private protected override Tails TailsBefore(double n) => new IncompleteGamma(n).At(Mean).Swapped;

    private static double RequireMean(double mean) =>
        Math.Abs(Require.That(mean is >= 0 and <= PoissonKernel.MaxMean, mean, MeanRange));

    private readonly ref struct Varying(ReadOnlySpan<double> means) : IVariateSource<long>
    {
        private readonly ReadOnlySpan<double> _means = means;

        public long Draw(Slot slot, int index) => PoissonKernel.Draw(slot, 0, _means[index]);

        public void DrawBlock(Slot first, int index, Span<long> destination) =>
            PoissonKernel.Fill(first, 0, _means[index..], destination);
    }
}
