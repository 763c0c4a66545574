using Variates.Numerics;

namespace Variates;

public sealed partial class FisherF
{
    /// <summary>The mean, which is infinite up to 2 denominator degrees of freedom.</summary>
    public override double Mean => DenominatorDegreesOfFreedom > 2 ? (B / (B - 1)).Value : double.PositiveInfinity;

    /// <summary>The variance, which is infinite up to 4 denominator degrees of freedom.</summary>
    /// <exception cref="InvalidOperationException">There are 2 or fewer, so that the mean is infinite.</exception>
    public override double Variance => DenominatorDegreesOfFreedom switch
    {
        > 4 => (B * B * (A + (B - 1)) / (A * (B - 1) * (B - 1) * (B - 2))).Value,
        > 2 => double.PositiveInfinity,
        _ => throw Undefined("variance", 2),
    };

    /// <summary>The skewness, which is infinite up to 6 denominator degrees of freedom.</summary>
    /// <exception cref="InvalidOperationException">There are 4 or fewer, so that the variance is infinite.</exception>
    public override double Skewness => DenominatorDegreesOfFreedom switch
    {
        > 6 => (2 * (2 * A + (B - 1)) / (B - 3) * Unbounded.Sqrt((B - 2) / (A * (A + (B - 1))))).Value,
        > 4 => double.PositiveInfinity,
        _ => throw Undefined("skewness", 4),
    };

    private Unbounded A => BetaPoint.Shape(NumeratorDegreesOfFreedom);

    private Unbounded B => BetaPoint.Shape(DenominatorDegreesOfFreedom);

    private bool IsAlwaysOne =>
        double.IsInfinity(NumeratorDegreesOfFreedom) && double.IsInfinity(DenominatorDegreesOfFreedom);

    internal override Scaled DensityAt(double x)
    {
        if (x == 0)
            return NumeratorDegreesOfFreedom switch { < 2 => double.PositiveInfinity, 2 => 1, _ => 0 };
        if (IsAlwaysOne)
            return x == 1 ? double.PositiveInfinity : 0;
        return BetaKernel.At(BetaPoint.OfRatio(A, B, x)).Over(x);
    }

    internal override Tails TailsAt(double x) =>
        IsAlwaysOne ? new(HoldsUpper: x >= 1, 0) : IncompleteBeta.At(BetaPoint.OfRatio(A, B, x));

    internal override double Invert(double p, bool upper) => IsAlwaysOne ? 1 : base.Invert(p, upper);

    internal override double GuessQuantile(double p, bool upper) =>
        Math.Clamp(BetaGuess.Ratio(A, B, p, upper).Value, double.Epsilon, double.MaxValue);

    private static InvalidOperationException Undefined(string moment, int limit) =>
        new($"The F law has no {moment} unless its denominator degrees of freedom exceed {limit}.");
}
