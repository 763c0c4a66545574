using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// AT, of Atkinson (1977), for a &gt; 1: a flat top up to t and an exponential tail. Reconstructed from the
/// description by Tadikamalla and Johnson (1978); t and both squeezes are our own.
/// </summary>
internal readonly struct Atkinson : IGammaAlgorithm
{
    private readonly ModeDensity _g;
    private readonly double _t, _logAtT, _tailScale, _area;

    public Atkinson(double a)
    {
        _g = new(a);
        _t = _g.M + Math.Sqrt(_g.M);
        _logAtT = _g.LogAt(_t);
        _tailScale = _t / Math.Sqrt(_g.M);
        _area = _t + Exp(_logAtT) * _tailScale;
    }

    public double ExpectedTrials => _area / _g.Area;

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double x = words.Uniform() * _area, e = words.Exponential();
            if (x <= _t)
            {
                if (2 * Math.Min(x, _g.M) * e >= (x - _g.M) * (x - _g.M) || e >= -_g.LogAt(x))
                    return x;
                continue;
            }

            double test = words.Exponential();
            x = _t + _tailScale * e;
            if (2 * test >= e * e || test >= _logAtT - e - _g.LogAt(x))
                return x;
        }
    }
}
