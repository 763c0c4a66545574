using Variates.Numerics;

namespace Variates;

// The density, tails, quantiles and moments.
public sealed partial class Gamma
{
    // Computed at first use, since most laws are made only for draws. Threads that race store the same value.
    private double _normaliser = double.NaN;

    /// <inheritdoc/>
    public override double Minimum => Location;

    /// <inheritdoc/>
    public override double Mean => Math.FusedMultiplyAdd(Shape, Scale, Location);

    /// <inheritdoc/>
    public override double Variance => ((Unbounded)Shape * Scale * Scale).Value;

    /// <inheritdoc/>
    public override double Skewness => 2 / Math.Sqrt(Shape);

    internal IncompleteGamma Function
    {
        get
        {
            double normaliser = Volatile.Read(ref _normaliser);
            if (double.IsNaN(normaliser))
                Volatile.Write(ref _normaliser, normaliser = new IncompleteGamma(Shape).Normaliser);
            return new(Shape, normaliser);
        }
    }

    internal override Scaled DensityAt(double x)
    {
        if (x == Location)
            return Shape == 1 ? (Scaled)1 / Scale : Shape < 1 ? double.PositiveInfinity : 0;
        return DensityOf(Function.Kernel(GammaArgument.Standardised(x, Location, Scale)), x);
    }

    internal override Tails TailsAt(double x) => Function.At(GammaArgument.Standardised(x, Location, Scale));

    internal override double Invert(double p, bool upper)
    {
        Scaled approximation = GammaQuantile.Approximate(Shape, p, upper);
        double x = Location + (approximation * Scale).Value;
        return GammaQuantile.IsExact(approximation)
            ? x
            : QuantileSolver.Solve(new Inverter(this), p, upper, x, Minimum, Maximum);
    }

    private Scaled DensityOf(Scaled kernel, double x) =>
        double.IsFinite(x - Location) ? kernel * Shape / (x - Location) : kernel * Shape / (x / 2 - Location / 2) / 2;

    private readonly struct Inverter(Gamma law) : IInvertible
    {
        public Tails TailsAt(double x, out Scaled density)
        {
            Tails tails = law.Function.At(GammaArgument.Standardised(x, law.Location, law.Scale), out Scaled kernel);
            density = law.DensityOf(kernel, x);
            return tails;
        }
    }
}
