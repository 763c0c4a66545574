using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// The normal generator of Kinderman and Ramage (1976), which Tadikamalla and Johnson used for GO and MS: a triangle
/// for 88% of the mass, three wedges and a tail. It has the correction of Tirler et al. (2004).
/// </summary>
internal static class KindermanRamage
{
    public const double TriangleMass = 0.884070402298758;

    private const double Xi = 2.216035867166471;

    [MethodImpl(AggressiveInlining)]
    public static double Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        double u = words.Uniform();
        if (u < TriangleMass)
            return Triangle(new Lanes1(u), new Lanes1(words.Uniform())).Value;

        TWords copy = words;
        double x = Remainder(ref copy, u);
        words = copy;
        return x;
    }

    /// <summary>The variate of two uniforms, if the first is below <see cref="TriangleMass"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Triangle<T>(T u, T v)
        where T : struct, ILanes<T> => T.Splat(Xi) * (T.Splat(1.131131635444180) * u + v - T.Splat(1));

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static double Remainder<TWords>(ref TWords words, double u)
        where TWords : struct, IWords
    {
        while (u >= 0.973310954173898)
        {
            double v = words.Uniform(), square = Xi * Xi + 2 * words.Exponential();
            if (v * v * square <= Xi * Xi)
                return u < 0.986655477086949 ? Math.Sqrt(square) : -Math.Sqrt(square);
        }

        (double a, double b, double c, double h) = u switch
        {
            < 0.911312780288703 => (0.479727404222441, -0.595507138015940, 0.805577924423817, 0.053377549506886),
            < 0.958720824790463 => (0.479727404222441, 1.105473661022070, 0.872834976671790, 0.049264496373128),
            _ => (Xi, -0.630834801921960, 0.755591531667601, 0.034240503750111),
        };
        while (true)
        {
            double v = words.Uniform(), w = words.Uniform(), t = a + b * Math.Min(v, w);

            // The published steps lack t ≥ 0, and so give |x| < 0.116 too often.
            if (t >= 0 && (Math.Max(v, w) <= c || h * Math.Abs(v - w) <= AboveTriangle(t)))
                return v < w ? t : -t;
        }
    }

    private static double AboveTriangle(double t) =>
        Exp(-t * t / 2) / Math.Sqrt(2 * Math.PI) - 0.180025191068563 * (Xi - t);
}
