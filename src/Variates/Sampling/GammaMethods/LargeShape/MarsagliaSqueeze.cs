using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// MS, the squeeze method of Marsaglia (1977), for a &gt; 1/3: a normal envelope for the cube root.
/// </summary>
internal readonly struct MarsagliaSqueeze : IGammaAlgorithm, IFirstTrial
{
    private readonly double _a, _s, _z0, _c, _k;

    public MarsagliaSqueeze(double a)
    {
        (_a, _s, _k) = (a, 1 / (3 * Math.Sqrt(a)), Math.FusedMultiplyAdd(3, a, -1));

        // This is 1 − s√3, in a form that stays positive just above a = 1/3.
        _z0 = _k / (3 * a + Math.Sqrt(3 * a));
        _c = a * _z0 * _z0 * _z0 - (_s - Math.Sqrt(3)) * (_s - Math.Sqrt(3)) / 2;
    }

    public static uint TrialWords => 3;

    public double ExpectedTrials => Exp(_a + _k * Log(_z0) - _c - LogGamma.StirlingError(_a));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double n = KindermanRamage.Draw(ref words), z = 1 - _s * _s + _s * n;
            if (z <= 0)
                continue;
            double x = _a * z * z * z, h = words.Exponential() + n * n / 2 - x + _c, t = 1 - _z0 / z;
            if (h + _k * t * (1 + t * (0.5 + t * (1.0 / 3))) >= 0 || h + _k * Log(z / _z0) >= 0)
                return x;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public T FirstTrial<T>(LaneWords<T> words)
        where T : struct, ILanes<T>
    {
        T u = words.Uniform(0), n = KindermanRamage.Triangle(u, words.Uniform(1));
        T e = words.Candidate<ExponentialCurve>(2, out T core), one = T.Splat(1), zero = T.Splat(0);
        T z = T.Splat(1 - _s * _s) + T.Splat(_s) * n, x = T.Splat(_a) * z * z * z, t = one - T.Splat(_z0) / z;
        T h = e + n * n * T.Splat(0.5) - x + T.Splat(_c), k = T.Splat(_k);
        T margin = h + T.Max(
            k * t * (one + t * (T.Splat(0.5) + t * T.Splat(1.0 / 3))), k * LaneMath.LogOfNormal(z / T.Splat(_z0)));
        T undecided = T.Splat(IFirstTrial.Undecided);
        T result = T.IfLess(zero, z, T.IfLess(margin, zero, T.Splat(IFirstTrial.Rejected), x), undecided);
        return T.IfLess(u, T.Splat(KindermanRamage.TriangleMass), T.IfLess(e, core, result, undecided), undecided);
    }
}
