using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// GO, of Ahrens and Dieter (1974), for a ≥ 2.5328: a normal body and an exponential tail. Below that shape the
/// squeeze for N &lt; 0 is wrong.
/// </summary>
internal readonly struct AhrensDieterGO : IGammaAlgorithm
{
    // Every digit matters: near a = 5.95 the tail's envelope clears the density by only 1e-14.
    private const double Beta = 0.009572265238289;

    private readonly ModeDensity _g;
    private readonly double _sigma, _w, _d, _b, _k, _twoOverRootA;

    public AhrensDieterGO(double a)
    {
        _g = new(a);
        double variance = a + Math.Sqrt(8 * a / 3);
        (_sigma, _w) = (Math.Sqrt(variance), variance / _g.M);
        _d = _sigma * Math.Sqrt(6);
        _b = _g.M + _d;
        _k = Log((1 - Beta) * _b / (Beta * Math.Sqrt(2 * Math.PI) * _sigma * _d));
        _twoOverRootA = 2 / Math.Sqrt(a);
    }

    public double ExpectedTrials => _sigma * Math.Sqrt(2 * Math.PI) / ((1 - Beta) * _g.Area);

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            if (words.Uniform() <= Beta)
            {
                double e = words.Exponential(), far = _b * (1 + e / _d);
                if (Log(words.Uniform()) <= _g.LogAt(far) + e + _k)
                    return far;
                continue;
            }

            // Outside the body the whole trial starts again: redrawing only N would distort the mixture.
            double n = KindermanRamage.Draw(ref words), x = _g.M + _sigma * n;
            if (x <= 0 || x > _b)
                continue;
            double v = words.Uniform(), s = n * n / 2;
            if (v <= 1 - s * ((1 - Math.Min(n, 0) * _twoOverRootA) * _w - 1) || Log(v) <= _g.LogAt(x) + s)
                return x;
        }
    }
}
