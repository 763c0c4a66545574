using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// GF, of Fishman (1976), for a ≥ 1: an exponential envelope with mean a.
/// </summary>
internal readonly struct Fishman(double a) : IGammaAlgorithm
{
    public double ExpectedTrials => Exp(a * Log(a) + 1 - a - LogGamma.Of(a));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double e = words.Exponential();
            if (words.Exponential() >= (a - 1) * (e - 1 - Log(e)))
                return a * e;
        }
    }
}
