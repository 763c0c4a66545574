using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>The gamma density of a shape a &gt; 1, scaled to height 1 at its mode m = a − 1.</summary>
internal readonly struct ModeDensity(double a)
{
    /// <summary>The mode. The inflection points lie √m to either side.</summary>
    public double M { get; } = a - 1;

    /// <summary>Γ(a)·e^m/m^m.</summary>
    public double Area => Math.Sqrt(2 * Math.PI * M) * Exp(LogGamma.StirlingError(M));

    /// <summary>L(x) = m·ln(x/m) + m − x.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public double LogAt(double x)
    {
        double t = (x - M) / M;
        return Math.Abs(t) <= LogRemainder.SeriesLimit
            ? -M * t * t * LogRemainder.Series(2, t)
            : M * Log(x / M) + M - x;
    }

    public double At(double x) => Exp(LogAt(x));
}
