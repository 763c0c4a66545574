using static Variates.Numerics.LogConcaveQuadrature;

namespace Variates.Numerics;

/// <summary>
/// The density and tails of a law on an interval. Masses are in units of the offset's density at the interval's mode.
/// </summary>
/// <remarks>Instances may be shared by threads: a race for the moments only computes the same values twice.</remarks>
internal sealed partial class TruncatedFunctions<TDensity>
    where TDensity : struct, ILogConcave
{
    private readonly ITruncatable<TDensity> _parent;

    // The mode is one of the bounds, or else the parent's peak, which need not be a double.
    private readonly double? _modeBound;
    private readonly Place _mode;
    private readonly TDensity _density;
    private readonly Point _lower;
    private readonly Point _upper;
    private readonly Unbounded _leftMass;
    private readonly Unbounded _rightMass;

    public TruncatedFunctions(ITruncatable<TDensity> parent, double lower, double upper)
    {
        _parent = parent;
        _modeBound = parent.At(lower).Gap > 0 ? lower : parent.At(upper).Gap < 0 ? upper : null;
        _mode = _modeBound is double bound ? parent.At(bound) : parent.Peak;
        _density = parent.SeenFrom(_mode);
        (_lower, _upper) = (Locate(lower), Locate(upper));
        (_leftMass, _rightMass) = (Mass(_density, _lower.Offset), Mass(_density, _upper.Offset));
    }

    /// <summary>The density at the mode.</summary>
    public Scaled ModeDensity => Damped(1 / (Total * _mode.Unit), 0);

    /// <summary>The derivative of x with respect to the offset at the mode.</summary>
    public Unbounded ModeUnit => _mode.Unit;

    private Unbounded Total => _leftMass + _rightMass;

    public Scaled DensityAt(double x)
    {
        Point point = Locate(x);
        return Damped(1 / (Total * point.Place.Unit), point.Drop);
    }

    public Tails TailsAt(double x)
    {
        Point point = Locate(x);
        bool onRight = point.Distance > 0;
        Point end = onRight ? _upper : _lower;

        // The tail away from the mode is integrated from x itself, so it holds however small it is.
        Unbounded reach = _parent.Offset(point.Place, end.Place, (Unbounded)end.X - x);
        Scaled outer = Damped(Mass(_parent.SeenFrom(point.Place), reach) / Total, point.Drop);
        if (outer.Value <= 0.5)
            return new(onRight, outer);
        Unbounded inner = (onRight ? _leftMass : _rightMass) + Mass(_density, point.Offset);
        return new(!onRight, Damped(inner / Total, 0));
    }

    private static Scaled Damped(Unbounded factor, double drop) =>
        double.IsNormal(factor.Value) ? new(factor.Value, -drop) : Scaled.FromLogarithm(Unbounded.Log(factor) - drop);

    private Point Locate(double x)
    {
        Place place = _parent.At(x);
        Unbounded distance = _modeBound is double bound ? (Unbounded)x - bound : place.Gap;
        Unbounded offset = _parent.Offset(_mode, place, distance);
        double drop = double.IsFinite(offset.Value)
            ? _parent.Drop(_mode, offset, distance).Value
            : double.PositiveInfinity;
        return new(x, place, distance, offset, drop);
    }

    /// <summary>A value of the law, with its distance, offset and fall of the log density from the mode.</summary>
    private readonly record struct Point(double X, Place Place, Unbounded Distance, Unbounded Offset, double Drop);
}
