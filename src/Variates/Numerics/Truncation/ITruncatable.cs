namespace Variates.Numerics;

/// <summary>A value x of a law, in the terms that keep their accuracy there.</summary>
/// <param name="Gap">x less the mean of the law, which is where the density of the offset peaks.</param>
/// <param name="Unit">The derivative of x with respect to the offset.</param>
internal readonly record struct Place(Unbounded Gap, Unbounded Unit);

/// <summary>
/// A law before truncation, with a change of variable, the offset, that makes its density log-concave. A distance is a
/// signed difference of values of the law, taken before any rounding could lose it.
/// </summary>
internal interface ITruncatable<TDensity>
    where TDensity : struct, ILogConcave
{
    Place Peak { get; }

    double Scale { get; }

    /// <summary>The derivative of <see cref="Place.Unit"/> with respect to x, which is constant.</summary>
    double UnitSlope { get; }

    Place At(double x);

    /// <summary>The density of the offset from a place, on the side away from the peak.</summary>
    TDensity SeenFrom(Place place);

    Unbounded Offset(Place from, Place to, Unbounded distance);

    /// <summary>How far the log density of the offset falls over a finite offset away from the peak.</summary>
    Unbounded Drop(Place from, Unbounded offset, Unbounded distance);

    /// <summary>
    /// An origin and a function such that x = origin + unit·shift(offset), in which moments do not cancel on an
    /// interval that starts at the given offset from its mode.
    /// </summary>
    (Unbounded Origin, Func<Unbounded, Unbounded> Shift) Frame(Unbounded mode, Unbounded leastOffset);

    /// <summary>ln f(x + distance) − ln f(x − distance), where the two units differ by less than a quarter.</summary>
    Unbounded Asymmetry(Place x, Unbounded distance);
}
