using Variates.Streams;

namespace Variates.Sampling;

/// <summary>
/// The exponential of Devroye (1981, section 3): rejection from the hat γ(1 + x/2)^(−3), decided by the Taylor series
/// of e^(−x). Beyond the guard it evaluates e^(−x) instead, because the series would cancel and then overflow.
/// </summary>
internal static class SeriesExponential
{
    /// <summary>γ, which is also the mean number of trials.</summary>
    public const double Trials = 27 / (8 * Math.E);

    [MethodImpl(AggressiveOptimization)]
    public static double Draw<TWords>(ref TWords words, double guard)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double u = words.Uniform(), v = words.Uniform(), larger = double.MaxNative(u, v);
            double x = 2 * (1 - larger) / larger, y = Trials * double.MinNative(u, v) * larger * larger;
            bool accepted = y <= 1 && (x > guard
                ? y <= ReproducibleMath.Exp(-x)
                : SeriesTest.Accepts(1 - y, new TaylorTerms(x), ref words));
            if (accepted)
                return x;
        }
    }
}
