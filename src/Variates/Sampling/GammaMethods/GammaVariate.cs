using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>A standard gamma variate as factor·e^exponent, which does not underflow.</summary>
internal readonly struct GammaVariate(double factor, double exponent)
{
    public const double Tiny = 1e-300;

    public double Logarithm => Log(factor) + exponent;

    public static implicit operator GammaVariate(double x) => new(x, 0);

    /// <summary>
    /// For an algorithm that has both x and ln x. It keeps x, to save an exponential, unless x is tiny.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static GammaVariate FromBoth(double x, double log) => x > Tiny ? x : new GammaVariate(1, log);

    /// <summary>Turns a variate of shape a + 1 into one of shape a (Stuart's theorem).</summary>
    public GammaVariate Boosted(double e, double a) => new(factor, exponent - e / a);

    [MethodImpl(AggressiveInlining)]
    public double Times(double scale) => exponent == 0 ? factor * scale : MultiplyExp(factor, scale, exponent);
}
