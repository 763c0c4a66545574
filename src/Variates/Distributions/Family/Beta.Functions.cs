using Variates.Numerics;

namespace Variates;

public sealed partial class Beta
{
    /// <inheritdoc/>
    public override double Maximum => 1;

    /// <inheritdoc/>
    public override double Mean => (A / Total).Value;

    /// <inheritdoc/>
    public override double Variance => (A / Total * B / Total / (Total + 1)).Value;

    /// <inheritdoc/>
    public override double Skewness => (Unbounded.Sqrt((Total + 1) / A / B) * (B - A) * 2 / (Total + 2)).Value;

    private Unbounded Total => (Unbounded)A + B;

    internal override Scaled DensityAt(double x) => x switch
    {
        0 => DensityAtEnd(A, B),
        1 => DensityAtEnd(B, A),
        _ => BetaKernel.At(BetaPoint.Of(A, B, x, 1 - x)).Over((Unbounded)x * (1 - x)),
    };

    internal override Tails TailsAt(double x) => IncompleteBeta.At(A, B, x, 1 - x);

    internal override double GuessQuantile(double p, bool upper)
    {
        Unbounded part = A * BetaGuess.Ratio(A, B, p, upper);
        return Math.Clamp((part / (part + B)).Value, double.Epsilon, Math.BitDecrement(1.0));
    }

    private static double DensityAtEnd(double near, double far) =>
        near < 1 ? double.PositiveInfinity : near == 1 ? far : 0;
}
