using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>
/// The power series I_x(a, b) = x^a/(a·B(a, b))·(1 + a·Σ (1 − b)ₙ·xⁿ/(n!·(a + n))) over n ≥ 1, for a &lt; 1 and
/// x ≤ (a + 1)/(a + b + 2). As a vanishes the function tends to 1, so its logarithm is formed with a taken out of every
/// term, and the upper tail keeps its digits.
/// </summary>
internal static class BetaSeries
{
    public static Tails At(in BetaPoint point)
    {
        double a = point.A.Value, sum = Sum(a, (point.B * point.X).Value, point.X.Value);
        double b = Math.Min(point.B.Value, double.MaxValue);
        double gammas = LogGamma.ExcessSlope(1 + b, a) - LogGamma.ExcessSlope(1, a);
        Unbounded logarithm = point.A * (Unbounded.Log(point.X * (1 + point.B)) + gammas)
            + Unbounded.LogP1(point.A * sum) - Unbounded.LogP1(point.A / point.B);
        return logarithm.Value < -Log(2)
            ? Tails.FromLower(Scaled.FromLogarithm(logarithm.Value))
            : Tails.FromUpper(BetaKernel.ToScaled(-Unbounded.ExpM1(logarithm)));
    }

    // With x < 2/3 and b·x < 2 this takes at most about 90 terms.
    private static double Sum(double a, double bx, double x)
    {
        double sum = 0, power = 1;
        for (int n = 1; Math.Abs(power) > 1e-17 * n; n++)
        {
            power *= x - bx / n;
            sum += power / (a + n);
        }

        return sum;
    }
}
