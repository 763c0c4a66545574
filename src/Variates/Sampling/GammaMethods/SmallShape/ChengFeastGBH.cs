using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// GBH, of Cheng and Feast (1980), for 1/4 &lt; a ≤ 1: a ratio of uniforms for X^(1/4), drawn from a slanted strip.
/// </summary>
internal readonly struct ChengFeastGBH : IGammaAlgorithm
{
    private readonly double _a, _m, _h1, _h2;

    public ChengFeastGBH(double a)
    {
        double t = 1 / Math.Sqrt(a);
        (_a, _m, _h1, _h2) = (a, a - 0.25, t * (0.4417 + 0.0245 * t * t * t), t * (0.222 - 0.043 * t));
    }

    public double ExpectedTrials => 8 * _h1 * Exp(Log(_a) / 4 + _m * (Log(_m) - 1) - LogGamma.Of(_a));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double u1 = words.Uniform(), u2 = u1 + _h1 * words.Uniform() - _h2;
            double square = u1 / u2 * (u1 / u2), x = _a * square * square;
            if (u2 is > 0 and < 1 && ChengFeast.Accepts(2 / _m, u2, x / _m))
                return x;
        }
    }
}
