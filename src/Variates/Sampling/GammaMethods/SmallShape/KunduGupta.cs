using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// KG3, of Kundu and Gupta (2007), for a ≤ 1: a generalised exponential envelope up to d and an exponential one
/// beyond. The test is written in q = x/(2y), which survives the underflow of x. The squeeze is our own.
/// </summary>
internal readonly struct KunduGupta : IGammaAlgorithm
{
    private readonly double _a, _d, _body, _total;

    public KunduGupta(double a)
    {
        (_a, _d) = (a, 1.0334 - 0.0766 * Exp(2.2942 * a));
        _body = Exp(a * Log(-2 * ExpM1(-_d / 2)));
        _total = _body + a * Exp((a - 1) * Log(_d) - _d);
    }

    public double ExpectedTrials => _total / Exp(LogGamma.OfOnePlus(_a));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double p = _total * words.Uniform(), v = words.Uniform();
            if (p <= _body)
            {
                double m = Log(p) / _a, y = Exp(m) / 2, q = y == 0 ? 1 : -LogP1(-y) / y;

                // Where the variate is tiny q is 1, so m is its logarithm.
                if (v <= 1 - (3 - _a) * y / 2 || v <= (1 - y) * Exp((_a - 1) * Log(q)))
                    return GammaVariate.FromBoth(2 * y * q, m);
            }
            else
            {
                double x = _d + words.Exponential();
                if (v <= Exp((1 - _a) * Log(_d / x)))
                    return x;
            }
        }
    }
}
