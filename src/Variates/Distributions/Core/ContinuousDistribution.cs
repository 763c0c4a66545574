using Variates.Numerics;

namespace Variates;

/// <summary>The base of the library's continuous laws.</summary>
public abstract class ContinuousDistribution : Sampler, IContinuousDistribution
{
    private protected ContinuousDistribution()
    {
    }

    /// <inheritdoc/>
    public virtual double Minimum => 0;

    /// <inheritdoc/>
    public virtual double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    public abstract double Mean { get; }

    /// <inheritdoc/>
    public abstract double Variance { get; }

    /// <inheritdoc/>
    public abstract double Skewness { get; }

    /// <inheritdoc/>
    public double Pdf(double x) => DensityAnywhere(x).Value;

    /// <inheritdoc/>
    public double LogPdf(double x) => DensityAnywhere(x).Logarithm;

    /// <inheritdoc/>
    public double Cdf(double x) => TailsAnywhere(x).Probability(upper: false);

    /// <inheritdoc/>
    public double LogCdf(double x) => TailsAnywhere(x).Logarithm(upper: false);

    /// <inheritdoc/>
    public double Survival(double x) => TailsAnywhere(x).Probability(upper: true);

    /// <inheritdoc/>
    public double LogSurvival(double x) => TailsAnywhere(x).Logarithm(upper: true);

    /// <inheritdoc/>
    public double Quantile(double p) => InvertAnywhere(p, upper: false);

    /// <inheritdoc/>
    public double InverseSurvival(double p) => InvertAnywhere(p, upper: true);

    /// <summary>The density at a finite x in the support, its ends included.</summary>
    internal abstract Scaled DensityAt(double x);

    /// <summary>The tails at an x strictly inside the support.</summary>
    internal abstract Tails TailsAt(double x);

    /// <summary>The x whose lower or upper tail is p, for 0 &lt; p ≤ 1/2.</summary>
    internal virtual double Invert(double p, bool upper) =>
        QuantileSolver.Solve(new Inverter(this), p, upper, GuessQuantile(p, upper), Minimum, Maximum);

    /// <summary>Where <see cref="Invert"/> starts. A poor guess, even NaN, costs only time.</summary>
    internal virtual double GuessQuantile(double p, bool upper) => Mean;

    internal Tails TailsAnywhere(double x)
    {
        if (Require.Number(x) <= Minimum)
            return Tails.FromLower(0);
        return x >= Maximum ? Tails.FromUpper(0) : TailsAt(x);
    }

    private Scaled DensityAnywhere(double x) =>
        double.IsInfinity(Require.Number(x)) || x < Minimum || x > Maximum ? 0 : DensityAt(x);

    private double InvertAnywhere(double p, bool upper)
    {
        if (Require.Probability(p) > 0.5)
            (p, upper) = (1 - p, !upper);
        return p > 0 ? Invert(p, upper) : upper ? Maximum : Minimum;
    }

    private readonly struct Inverter(ContinuousDistribution law) : IInvertible
    {
        public Tails TailsAt(double x, out Scaled density)
        {
            density = law.DensityAt(x);
            return law.TailsAt(x);
        }
    }
}
