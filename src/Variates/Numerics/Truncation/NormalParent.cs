using static Variates.Numerics.Unbounded;

namespace Variates.Numerics;

/// <summary>A normal law, whose offsets are in standard deviations.</summary>
internal sealed class NormalParent(double mean, double deviation) : ITruncatable<NormalOffset>
{
    public Place Peak => new(0, deviation);

    public double Scale => deviation;

    public double UnitSlope => 0;

    public Place At(double x) => new((Unbounded)x - mean, deviation);

    public NormalOffset SeenFrom(Place place) => new(Abs(place.Gap) / deviation);

    public Unbounded Offset(Place from, Place to, Unbounded distance) => distance / deviation;

    public Unbounded Drop(Place from, Unbounded offset, Unbounded distance) => SeenFrom(from).Drop(offset);

    public (Unbounded Origin, Func<Unbounded, Unbounded> Shift) Frame(Unbounded mode, Unbounded leastOffset) =>
        (mode, offset => offset);

    public Unbounded Asymmetry(Place x, Unbounded distance) => -2 * distance * x.Gap / deviation / deviation;
}
