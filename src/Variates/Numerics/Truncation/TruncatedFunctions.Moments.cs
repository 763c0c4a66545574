using static Variates.Numerics.LogConcaveQuadrature;
using static Variates.Numerics.Unbounded;

namespace Variates.Numerics;

// The moments are sums over the nodes of the quadrature. Odd ones cancel there when the law is nearly symmetric, as it
// is on a very wide or very narrow interval, so each of those cases has a formula of its own.
internal sealed partial class TruncatedFunctions<TDensity>
{
    public Summary Moments => field ??= FindMoments();

    private bool IsWide => _lower.Drop > 1 && _upper.Drop > 1;

    private bool IsNarrow => _lower.Drop < 4 && _upper.Drop < 4 && _upper.Place.Unit < 1.25 * _lower.Place.Unit;

    private Summary FindMoments()
    {
        List<Node> nodes = [];
        Unbounded total = Mass(_density, _lower.Offset, nodes) + Mass(_density, _upper.Offset, nodes);
        Unbounded mode = _modeBound is double bound ? bound : -_parent.At(0).Gap;
        (Unbounded origin, Func<Unbounded, Unbounded> shift) = _parent.Frame(mode, _lower.Offset);

        Unbounded centre = Expect(0, d => d), variance = Expect(centre, d => d * d);
        (Unbounded mean, Unbounded third) = IsWide ? FromEnds() : IsNarrow ? Folded() : Direct();
        Unbounded skewness = third / variance / Sqrt(variance);
        return new(Math.Clamp(mean.Value, _lower.X, _upper.X), variance.Value, skewness.Value);

        (Unbounded, Unbounded) Direct() => (origin + centre, Expect(centre, d => d * d * d));

        // With q = scale·unit, the density f has (q·f)′ = −gap·f, and integration by parts leaves terms at the ends.
        (Unbounded, Unbounded) FromEnds()
        {
            Unbounded excess = Flux(_lower) - Flux(_upper);
            Unbounded whole = 2 * variance * _parent.Scale * _parent.UnitSlope;
            return (mode + excess, whole + (Term(_lower) - Term(_upper)));

            Unbounded Term(Point end) => Flux(end) > 0
                ? Flux(end) * ((end.Distance - excess) * (end.Distance - excess) - variance)
                : 0;
        }

        // qf at an end. Exp holds its argument within limits, so an end beyond them is left out.
        Unbounded Flux(Point end) => end.Drop < LaneMath.ExpLimit ? _parent.Scale * Exp(-end.Drop) / total : 0;

        // Odd moments about the midpoint come from the odd part of the density alone.
        (Unbounded, Unbounded) Folded()
        {
            Unbounded middle = 0.5 * (_lower.Distance + _upper.Distance);
            Place place = new(_mode.Gap + middle, 0.5 * (_lower.Place.Unit + _upper.Place.Unit));
            Unbounded first = Expect(middle, d => d * OddShare(d));
            Unbounded cube = Expect(middle, d => d * d * d * OddShare(d));
            return (0.5 * ((Unbounded)_lower.X + _upper.X) + first, cube - first * (3 * variance + first * first));

            Unbounded OddShare(Unbounded distance) => -0.5 * ExpM1(-_parent.Asymmetry(place, distance));
        }

        // The mean of a function of x − origin − about.
        Unbounded Expect(Unbounded about, Func<Unbounded, Unbounded> function)
        {
            Unbounded sum = 0;
            foreach (Node node in nodes)
                sum += node.Mass * function(_mode.Unit * shift(node.Offset) - about);
            return sum / total;
        }
    }

    internal sealed record Summary(double Mean, double Variance, double Skewness);
}
