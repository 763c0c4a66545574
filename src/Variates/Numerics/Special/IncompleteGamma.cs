using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>
/// The regularised incomplete gamma functions P(a, x) and Q(a, x) at one shape, as <see cref="Tails"/>. No branch
/// takes more than about 60 terms, at any shape. Reproducible.
/// </summary>
/// <remarks>
/// Large shapes take Temme's uniform expansion near x = a, in the form of Gil, Segura and Temme (2012,
/// doi:10.1137/120872553). Elsewhere the power series gives P, and Legendre's continued fraction gives Q.
/// </remarks>
internal readonly struct IncompleteGamma
{
    private const double LargeShape = 15;
    private const double Tolerance = 1e-16;

    // Below this, (x^a − 1)/a is ln x in doubles, and ln Γ(1 + a)/a is −γ.
    private const double VanishingShape = 1e-30;

    private readonly double _a;

    public IncompleteGamma(double a)
        : this(a, a < LargeShape ? LogGamma.OfOnePlus(a) : LogGamma.StirlingError(a))
    {
    }

    /// <summary>Skips the set-up, given the <see cref="Normaliser"/> of an earlier one.</summary>
    public IncompleteGamma(double a, double normaliser) => (_a, Normaliser) = (a, normaliser);

    /// <summary>The part of ln Γ(1 + a) that takes time to compute.</summary>
    public double Normaliser { get; }

    // Taylor coefficients of η/μ from the first power on, where η²/2 = μ − ln(1 + μ). From tools/constants.py.
    private static ReadOnlySpan<double> Temme =>
    [
        -0.3333333333333333, 0.08333333333333333, -0.014814814814814815, 0.0011574074074074073, 0.0003527336860670194,
        -0.0001787551440329218, 3.919263178522438e-05, -2.185448510679992e-06, -1.85406221071516e-06,
        8.296711340953087e-07, -1.7665952736826078e-07, 6.707853543401498e-09, 1.0261809784240309e-08,
        -4.382036018453353e-09, 9.14769958223679e-10, -2.5514193994946248e-11, -5.830772132550426e-11,
        2.4361948020667415e-11, -5.0276692801141755e-12, 1.1004392031956135e-13, 3.371763262400985e-13,
        -1.392388722418162e-13, 2.8534893807047445e-14, -5.139111834242572e-16, -1.9752288294349442e-15,
        8.099521156704561e-16, -1.6522531216398162e-16, 2.5305430097478883e-18,
    ];

    /// <summary>x^a·e^(−x)/Γ(a + 1).</summary>
    public Scaled Kernel(GammaArgument x)
    {
        if (double.IsInfinity(x.Value))
            return 0;
        return _a < LargeShape ? SmallKernel(x.Value, x.Logarithm) : LargeKernel(Divergence(x));
    }

    public Tails At(GammaArgument x) => At(x, out _);

    /// <summary>The tails, and the <see cref="Kernel"/> that they share most of their work with.</summary>
    public Tails At(GammaArgument argument, out Scaled kernel)
    {
        double a = _a, x = argument.Value;
        if (double.IsInfinity(x))
            return Tails.FromUpper(kernel = 0);

        if (a >= LargeShape)
        {
            double divergence = Divergence(argument);
            kernel = LargeKernel(divergence);
            if (divergence <= a / 2)
                return Uniform(divergence, upper: x - a + argument.Low > 0, kernel.Factor);
            return x < a ? Tails.FromLower(kernel * PowerSeries(x)) : ByFraction(x, kernel);
        }

        // The series is cheaper than the fraction, so it serves until Q falls to about 0.01.
        double log = argument.Logarithm;
        kernel = SmallKernel(x, log);
        if (x > a + 2 * Math.Sqrt(a) + 1.5)
            return ByFraction(x, kernel);
        return a >= 0.5 || a * log < -0.1
            ? Tails.FromLower(kernel * PowerSeries(x))
            : Tails.FromUpper(SmallShapeUpper(x, log));
    }

    private Scaled SmallKernel(double x, double log) => Scaled.FromLogarithm(_a * log - Normaliser - x);

    private Scaled LargeKernel(double divergence) =>
        new(Erfc.InverseRootTwoPi / Math.Sqrt(_a), -divergence - Normaliser);

    /// <summary>x − a − a·ln(x/a).</summary>
    private double Divergence(GammaArgument x)
    {
        double deviation = x.Value - _a + x.Low, mu = deviation / _a, ratio = x.Value / _a;
        if (mu >= -0.5)
            return _a * LogRemainder.Deficit(mu);
        bool normal = ratio >= LaneMath.MinNormal && x.Value >= LaneMath.MinNormal;
        return _a * (mu - (normal ? Log(ratio) : x.Logarithm - Log(_a)));
    }

    private Tails Uniform(double divergence, bool upper, double inverseRootTwoPiA)
    {
        // Σ β(m)·η^m for |η| ≤ 1, where β(m) = (m + 2)·β(m + 2)/a + d(m + 1). Large shapes need only the first terms.
        double root = Math.Sqrt(divergence), inverse = 1 / _a, eta = (upper ? root : -root) * Math.Sqrt(2 * inverse);
        double sum = 0, beta1 = 0, beta2 = 0;
        for (int m = _a > 2000 && Math.Abs(eta) < 0.1 ? 11 : Temme.Length - 1; m >= 0; m--)
        {
            (beta1, beta2) = (Math.FusedMultiplyAdd((m + 2) * inverse, beta2, Temme[m]), beta1);
            sum = Math.FusedMultiplyAdd(sum, eta, beta1);
        }

        double correction = sum / (1 + beta2 * inverse) * inverseRootTwoPiA;
        return new(upper, new(Erfc.Scaled(root) / 2 + (upper ? correction : -correction), -divergence));
    }

    /// <summary>P over the kernel: Σ x^n/((a + 1)…(a + n)).</summary>
    private double PowerSeries(double x)
    {
        double sum = 1, term = 1;
        for (double divisor = _a + 1; term > Tolerance * sum; divisor++)
            sum += term *= x / divisor;
        return sum;
    }

    /// <summary>Q where P is near 1: 1 − g − g·a·Σ (−x)^n/((a + n)·n!) over n ≥ 1, with g = x^a/Γ(1 + a).</summary>
    private Scaled SmallShapeUpper(double x, double log)
    {
        double sum = 0, term = 1;
        for (double n = 1; Math.Abs(term) > Tolerance / 10; n++)
            sum += (term *= -x / n) / (_a + n);
        if (_a < VanishingShape)
            return (Scaled)_a * (-log - LogGamma.EulerGamma - sum);
        double excess = ExpM1(_a * log - Normaliser);
        return -excess - (1 + excess) * _a * sum;
    }

    /// <summary>Q = kernel·a/(b₀ − 1·(1 − a)/(b₁ − 2·(2 − a)/(b₂ − …))), with bₙ = x + 1 − a + 2n.</summary>
    private Tails ByFraction(double x, Scaled kernel)
    {
        // The convergents' recurrence, in units of x so that nothing overflows. Neighbours differ by gap/(q·q′).
        double unit = 1 / x, b = (x - _a + 1) * unit;
        double p = b, q = 1, previousP = 1, previousQ = 0, gap = 1;
        for (double n = 1; Math.Abs(gap) > Tolerance * Math.Abs(p * previousQ); n++)
        {
            double numerator = n * unit * ((_a - n) * unit), denominator = b + 2 * n * unit;
            (p, previousP) = (Math.FusedMultiplyAdd(denominator, p, numerator * previousP), p);
            (q, previousQ) = (Math.FusedMultiplyAdd(denominator, q, numerator * previousQ), q);
            gap *= numerator;
        }

        return Tails.FromUpper(kernel * _a / x * (q / p));
    }
}
