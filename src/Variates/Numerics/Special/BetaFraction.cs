namespace Variates.Numerics;

/// <summary>
/// The continued fraction β₀ + α₁/(β₁ + α₂/(β₂ + …)) of DiDonato and Morris (1992), which is the kernel over I_x(a, b),
/// for a ≥ 1 and x ≤ (a + 1)/(a + b + 2). Written with the shortfall λ, its terms do not cancel, and as one parameter
/// grows they tend to those of the incomplete gamma function. So it is slow only near the mean when both are large.
/// </summary>
internal static class BetaFraction
{
    // About twice what the slowest case takes: a large, b near 0 and a·y near 1.
    private const int MostTerms = 200;

    [MethodImpl(AggressiveOptimization)]
    public static Unbounded At(in BetaPoint point)
    {
        // Each β is divided by λ + 2 and each α by its square, so that none overflows.
        Unbounded scale = point.Shortfall + 2;
        double a = point.A.Value, x = point.X.Value, y = point.Y.Value, bx = (point.B * point.X).Value;
        double unit = (1 / scale).Value;

        (double Alpha, double Beta) Terms(int n)
        {
            double reciprocal = 1 / (a + (2 * n - 1)), share = 1 - n * reciprocal, rest = n * ((bx - n * x) * unit);
            double last = (1 - (n + 1) / (a + (2 * n + 1))) * (1 + (n * (1 + y) - 1) * unit);
            return (share * (share * x + bx * reciprocal) * rest * unit, n * unit + rest * reciprocal + last);
        }

        // Steed's method from β₁ on, since β₀ may vanish.
        (double firstAlpha, double tail) = Terms(1);
        (double alpha, double beta) = Terms(2);
        double ratio = 1 / beta, step = alpha * ratio;
        for (int n = 3; n < MostTerms && Math.Abs(step) > 2e-17 * tail; n++)
        {
            tail += step;
            (alpha, beta) = Terms(n);
            double carried = alpha * ratio;
            ratio = 1 / (beta + carried);
            step *= -carried * ratio;
        }

        return scale * ((1 - 1 / (a + 1)) * (1 - unit) + firstAlpha / tail);
    }
}
