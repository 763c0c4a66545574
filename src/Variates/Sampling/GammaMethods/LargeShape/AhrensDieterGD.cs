using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// GD, of Ahrens and Dieter (1982), for a ≥ 1, which is R's default: a squared normal, whose shortfall is made up
/// from a Laplace hat. Full-precision forms of q replace the usual fitted polynomials.
/// </summary>
internal readonly struct AhrensDieterGD : IGammaAlgorithm, IFirstTrial
{
    private readonly double _z, _s, _d, _q0, _b, _sigma, _c;

    public AhrensDieterGD(double a)
    {
        double z = _z = a - 0.5, s = _s = Math.Sqrt(z);
        _d = 4 * Math.Sqrt(2) - 12 * s;

        // ln √(2π) − ln Γ(a) + z·ln z − z, without its cancellation.
        double h = 0.5 / a;
        double leading = h <= LogRemainder.SeriesLimit
            ? h / 2 - z * h * h * LogRemainder.Series(2, -h)
            : z * LogP1(-h) + 0.5;
        _q0 = leading - LogGamma.StirlingError(a);
        (_b, _sigma, _c) = a switch
        {
            <= 3.686 => (0.463 + s - 0.178 * z, 1.235, 0.195 / s - 0.079 + 0.016 * s),
            <= 13.022 => (1.654 + 0.0076 * z, 1.68 / s + 0.275, 0.062 / s + 0.024),
            _ => (1.77, 0.75, 0.1515 / s),
        };
    }

    public static uint TrialWords => 2;

    public double ExpectedTrials => 1 + 2 * _sigma * _c / Math.Sqrt(2 * Math.PI);

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        words.CountTrial();
        double t = words.Normal();
        if (t >= 0)
            return Deliver(t);
        double u = words.Uniform();
        if (_d * u <= t * t * t || (t > -2 * _s && Log(1 - u) <= Q(t)))
            return Deliver(t);

        while (true)
        {
            words.CountTrial();
            double e = words.Exponential();
            u = 2 * words.Uniform() - 1;
            t = _b + Math.CopySign(_sigma * e, u);
            if (t <= -0.71874483771719)
                continue;
            double q = Q(t);
            if (q > 0 && _c * Math.Abs(u) <= ExpM1(q) * Exp(e - t * t / 2))
                return Deliver(t);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public T FirstTrial<T>(LaneWords<T> words)
        where T : struct, ILanes<T>
    {
        // The squeeze holds for every t ≥ 0 too, since d is negative.
        T t = words.Candidate<NormalCurve>(0, out T core), root = T.Splat(_s) + t * T.Splat(0.5);
        T undecided = T.Splat(IFirstTrial.Undecided);
        T squeezed = T.IfLess(t * t * t, T.Splat(_d) * words.Uniform(1), undecided, root * root);
        return T.IfLess(T.Abs(t), core, squeezed, undecided);
    }

    private double Deliver(double t) => (_s + t / 2) * (_s + t / 2);

    private double Q(double t)
    {
        double v = t / (2 * _s);
        return Math.Abs(v) <= LogRemainder.SeriesLimit
            ? _q0 + t * t * v * LogRemainder.Series(3, v) / 2
            : _q0 - _s * t + t * t / 4 + 2 * _z * LogP1(v);
    }
}
