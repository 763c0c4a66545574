namespace Variates.Numerics;

/// <summary>x·scale + location, in two roundings as scalar code has it.</summary>
internal readonly struct Affine(double scale, double location) : ILaneFunction
{
    /// <summary>Transforms the values, unless that would change none.</summary>
    public static void Apply(Span<double> values, double scale, double location)
    {
        if (scale != 1 || location != 0)
            Simd.Map(new Affine(scale, location), values);
    }

    [MethodImpl(AggressiveInlining)]
    public T Apply<T>(T x)
        where T : struct, ILanes<T> => x * T.Splat(scale) + T.Splat(location);
}

/// <summary>ln x + offset, for positive normal x.</summary>
internal readonly struct LogPlus(double offset) : ILaneFunction
{
    [MethodImpl(AggressiveInlining)]
    public T Apply<T>(T x)
        where T : struct, ILanes<T> => LaneMath.LogOfNormal(x) + T.Splat(offset);
}
