using static Variates.Numerics.Unbounded;

namespace Variates.Numerics;

/// <summary>The standard normal, seen from a point at distance k from 0: g(s) = k·|s| + s²/2.</summary>
internal readonly struct NormalOffset(Unbounded k) : ILogConcave
{
    public Unbounded Drop(Unbounded offset) => Abs(offset) * (k + 0.5 * Abs(offset));

    public Unbounded Slope(Unbounded offset) => k + Abs(offset);

    public Unbounded Reach(double sign) => 2 / (k + Sqrt(k * k + 2));

    public Unbounded Stride(double sign, Unbounded start, Unbounded length) => 2.5;
}

/// <summary>
/// ln(Y/m) for a standard gamma variate Y, which is log-concave at every shape: g(s) = k·|s| + m·(e^s − 1 − s), where
/// k = |shape − m|.
/// </summary>
internal readonly struct LogGammaOffset(Unbounded m, Unbounded k) : ILogConcave
{
    /// <summary>The series of (e^s − 1 − s)/s², good to double precision for |s| &lt; 1/2.</summary>
    private static ReadOnlySpan<double> InverseFactorials =>
    [
        1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880, 1.0 / 3628800,
        1.0 / 39916800, 1.0 / 479001600, 1.0 / 6227020800, 1.0 / 87178291200, 1.0 / 1307674368000,
    ];

    public Unbounded Drop(Unbounded offset)
    {
        Unbounded curve = Math.Abs(offset.Value) < 0.5
            ? offset * offset * Polynomial.At(offset.Value, InverseFactorials)
            : ExpM1(offset) - offset;
        return k * Abs(offset) + m * curve;
    }

    public Unbounded Slope(Unbounded offset) => k + m * Abs(ExpM1(offset));

    public Unbounded Reach(double sign)
    {
        Unbounded v = 1 / m + Sqrt(2 / m);
        return Min(1 / k, sign > 0 ? LogP1(v) : v);
    }

    public Unbounded Stride(double sign, Unbounded start, Unbounded length)
    {
        // One panel takes the whole stretch, very long at tiny shapes, where e^s is lost in both g and the moments.
        const double Lost = 42;
        Unbounded smooth = sign > 0
            ? Max(2, Min(-Log(m), length) - Lost - start)
            : start < Lost ? 2 + 0.5 * start : double.PositiveInfinity;
        return Min(smooth, 2.5 / Sqrt(m * Exp(sign * start)));
    }
}
