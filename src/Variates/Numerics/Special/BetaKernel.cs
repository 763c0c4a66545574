using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>
/// x^a·y^b/B(a, b), as its peak, which lies at the mean, times e^(−Fall). In this form (Loader 2000) no large
/// logarithms cancel, whatever the parameters.
/// </summary>
internal readonly record struct BetaKernel(Unbounded Peak, double Fall)
{
    public static BetaKernel At(in BetaPoint point)
    {
        (Unbounded a, Unbounded b, Unbounded x, Unbounded y, Unbounded shortfall) = point;
        return new(PeakOf(a, b), FallOf(a, (a + b) * x, -shortfall) + FallOf(b, (a + b) * y, shortfall));
    }

    public static Unbounded PeakOf(Unbounded a, Unbounded b) =>
        a * b / (a + b) * GammaPeak(a) * GammaPeak(b) / GammaPeak(a + b);

    /// <summary>The kernel over a positive divisor.</summary>
    public Scaled Over(Unbounded divisor) => ToScaled(Peak / divisor, -Fall);

    /// <summary>factor·e^exponent.</summary>
    public static Scaled ToScaled(Unbounded factor, double exponent = 0) => double.IsNormal(factor.Value)
        ? new(factor.Value, exponent)
        : Scaled.FromLogarithm(Unbounded.Log(factor) + exponent);

    // excess − shape·ln(share/shape), where excess = share − shape.
    private static double FallOf(Unbounded shape, Unbounded share, Unbounded excess)
    {
        double t = (excess / shape).Value;
        return t is > -0.75 and < 4
            ? (shape * LogRemainder.Deficit(t)).Value
            : (excess - shape * Unbounded.Log(share / shape)).Value;
    }

    // a^a·e^(−a)/Γ(a + 1).
    private static Unbounded GammaPeak(Unbounded shape)
    {
        double a = shape.Value;
        return a < 10
            ? Exp(a * (Unbounded.Log(shape) - 1) - LogGamma.OfOnePlus(a))
            : Exp(-LogGamma.StirlingError(a)) / Unbounded.Sqrt(2 * Math.PI * shape);
    }
}
