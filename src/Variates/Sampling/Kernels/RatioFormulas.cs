using Variates.Numerics;
using static Variates.Numerics.LaneMath;

namespace Variates.Sampling;

/// <summary>The beta variate X₁/(X₁ + X₂).</summary>
internal readonly struct ShareFormula : IRatioFormula
{
    /// <summary>Taking the lesser share first rounds a variate near 1 properly.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Plain<T>(T x, T y)
        where T : struct, ILanes<T>
    {
        // Halving keeps the sum finite.
        T greater = T.Max(x, y), factor = T.IfLess(T.Splat(1), greater, T.Splat(0.5), T.Splat(1));
        T lesser = T.Min(x, y) * factor, share = lesser / (lesser + greater * factor);
        return T.IfLess(x, y, share, T.Splat(1) - share);
    }

    /// <summary>The side that the tilt shrinks has a shape below 1, so its odds cannot overflow.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Tilted<T>(T x, T y, T tilt)
        where T : struct, ILanes<T>
    {
        T zero = T.Splat(0), one = T.Splat(1);
        var other = new Scaling<T>(T.IfLess(tilt, zero, y, x));
        T mantissa = T.IfLess(tilt, zero, x, y) / other.Mantissa * ExpParts(zero - T.Abs(tilt), out T k);
        T odds = Scale(mantissa, k - other.Exponent);
        return Plain(
            T.IfLess(tilt, zero, odds, T.IfLess(zero, tilt, one, x)),
            T.IfLess(zero, tilt, odds, T.IfLess(tilt, zero, one, y)));
    }
}

/// <summary>The logarithm of the beta variate for a sign of 1, and of its complement for −1.</summary>
internal readonly struct LogShareFormula(double sign) : IRatioFormula
{
    [MethodImpl(AggressiveInlining)]
    public T Plain<T>(T x, T y)
        where T : struct, ILanes<T> => Tilted(x, y, T.Splat(0));

    [MethodImpl(AggressiveInlining)]
    public T Tilted<T>(T x, T y, T tilt)
        where T : struct, ILanes<T>
    {
        T zero = T.Splat(0), logit = (LogRatio.Of(x, y) + tilt) * T.Splat(sign);
        return T.IfLess(logit, zero, logit, zero) - LogP1(Exp(zero - T.Abs(logit)));
    }
}

/// <summary>The F variate (X₁/m)/(X₂/n), for finite degrees of freedom m and n.</summary>
/// <remarks>
/// The power of two in m or n divides a variate of shape 1 or more at once, which leaves it near 1. That of a smaller
/// shape waits for the exponential of the tilt, so that nothing overflows or underflows on the way.
/// </remarks>
internal readonly struct VarianceRatioFormula : IRatioFormula
{
    private readonly double _power1;
    private readonly double _power2;
    private readonly double _factor;

    public VarianceRatioFormula(double m, double n)
    {
        Scaling<Lanes1> first = new(new(m)), second = new(new(n));
        _power1 = m < 2 ? 1 : first.Mantissa.Value / m;
        _power2 = n < 2 ? 1 : second.Mantissa.Value / n;
        _factor = second.Mantissa.Value / first.Mantissa.Value;
        Exponent = (n < 2 ? second.Exponent.Value : 0) - (m < 2 ? first.Exponent.Value : 0);
    }

    /// <summary>The power of two that <see cref="Plain"/> leaves out.</summary>
    public double Exponent { get; }

    [MethodImpl(AggressiveInlining)]
    public T Plain<T>(T x, T y)
        where T : struct, ILanes<T> => x * T.Splat(_power1) / (y * T.Splat(_power2)) * T.Splat(_factor);

    [MethodImpl(AggressiveInlining)]
    public T Tilted<T>(T x, T y, T tilt)
        where T : struct, ILanes<T>
    {
        T mantissa = Plain(x, y) * ExpParts(T.Min(tilt, T.Splat(ExpLimit)), out T k);
        return Scale(mantissa, k + T.Splat(Exponent));
    }
}

/// <summary>The logarithm of the F variate.</summary>
internal readonly struct LogVarianceRatioFormula(VarianceRatioFormula ratio) : IRatioFormula
{
    [MethodImpl(AggressiveInlining)]
    public T Plain<T>(T x, T y)
        where T : struct, ILanes<T> => LogOfNormal(ratio.Plain(x, y));

    [MethodImpl(AggressiveInlining)]
    public T Tilted<T>(T x, T y, T tilt)
        where T : struct, ILanes<T> => Plain(x, y) + T.Splat(ratio.Exponent * LogRatio.LogTwo) + tilt;
}
