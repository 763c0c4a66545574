using Variates.Numerics;

namespace Variates;

public sealed partial class StudentT
{
    /// <inheritdoc/>
    public override double Minimum => double.NegativeInfinity;

    /// <summary>The mean, 0.</summary>
    /// <exception cref="InvalidOperationException">There is at most 1 degree of freedom.</exception>
    public override double Mean => DegreesOfFreedom > 1 ? 0 : throw Undefined("mean", 1);

    /// <summary>The variance, which is infinite up to 2 degrees of freedom.</summary>
    /// <exception cref="InvalidOperationException">There is at most 1 degree of freedom.</exception>
    public override double Variance => DegreesOfFreedom switch
    {
        > 2 => 1 + 2 / (DegreesOfFreedom - 2),
        > 1 => double.PositiveInfinity,
        _ => throw Undefined("variance", 1),
    };

    /// <summary>The skewness, 0.</summary>
    /// <exception cref="InvalidOperationException">There are at most 3 degrees of freedom.</exception>
    public override double Skewness => DegreesOfFreedom > 3 ? 0 : throw Undefined("skewness", 3);

    internal override Scaled DensityAt(double x)
    {
        // The density is flat to the last bit this close to 0, where the kernel over |x| would be 0/0.
        double magnitude = Math.Max(Math.Abs(x), 1e-9 * Math.Sqrt(Math.Min(DegreesOfFreedom, 1)));
        return BetaKernel.At(PointAt(magnitude)).Over(magnitude);
    }

    internal override Tails TailsAt(double x) =>
        new(HoldsUpper: x > 0, x == 0 ? 0.5 : IncompleteBeta.At(PointAt(x)).Side(upper: true) * 0.5);

    // Solving for |T| keeps the digits of a quantile near 0, where the cdf itself barely moves from one half.
    internal override double Invert(double p, bool upper)
    {
        if (p == 0.5)
            return 0;
        bool outer = p < 0.25;
        double mass = outer ? 2 * p : 1 - 2 * p;
        Unbounded square = BetaGuess.Ratio(0.5, BetaPoint.Shape(DegreesOfFreedom), mass, outer);
        double guess = Math.Min(Unbounded.Sqrt(square).Value, double.MaxValue);
        double magnitude = QuantileSolver.Solve(new Magnitude(this), mass, outer, guess, 0, double.PositiveInfinity);
        return upper ? magnitude : -magnitude;
    }

    private static InvalidOperationException Undefined(string moment, int limit) =>
        new($"Student's t has no {moment} unless its degrees of freedom exceed {limit}.");

    // T² follows the F law with one numerator degree of freedom.
    private BetaPoint PointAt(double x) => BetaPoint.OfRatio(0.5, BetaPoint.Shape(DegreesOfFreedom), (Unbounded)x * x);

    private readonly struct Magnitude(StudentT law) : IInvertible
    {
        public Tails TailsAt(double x, out Scaled density)
        {
            density = law.DensityAt(x) * 2;
            return IncompleteBeta.At(law.PointAt(x));
        }
    }
}
