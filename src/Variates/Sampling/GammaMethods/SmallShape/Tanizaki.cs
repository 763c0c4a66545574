using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// Tanizaki (2008), for a ≤ 1: a ratio of uniforms for X^k, on the log scale.
/// </summary>
internal readonly struct Tanizaki : IGammaAlgorithm
{
    private readonly double _a, _k, _c1, _c2;

    public Tanizaki(double a)
    {
        (_a, _k) = (a, a <= 0.4 ? a : a / (1 + (a - 0.4) / 3.6));
        double b1 = a - _k, b2 = a + _k;
        (_c1, _c2) = (b1 <= 0 ? 0 : b1 * (Log(b1) - 1) / 2, b2 * (Log(b2) - 1) / 2);
    }

    public double ExpectedTrials => 2 * (_a / _k) * Exp(_c1 + _c2 - LogGamma.OfOnePlus(_a));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double w1 = _c1 - words.Exponential(), w2 = _c2 - words.Exponential();

            // (b1·w2 − b2·w1)/k, divided through first so that a subnormal shape loses nothing.
            double y = (_a / _k - 1) * w2 - (_a / _k + 1) * w1, log = (w2 - w1) / _k;
            if (y > 0 && log <= Log(y))
                return new(1, log);
        }
    }
}
