using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// Minh (1988), for a &gt; 1, without the misprints in the statement by Hung, Trang and Chien (2014). On each side of
/// the mode a rectangle covers two strips. The cap of the density above the inner strip is turned through 180° into
/// the empty space of the outer one. The tails are exponential.
/// </summary>
internal readonly struct Minh : IGammaAlgorithm, IFirstTrial
{
    private readonly ModeDensity _g;
    private readonly double _d, _d1, _x1, _x4, _x5, _f1, _f2, _f4, _f5, _leftScale, _rightScale;
    private readonly double _p1, _p2, _p3, _p4;

    public Minh(double a)
    {
        _g = new(a);
        double m = _g.M;
        _d = Math.Sqrt(m);
        (_d1, _x1) = _d <= 1 ? (m / 2, 0) : (_d - 0.5, (_d - 1) * (_d - 1));
        (_x4, _x5) = (m + _d, m + 2 * _d);
        (_f1, _f2, _f4, _f5) = (_g.At(_x1), _g.At(m - _d1), _g.At(_x4), _g.At(_x5));
        (_leftScale, _rightScale) = (_x1 / (2 * _d1), _x5 / (2 * _d));
        _p1 = 2 * _d * _f4;
        _p2 = _p1 + 2 * _d1 * _f2;
        _p3 = _p2 + _f5 * _rightScale;
        _p4 = _p3 + _f1 * _leftScale;
    }

    public static uint TrialWords => 2;

    public double ExpectedTrials => _p4 / _g.Area;

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double p = words.Uniform() * _p4, m = _g.M, x, w;
            if (p <= _p1)
            {
                w = p / _d - _f4;
                if (w <= _f5)
                    return w <= 0 ? m + p / _f4 : _x4 + w * _d / _f5;
                double v = words.Uniform(), turned = _x4 - v * _d;
                x = _x4 + v * _d;
                if (w >= _f4 - (1 - _f4) * v)
                    return turned;
                if (w <= _f4 * (1 - v * m / _x4))
                    return x;
                if (w >= 2 * _f4 - 1 && w >= 2 * _f4 - _g.At(turned))
                    return turned;
            }
            else if (p <= _p2)
            {
                w = (p - _p1) / _d1 - _f2;
                if (w <= _f1)
                    return w <= 0 ? m - (p - _p1) / _f2 : _x1 + w * _d1 / _f1;
                double v = words.Uniform(), turned = m - v * _d1;
                x = _x1 + v * _d1;
                if (w >= _f2 - (1 - _f2) * (1 - v))
                    return turned;
                if (w <= _f2 * v)
                    return x;
                if (w >= 2 * _f2 - 1 && w >= 2 * _f2 - _g.At(turned))
                    return turned;
            }
            else
            {
                bool right = p <= _p3;
                double r = right ? (_p3 - p) / (_p3 - _p2) : (_p4 - p) / (_p4 - _p3), logR = Log(r);
                x = right ? _x5 - logR * _rightScale : _x1 + logR * _leftScale;
                if (r == 0 || x <= 0)
                    continue;
                w = words.Uniform() * r;
                if (w <= 1 + logR)
                    return x;
                w *= right ? _f5 : _f1;
            }

            if (Log(w) <= _g.LogAt(x))
                return x;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public T FirstTrial<T>(LaneWords<T> words)
        where T : struct, ILanes<T>
    {
        T u = words.Uniform(0), v = words.Uniform(1);

        // The rectangles and the straight squeezes, for whichever side each lane falls on.
        T p = u * T.Splat(_p4), p1 = T.Splat(_p1), m = T.Splat(_g.M), one = T.Splat(1), zero = T.Splat(0);
        T d = T.Splat(_d), x4 = T.Splat(_x4), f4 = T.Splat(_f4), f5 = T.Splat(_f5), w = p / d - f4;
        T right = T.IfLess(f4 * (one - v * m / x4), w, T.Splat(IFirstTrial.Undecided), x4 + v * d);
        right = T.IfLess(w, f4 - (one - f4) * v, right, x4 - v * d);
        right = T.IfLess(f5, w, right, T.IfLess(zero, w, x4 + w * d / f5, m + p / f4));

        T d1 = T.Splat(_d1), x1 = T.Splat(_x1), f1 = T.Splat(_f1), f2 = T.Splat(_f2);
        w = (p - p1) / d1 - f2;
        T left = T.IfLess(f2 * v, w, T.Splat(IFirstTrial.Undecided), x1 + v * d1);
        left = T.IfLess(w, f2 - (one - f2) * (one - v), left, m - v * d1);
        left = T.IfLess(f1, w, left, T.IfLess(zero, w, x1 + w * d1 / f1, m - (p - p1) / f2));
        return T.IfLess(T.Splat(_p2), p, RightTail(p, v), T.IfLess(p1, p, left, right));
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private T RightTail<T>(T p, T v)
        where T : struct, ILanes<T>
    {
        T p3 = T.Splat(_p3), r = (p3 - p) / T.Splat(_p3 - _p2), logR = LaneMath.LogOfNormal(r), w = v * r;
        T x = T.Splat(_x5) - logR * T.Splat(_rightScale), m = T.Splat(_g.M), undecided = T.Splat(IFirstTrial.Undecided);
        T logDensity = m * LaneMath.LogOfNormal(x / m) + m - x;
        T tested = T.IfLess(logDensity, LaneMath.LogOfNormal(w * T.Splat(_f5)), T.Splat(IFirstTrial.Rejected), x);

        // Close to the mode the scalar steps use a series for the density.
        tested = T.IfLess(T.Splat(LogRemainder.SeriesLimit), (x - m) / m, tested, undecided);
        return T.IfLess(p, p3, T.IfLess(T.Splat(1) + logR, w, tested, x), undecided);
    }
}
