using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;
using static System.FormattableString;

namespace Variates;

/// <summary>
/// The number of failures before r successes, in trials that each succeed with probability p: the count k has
/// probability Γ(r + k)/(k!·Γ(r))·p^r·(1 − p)^k. The number r need not be whole.
/// </summary>
/// <remarks>A draw is a Poisson count whose mean is a gamma variate of shape r and scale (1 − p)/p.</remarks>
/// <example><code>long failures = new NegativeBinomial(5, 0.5).Sample(new RandomStream(seed: 42));</code></example>
public sealed class NegativeBinomial : DiscreteDistribution
{
    private const uint PoissonComponent = 2;

    /// <summary>e^−750 is below the least double.</summary>
    private const double Never = 750;

    private readonly GammaKernel _gamma;
    private readonly double _odds;

    /// <summary>Creates the law.</summary>
    /// <param name="successes">The number of successes r: positive and finite.</param>
    /// <param name="probability">The probability p of a success: above 0 and at most 1. At 1 every count is 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A parameter is out of range, or counts might not fit in 64 bits:
    /// (r + √(1500r) + 750)·(1 − p)/p exceeds 9e18.
    /// </exception>
    public NegativeBinomial(double successes, double probability)
    {
        Successes = Require.Positive(successes);
        Probability = Require.That(probability is > 0 and <= 1, probability, "above 0 and at most 1");
        _gamma = new GammaKernel(successes);
        _odds = (1 - probability) / probability;

        // A gamma variate exceeds r + √(2rt) + t with probability below e^−t.
        double reach = successes + Math.Sqrt(2 * Never) * Math.Sqrt(successes) + Never;
        if (reach * _odds > PoissonKernel.MaxMean)
        {
            double least = reach / (reach + PoissonKernel.MaxMean);
            string range = least < 1 ? Invariant($"above {least}") : "1";
            range += Invariant($" when successes is {successes}, so that counts fit in 64 bits");
            Require.That(false, probability, range);
        }
    }

    /// <summary>The number of successes r.</summary>
    public double Successes { get; }

    /// <summary>The probability p of a success.</summary>
    public double Probability { get; }

    /// <inheritdoc/>
    public override double Mean => Successes * _odds;

    /// <inheritdoc/>
    public override double Variance => Mean / Probability;

    private protected override bool IsAlwaysZero => Probability == 1;

    private protected override double Skew => (2 - Probability) / (Math.Sqrt(Successes) * Math.Sqrt(1 - Probability));

    internal override long Draw(Slot slot) =>
        IsAlwaysZero ? 0 : PoissonKernel.Draw(slot, PoissonComponent, _gamma.Draw(slot, 0, _odds));

    internal override void DrawBlock(Slot first, Span<long> destination)
    {
        if (IsAlwaysZero)
        {
            destination.Clear();
            return;
        }

        Span<double> means = Simd.Align(stackalloc double[destination.Length + Simd.MaxLanes]);
        _gamma.Fill(first, 0, _odds, means);
        PoissonKernel.Fill(first, PoissonComponent, means, destination);
    }

    private protected override Scaled MassAt(double k) => k == 0
        ? Scaled.FromLogarithm(Successes * ReproducibleMath.Log(Probability))
        : IncompleteBeta.Kernel(Successes, k, Probability, 1 - Probability) / k;

    private protected override Tails TailsBefore(double n) =>
        IncompleteBeta.At(Successes, n, Probability, 1 - Probability);
}
