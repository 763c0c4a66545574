namespace Variates.Numerics;

/// <summary>The uniform asymptotic expansion of Temme (1987), for two large parameters and x near the mean.</summary>
/// <remarks>
/// Let p be the mean, q = 1 − p, h = ab/(a + b) and u = (x − p)/(pq), and write the kernel's fall as hζ²/2. Then
/// u·u′ = ζ·(1 + (q − p)u − pq·u²), and the density of ζ is the kernel times ζ/u = Σ fₙζⁿ. Integration by parts gives
/// I = Φ(ζ√h) − (kernel/h)·Σ fₙPₙ, where P₀ = 0 and Pₙ = ζ^(n−1) + (n − 1)Pₙ₋₂/h.
/// </remarks>
internal static class BetaExpansion
{
    // With these |ζ| is at most 0.4, a ninth of the radius of convergence.
    private const double LeastSize = 100;
    private const double GreatestFall = 8;
    private const int Terms = 17;

    public static bool Covers(in BetaPoint point, in BetaKernel kernel) =>
        kernel.Fall < GreatestFall && Size(point) >= LeastSize;

    public static double Lower(in BetaPoint point, in BetaKernel kernel)
    {
        Unbounded total = point.A + point.B;
        Span<double> f = stackalloc double[Terms];
        FindCoefficients((point.A / total).Value, (point.B / total).Value, f);

        double h = Size(point), z = Math.CopySign(Math.Sqrt(2 * kernel.Fall), -point.Shortfall.Value);
        double zeta = z / Math.Sqrt(h), sum = 0, power = 1, previous = 0, current = 1;
        for (int n = 1; n < Terms; n++)
        {
            sum += f[n] * current;
            power *= zeta;
            (previous, current) = (current, power + n * previous / h);
        }

        return Erfc.NormalTails(z).Probability(upper: false) - kernel.Over(h).Value * sum;
    }

    private static double Size(in BetaPoint point) => (point.A * point.B / (point.A + point.B)).Value;

    // The differential equation gives the series of (u/ζ)² term by term; its root and the reciprocal follow.
    private static void FindCoefficients(double p, double q, Span<double> f)
    {
        Span<double> root = stackalloc double[Terms];
        root[0] = f[0] = 1;
        double previousSquare = 0, square = 1;
        for (int n = 1; n < Terms; n++)
        {
            (previousSquare, square) = (square, 2 * ((q - p) * root[n - 1] - p * q * previousSquare) / (n + 2));
            double cross = 0, mixed = 0;
            for (int j = 1; j < n; j++)
            {
                cross += root[j] * root[n - j];
                mixed += root[j] * f[n - j];
            }

            root[n] = (square - cross) / 2;
            f[n] = -(root[n] + mixed);
        }
    }
}
