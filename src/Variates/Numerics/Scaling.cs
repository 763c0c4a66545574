namespace Variates.Numerics;

/// <summary>A positive finite number as Mantissa·2^Exponent, exactly, with a mantissa from 2^−52 to 4.</summary>
internal readonly struct Scaling<T>
    where T : struct, ILanes<T>
{
    public readonly T Mantissa;
    public readonly T Exponent;

    [MethodImpl(AggressiveInlining)]
    public Scaling(T value)
    {
        // Held to ±1022, so that the reciprocal power is a normal number too.
        Exponent = T.Min(T.Max(LaneMath.FromInteger(value >> 52) - T.Splat(1023), T.Splat(-1022)), T.Splat(1022));
        Mantissa = value * LaneMath.PowerOfTwo(T.Splat(0) - Exponent);
    }
}
