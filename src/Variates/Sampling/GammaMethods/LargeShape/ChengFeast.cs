using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// GKM3, of Cheng and Feast (1979), for a &gt; 1: a ratio of uniforms, drawn from a square up to a = 2.5 (GKM1) and
/// from a slanted strip above (GKM2).
/// </summary>
internal readonly struct ChengFeast : IGammaAlgorithm
{
    private readonly double _m, _b, _c, _inverseRootA;
    private readonly bool _slanted;

    public ChengFeast(double a)
    {
        _m = a - 1;
        (_b, _c, _inverseRootA, _slanted) = ((a - 1 / (6 * a)) / _m, 2 / _m, 1 / Math.Sqrt(a), a > 2.5);
    }

    public double ExpectedTrials => 2 * _m * _b / new ModeDensity(_m + 1).Area * (_slanted ? 1.86 * _inverseRootA : 1);

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double u = words.Uniform(), v = words.Uniform();
            if (_slanted)
                u = v + (1 - 1.86 * u) * _inverseRootA;
            double w = _b * v / u;
            if (u is > 0 and < 1 && Accepts(_c, u, w))
                return _m * w;
        }
    }

    /// <summary>The squeeze and the test, which GBH shares.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Accepts(double c, double u, double w) =>
        c * (u - 1) + w + 1 / w <= 2 || c * Log(u) - Log(w) + w <= 1;
}
