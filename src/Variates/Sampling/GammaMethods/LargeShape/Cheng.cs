using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// GB, of Cheng (1977), for a ≥ 1: a log-logistic envelope.
/// </summary>
internal readonly struct Cheng : IGammaAlgorithm, IFirstTrial
{
    private const double Log4 = 1.3862943611198906;
    private const double OnePlusLog45 = 2.504077396776274;

    private readonly double _a, _inverseLambda, _b, _c;

    public Cheng(double a)
    {
        double lambda = Math.Sqrt(2 * a - 1);
        (_a, _inverseLambda, _b, _c) = (a, 1 / lambda, a - Log4, a + lambda);
    }

    public static uint TrialWords => 2;

    public double ExpectedTrials =>
        4 * _inverseLambda * Math.Sqrt(_a / (2 * Math.PI)) * Exp(-LogGamma.StirlingError(_a));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double u = words.Uniform(), z = u * u * words.Uniform();
            double y = Log(u / (1 - u)) * _inverseLambda, x = _a * Exp(y), r = _b + _c * y - x;
            if (r >= 4.5 * z - OnePlusLog45 || r >= Log(z))
                return x;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public T FirstTrial<T>(LaneWords<T> words)
        where T : struct, ILanes<T>
    {
        T u = words.Uniform(0), v = words.Uniform(1);
        T z = u * u * v, y = LaneMath.LogOfNormal(u / (T.Splat(1) - u)) * T.Splat(_inverseLambda);
        T x = T.Splat(_a) * LaneMath.ExpInRange(y), r = T.Splat(_b) + T.Splat(_c) * y - x;
        T least = T.Min(T.Splat(4.5) * z - T.Splat(OnePlusLog45), LaneMath.LogOfNormal(z));
        return T.IfLess(r, least, T.Splat(IFirstTrial.Rejected), x);
    }
}
