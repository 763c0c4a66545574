using static Variates.Numerics.Unbounded;

namespace Variates.Numerics;

/// <summary>A gamma law, whose offsets are differences of ln(x − location).</summary>
internal sealed class GammaParent(double shape, double scale, double location) : ITruncatable<LogGammaOffset>
{
    // At huge shapes the law is narrow enough for the rounding of shape·scale to matter.
    private readonly Unbounded _peakError = ProductError(shape, scale);

    public Place Peak { get; } = new(0, (Unbounded)shape * scale);

    public double Scale => scale;

    public double UnitSlope => 1;

    /// <summary>The series of (artanh r − r)/r³ in r², good to double precision for |r| ≤ 1/9.</summary>
    private static ReadOnlySpan<double> OddReciprocals =>
        [1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13, 1.0 / 15, 1.0 / 17, 1.0 / 19];

    public Place At(double x)
    {
        if (double.IsInfinity(x))
            return new(x, x);
        (Unbounded excess, Unbounded excessError) = ExactSum(x, -location);
        (Unbounded error, Unbounded rest) = ExactSum(excessError, -_peakError);
        return new(excess - Peak.Unit + error + rest, Abs(excess));
    }

    public LogGammaOffset SeenFrom(Place place) => new(place.Unit / scale, Abs(place.Gap) / scale);

    public Unbounded Offset(Place from, Place to, Unbounded distance) =>
        distance < 0 ? -LogP1(-distance / to.Unit) : LogP1(distance / from.Unit);

    // Far to the right the distance gives e^offset − 1 better than the rounded offset does.
    public Unbounded Drop(Place from, Unbounded offset, Unbounded distance) =>
        offset > 1 ? distance / scale - shape * offset : SeenFrom(from).Drop(offset);

    // A small shape can put nearly all the mass by the location, far below the mode.
    public (Unbounded Origin, Func<Unbounded, Unbounded> Shift) Frame(Unbounded mode, Unbounded leastOffset) =>
        shape < 1 && leastOffset < -1 ? (location, Exp) : (mode, ExpM1);

    public Unbounded Asymmetry(Place x, Unbounded distance)
    {
        Unbounded r = distance / x.Unit;
        return 2 * r * (r * r * (shape - 1) * Polynomial.At((r * r).Value, OddReciprocals) - (x.Gap / scale + 1));
    }

    private static (Unbounded Sum, Unbounded Error) ExactSum(Unbounded a, Unbounded b)
    {
        Unbounded sum = a + b, share = sum - a;
        return (sum, a - (sum - share) + (b - share));
    }

    private static Unbounded ProductError(double a, double b)
    {
        double aPower = Math.ScaleB(1, Math.ILogB(a)), bPower = Math.ScaleB(1, Math.ILogB(b));
        (a, b) = (a / aPower, b / bPower);
        return (Unbounded)Math.FusedMultiplyAdd(a, b, -(a * b)) * aPower * bPower;
    }
}
