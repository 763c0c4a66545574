using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// XTL2, the second algorithm of Xi, Tan and Liu (2013), for a ≤ 1: a ratio of uniforms for t = a·ln X.
/// </summary>
internal readonly struct XiTanLiu(double a) : IGammaAlgorithm
{
    private const double V0 = -2 / Math.E;

    private readonly double _um = Exp(a * (Log(a) - 1) / 2);
    private readonly double _v1 = 2 * a / (Math.E * (Math.E - a));

    public double ExpectedTrials => 4 * _um / ((Math.E - a) * Exp(LogGamma.OfOnePlus(a)));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double u = _um * words.Uniform(), t = (V0 + (_v1 - V0) * words.Uniform()) / u;
            double log = t / a, x = Exp(log);
            if (2 * Log(u) <= t - x)
                return GammaVariate.FromBoth(x, log);
        }
    }
}
