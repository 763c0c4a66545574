namespace Variates.Numerics;

/// <summary>The logarithm of a quotient that might overflow, where a difference of logarithms might cancel.</summary>
internal static class LogRatio
{
    public const double LogTwo = 0.6931471805599453;

    /// <summary>ln(x/y) for positive finite x and y.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Of<T>(T x, T y)
        where T : struct, ILanes<T>
    {
        Scaling<T> above = new(x), below = new(y);
        T log = LaneMath.LogOfNormal(above.Mantissa / below.Mantissa);
        return T.Fma(above.Exponent - below.Exponent, T.Splat(LogTwo), log);
    }
}
