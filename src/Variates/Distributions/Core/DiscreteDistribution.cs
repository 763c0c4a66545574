using System.Numerics;
using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The base of the library's laws on 0, 1, 2, and so on. Draws and fills allocate nothing.</summary>
public abstract class DiscreteDistribution : IDiscreteDistribution
{
    private protected DiscreteDistribution()
    {
    }

    /// <inheritdoc/>
    public long Minimum => 0;

    /// <summary><see cref="long.MaxValue"/>, which stands for no bound, or 0 if every count is 0.</summary>
    public long Maximum => IsAlwaysZero ? 0 : long.MaxValue;

    /// <inheritdoc/>
    public abstract double Mean { get; }

    /// <inheritdoc/>
    public abstract double Variance { get; }

    /// <inheritdoc/>
    public double Skewness =>
        IsAlwaysZero ? throw new InvalidOperationException("The law has no skewness: every count is 0.") : Skew;

    /// <summary>If so, the law is asked for neither its skewness, its masses nor its tails.</summary>
    private protected abstract bool IsAlwaysZero { get; }

    private protected abstract double Skew { get; }

    /// <inheritdoc/>
    public long Sample(Random random) => Draw(Slot.Take(random));

    /// <inheritdoc/>
    public void Fill(Random random, Span<long> destination) => Bulk.Fill(random, new Source(this), destination);

    /// <inheritdoc/>
    public double Pmf(long x) => MassAnywhere(x).Value;

    /// <inheritdoc/>
    public double LogPmf(long x) => MassAnywhere(x).Logarithm;

    /// <inheritdoc/>
    public double Cdf(long x) => TailsAnywhere(x).Probability(upper: false);

    /// <inheritdoc/>
    public double LogCdf(long x) => TailsAnywhere(x).Logarithm(upper: false);

    /// <inheritdoc/>
    public double Survival(long x) => TailsAnywhere(x).Probability(upper: true);

    /// <inheritdoc/>
    public double LogSurvival(long x) => TailsAnywhere(x).Logarithm(upper: true);

    /// <inheritdoc/>
    public long Quantile(double p) => Invert(p, upper: false);

    /// <inheritdoc/>
    public long InverseSurvival(double p) => Invert(p, upper: true);

    /// <summary>The count at a position. This defines the law's stream.</summary>
    internal abstract long Draw(Slot slot);

    /// <summary>
    /// The counts of <see cref="Draw"/>, for a block as <see cref="IVariateSource{T}"/> describes it.
    /// </summary>
    internal abstract void DrawBlock(Slot first, Span<long> destination);

    /// <summary>P(X = k) for a whole k ≥ 0.</summary>
    private protected abstract Scaled MassAt(double k);

    /// <summary>P(X &lt; n) and P(X ≥ n) for a whole n ≥ 1.</summary>
    private protected abstract Tails TailsBefore(double n);

    /// <summary>
    /// The doubles on either side of n, and the share of the way from one to the other at which it lies.
    /// </summary>
    private static (double Below, double Above, double Share) Bracket(ulong n)
    {
        ulong gap = 1UL << Math.Max(0, BitOperations.Log2(n) - 52), excess = n & (gap - 1);
        return (n - excess, n - excess + gap, (double)excess / gap);
    }

    /// <summary>
    /// Serves the counts that a double cannot hold. A logarithm of a mass or tail bends by about 1/n at most, so
    /// between neighbouring doubles it is straight to within 2e-14.
    /// </summary>
    private static Scaled Interpolate(Scaled below, Scaled above, double share) =>
        new(below.Factor, below.Exponent + share * (above / below).Logarithm);

    private Scaled MassAnywhere(long k)
    {
        if (k < 0 || IsAlwaysZero)
            return k == 0 ? 1 : 0;
        (double below, double above, double share) = Bracket((ulong)k);
        return share == 0 ? MassAt(below) : Interpolate(MassAt(below), MassAt(above), share);
    }

    private Tails TailsAnywhere(long k)
    {
        if (k < 0 || IsAlwaysZero)
            return k < 0 ? Tails.FromLower(0) : Tails.FromUpper(0);
        (double below, double above, double share) = Bracket((ulong)k + 1);
        Tails tails = TailsBefore(below);
        return share == 0
            ? tails
            : tails with { Held = Interpolate(tails.Held, TailsBefore(above).Side(tails.HoldsUpper), share) };
    }

    /// <summary>
    /// Strides from a guess, doubling the stride until the answer is bracketed, and then bisects: at most 128 values
    /// of the tail. They are the very values that <see cref="Cdf"/> and <see cref="Survival"/> return.
    /// </summary>
    private long Invert(double p, bool upper)
    {
        if (Require.Probability(p) is 0 or 1 || IsAlwaysZero)
            return (p == 0) == upper ? Maximum : Minimum;

        long least = 0, most = long.MaxValue, k = GuessQuantile(p, upper);
        for (long stride = 1; least < most; stride = 2 * Math.Min(stride, 1L << 61))
        {
            if (upper ? Survival(k) <= p : Cdf(k) >= p)
            {
                most = k;
                k = most - Math.Min(stride, most - least - (most - least) / 2);
            }
            else
            {
                least = k + 1;
                k = least + Math.Min(stride - 1, (most - least) / 2);
            }
        }

        return least;
    }

    /// <summary>The Cornish–Fisher expansion, to the term in the skewness.</summary>
    private long GuessQuantile(double p, bool upper)
    {
        double z = Erfc.RoughNormalQuantile(Math.Min(p, 1 - p)) * (p < 0.5 == upper ? 1 : -1);
        double guess = Mean + Math.Sqrt(Variance) * (z + Skew * (z * z - 1) / 6);
        return (long)Math.Clamp(Math.Round(guess), 0, PoissonKernel.MaxMean);
    }

    private readonly struct Source(DiscreteDistribution law) : IVariateSource<long>
    {
        public long Draw(Slot slot, int index) => law.Draw(slot);

        public void DrawBlock(Slot first, int index, Span<long> destination) => law.DrawBlock(first, destination);
    }
}
