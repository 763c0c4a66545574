using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// XG, of Best (1978), for a &gt; 1: the envelope is Student's t with 2 degrees of freedom.
/// </summary>
internal readonly struct BestXG(double a) : IGammaAlgorithm
{
    private readonly ModeDensity _g = new(a);
    private readonly double _c = 3 * a - 0.75;

    public double ExpectedTrials => 2 * Math.Sqrt(_c) / _g.Area;

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double u = words.Uniform(), w = u * (1 - u), y = (u - 0.5) * Math.Sqrt(_c / w), x = _g.M + y;
            if (x <= 0)
                continue;
            double v = words.Uniform(), z = 64 * w * w * w * v * v;
            if (z <= 1 - 2 * y * y / x || Log(z) <= 2 * _g.LogAt(x))
                return x;
        }
    }
}
