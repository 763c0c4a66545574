using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// LMS, of Liu, Martin and Syring, for a &lt; 1: rejection on the log scale. In terms of x the envelope is x^(a−1) up
/// to 1 and x^(a−2)/e beyond. Their r is the weight of the first piece, not the acceptance rate.
/// </summary>
internal readonly struct LiuMartinSyring(double a) : IGammaAlgorithm
{
    private readonly double _r = 1 / (1 + a / (Math.E * (1 - a)));

    public double ExpectedTrials => 1 / (_r * Exp(LogGamma.OfOnePlus(a)));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double u = words.Uniform(), v = words.Uniform();
            bool body = u <= _r;
            double log = body ? Log(u / _r) / a : words.Exponential() / (1 - a), x = Exp(log);
            if (body ? v < Exp(-x) : Log(v) < 1 + log - x)
                return GammaVariate.FromBoth(x, log);
        }
    }
}
