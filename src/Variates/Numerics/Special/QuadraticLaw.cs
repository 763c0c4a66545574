using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>What sets Cramér–von Mises and Anderson–Darling apart, in the integrals that they share.</summary>
internal interface IQuadraticForm
{
    /// <summary>Where the formula of the lower tail gives way to that of the upper.</summary>
    static abstract double NearMedian { get; }

    /// <summary>The weight of the second integral of the lower tail. The third is lost in rounding.</summary>
    static abstract double SecondWeight { get; }

    /// <summary>ρ(1), where ρ(v) is the rate of decay at v in the integrals of the upper tail.</summary>
    static abstract Decay FirstRate { get; }

    /// <summary>ρ′(1).</summary>
    static abstract double RateSlope { get; }

    static abstract Decay LowerDecay(double x);

    static abstract double LowerFactor(double x);

    /// <summary>The lower integrand without e^(−Y·cosh² t), and x times its share of the log derivative.</summary>
    static abstract (double Value, double Slope) LowerIntegrand(double x, double cosh);

    /// <summary>ρ(1 + offset) − ρ(1).</summary>
    static abstract double ExtraRate(double offset);

    static abstract double UpperWeight(double v);
}

/// <summary>
/// The functions of a weighted integral of the squared Brownian bridge. The lower tail is the series of Anderson and
/// Darling (1952) and the upper is Smirnov's integral formula. Each integral takes 24 points, which close up as the
/// integrand narrows, so the cost is bounded and the logarithms stay accurate however far out x is.
/// </summary>
internal static class QuadraticLaw<TForm>
    where TForm : struct, IQuadraticForm
{
    private const int Points = 24;

    // The step for e^(−t²): the rule's error is then e^(−π²/step²), and the last point lies where nothing is left.
    private const double GaussianStep = 0.4;
    private const double WidestStep = Math.PI / (2 * Points);

    private static readonly (double Offset, double Weight)[] WidestNodes =
        [.. Enumerable.Range(0, Points).Select(i => UpperNode(i, WidestStep))];

    public static Scaled DensityAt(double x) => (x <= TForm.NearMedian ? Lower(x) : Upper(x)).Density;

    public static Tails TailsAt(double x) =>
        x <= TForm.NearMedian ? Tails.FromLower(Lower(x).Tail) : Tails.FromUpper(Upper(x).Tail);

    /// <summary>The cdf and the density, for x up to about the median.</summary>
    private static (Scaled Tail, Scaled Density) Lower(double x)
    {
        Decay decay = TForm.LowerDecay(x);
        (double tail, double density) = LowerIntegral(x, decay.Y);
        if (24 * decay.Y < Decay.Negligible)
        {
            double weight = TForm.SecondWeight * Exp(-24 * decay.Y);
            (double secondTail, double secondDensity) = LowerIntegral(x, 25 * decay.Y);
            (tail, density) = (tail + weight * secondTail, density + weight * secondDensity);
        }

        double factor = TForm.LowerFactor(x);
        return (decay.Times(factor * tail), decay.Times(factor * density / x));
    }

    /// <summary>The survival function and the density, for x from about the median.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static (Scaled Tail, Scaled Density) Upper(double x)
    {
        double step = Math.Min(WidestStep, GaussianStep / Math.Sqrt(x * TForm.RateSlope)), tail = 0, density = 0;
        for (int i = Points - 1; i >= 0; i--)
        {
            (double offset, double weight) = step == WidestStep ? WidestNodes[i] : UpperNode(i, step);
            for (int k = 0; x * TForm.ExtraRate(offset) < Decay.Negligible; k++, offset += 2)
            {
                double extra = TForm.ExtraRate(offset);
                double term = (k % 2 == 0 ? weight : -weight) * TForm.UpperWeight(1 + offset) * Exp(-x * extra);
                tail += term;
                density += term * (TForm.FirstRate.Y + extra);
            }
        }

        Decay decay = TForm.FirstRate * x;
        return (decay.Times(tail * step / (Math.PI / 2)), decay.Times(density * step / (Math.PI / 2)));
    }

    /// <summary>The trapezoidal rule over t ≥ 0, with e^(−y) taken out.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static (double Tail, double Density) LowerIntegral(double x, double y)
    {
        double step = GaussianStep / Math.Sqrt(y + 10), tail = 0, density = 0;
        for (int i = Points - 1; i >= 0; i--)
        {
            double growth = ExpM1(i * step), sinh = growth * (growth + 2) / (2 * (growth + 1));
            double coshSquared = 1 + sinh * sinh;
            (double value, double slope) = TForm.LowerIntegrand(x, Math.Sqrt(coshSquared));
            double term = (i == 0 ? value / 2 : value) * Exp(-y * sinh * sinh);
            tail += term;
            density += term * (y * coshSquared + slope);
        }

        return (step * tail, step * density);
    }

    /// <summary>A midpoint in θ, where v − 1 = sin² θ removes the integrand's poles at both ends.</summary>
    private static (double Offset, double Weight) UpperNode(int i, double step)
    {
        double angle = (i + 0.5) * step, sine = angle * Sinc(angle), s = sine * sine;
        return (s, Math.Sqrt(Math.Max(s, 1 - s) / (Math.PI * Sinc(Math.PI * Math.Min(s, 1 - s)))));
    }

    /// <summary>sin(t)/t for |t| ≤ π/2. The nodes reach seeded values, so the platform's sine will not do.</summary>
    private static double Sinc(double t)
    {
        double sum = 1;
        for (int n = 22; n > 0; n -= 2)
            sum = 1 - sum * (t * t / (n * (n + 1)));
        return sum;
    }
}
