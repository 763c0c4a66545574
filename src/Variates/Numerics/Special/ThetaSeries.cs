namespace Variates.Numerics;

/// <summary>
/// Sums over k ≥ 1 of (a + b·k² + c·k⁴)·e^(−(k²−1)y), for y &gt; 1.3, where terms beyond k = 5 are lost in rounding.
/// </summary>
internal static class ThetaSeries
{
    /// <summary>Over odd k.</summary>
    public static double Odd(double y, double a, double b = 0) => Sum(y, 0, a, b, 0);

    /// <summary>With the sign changed at even k.</summary>
    public static double Alternating(double y, double a, double b = 0) => Sum(y, -1, a, b, 0);

    /// <summary>Over every k.</summary>
    public static double All(double y, double a, double b, double c = 0) => Sum(y, 1, a, b, c);

    [MethodImpl(AggressiveOptimization)]
    private static double Sum(double y, double evenWeight, double a, double b, double c)
    {
        double sum = 0;
        for (int k = 5; k > 1; k--)
        {
            double square = k * k, weight = k % 2 == 0 ? evenWeight : 1, decay = (square - 1) * y;
            if (weight != 0 && decay < Decay.Negligible)
                sum += weight * (a + square * (b + square * c)) * ReproducibleMath.Exp(-decay);
        }

        return sum + (a + b + c);
    }
}
