using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// RGS, of Best (1983), for a ≤ 1: GS with a change point z near the best one, and a squeeze on each side of it.
/// </summary>
internal readonly struct Best : IGammaAlgorithm, IFirstTrial
{
    private readonly double _a, _z, _logZ, _b;

    public Best(double a)
    {
        (_a, _z) = (a, 0.07 + 0.75 * Math.Sqrt(1 - a));
        (_logZ, _b) = (Log(_z), 1 + a * Exp(-_z) / _z);
    }

    public static uint TrialWords => 2;

    public double ExpectedTrials => _b * Exp(_a * _logZ - LogGamma.OfOnePlus(_a));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double p = _b * words.Uniform(), v = words.Uniform();
            if (p <= 1)
            {
                double log = _logZ + Log(p) / _a, x = Exp(log);
                if (v * (2 + x) <= 2 - x || v <= Exp(-x))
                    return GammaVariate.FromBoth(x, log);
            }
            else
            {
                double x = _z + words.Exponential(), y = x / _z;
                if (v * (_a + y - _a * y) < 1 || v <= Exp((_a - 1) * Log(y)))
                    return x;
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    public T FirstTrial<T>(LaneWords<T> words)
        where T : struct, ILanes<T>
    {
        T u = words.Uniform(0), v = words.Uniform(1);
        T p = T.Splat(_b) * u, two = T.Splat(2), undecided = T.Splat(IFirstTrial.Undecided);
        T log = T.Splat(_logZ) + LaneMath.LogOfNormal(p) / T.Splat(_a);
        T x = LaneMath.ExpInRange(T.Min(T.Max(log, T.Splat(-700)), T.Splat(0)));
        T tested = T.IfLess(LaneMath.ExpInRange(T.Splat(0) - x), v, T.Splat(IFirstTrial.Rejected), x);
        T body = T.IfLess(two - x, v * (two + x), tested, x);
        return T.IfLess(T.Splat(1), p, undecided, T.IfLess(T.Splat(GammaVariate.Tiny), x, body, undecided));
    }
}
