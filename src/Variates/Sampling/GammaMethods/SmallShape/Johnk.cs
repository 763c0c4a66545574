using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// Jöhnk (1964), for a &lt; 1, on the log scale. Given Y + Z ≤ 1, with Y = U^(1/a) and Z = V^(1/(1−a)), Y/(Y + Z) is
/// beta, and that times an exponential is gamma.
/// </summary>
internal readonly struct Johnk(double a) : IGammaAlgorithm
{
    public double ExpectedTrials => Exp(-LogGamma.OfOnePlus(a) - LogGamma.OfOnePlus(1 - a));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double logY = -words.Exponential() / a, logSum = LogAddExp(logY, -words.Exponential() / (1 - a));
            if (logSum <= 0)
                return new(words.Exponential(), logY - logSum);
        }
    }
}
