using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// GS, of Ahrens and Dieter (1974) as given by Best (1983), for a ≤ 1: the envelope is x^(a−1) up to 1 and e^(−x)
/// beyond. The tail takes a fresh exponential, since Best's −ln((b − P)/a) cancels at small shapes.
/// </summary>
internal readonly struct AhrensDieterGS(double a) : IGammaAlgorithm
{
    private readonly double _b = 1 + a / Math.E;

    public double ExpectedTrials => _b / Exp(LogGamma.OfOnePlus(a));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double p = _b * words.Uniform(), v = words.Uniform();
            if (p <= 1)
            {
                double log = Log(p) / a, x = Exp(log);
                if (v <= Exp(-x))
                    return GammaVariate.FromBoth(x, log);
            }
            else
            {
                double x = 1 + words.Exponential();
                if (v <= Exp((a - 1) * Log(x)))
                    return x;
            }
        }
    }
}
