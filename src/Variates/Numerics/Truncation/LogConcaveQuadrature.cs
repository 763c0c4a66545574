using static Variates.Numerics.Unbounded;

namespace Variates.Numerics;

/// <summary>
/// Integrates a log-concave density outwards from its mode, by the 16-point Gauss–Legendre rule on panels over which
/// the density changes little. Every term is positive, so nothing cancels.
/// </summary>
internal static class LogConcaveQuadrature
{
    /// <summary>Beyond this fall of the log density, what is left is below the rounding of a third moment.</summary>
    private const double NegligibleDrop = 55;

    /// <summary>The most that the tangent to the log density may fall over a panel.</summary>
    private const double PanelDrop = 8;

    private static ReadOnlySpan<double> Abscissas =>
    [
        0.09501250983763744, 0.2816035507792589, 0.45801677765722737, 0.6178762444026438,
        0.755404408355003, 0.8656312023878318, 0.9445750230732326, 0.9894009349916499,
    ];

    private static ReadOnlySpan<double> Weights =>
    [
        0.1894506104550685, 0.18260341504492358, 0.16915651939500254, 0.14959598881657674,
        0.12462897125553388, 0.09515851168249279, 0.062253523938647894, 0.027152459411754096,
    ];

    /// <summary>The integral of e^(−g) between 0 and an end, which may have either sign and be infinite.</summary>
    public static Unbounded Mass<TDensity>(TDensity density, Unbounded end, List<Node>? nodes = null)
        where TDensity : struct, ILogConcave
    {
        double sign = end < 0 ? -1 : 1;
        Unbounded length = Abs(end), start = 0, total = 0;
        while (start < length && density.Drop(sign * start) < NegligibleDrop)
        {
            Unbounded width = Min(density.Stride(sign, start, length), PanelDrop / density.Slope(sign * start));
            Unbounded stop = Min(start + width, length), half = 0.5 * (stop - start), centre = start + half;
            double sum = 0;
            for (int i = 0; i < 2 * Abscissas.Length; i++)
            {
                Unbounded offset = sign * (centre + half * (i % 2 == 0 ? Abscissas[i / 2] : -Abscissas[i / 2]));
                double term = Weights[i / 2] * ReproducibleMath.Exp(-density.Drop(offset).Value);
                nodes?.Add(new(offset, half * term));
                sum += term;
            }

            total += half * sum;
            start = stop;
        }

        return total;
    }

    /// <summary>A point of the rule, with its share of the integral.</summary>
    internal readonly record struct Node(Unbounded Offset, Unbounded Mass);
}
