using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// T2, of Tadikamalla, for a &gt; 1: a double exponential envelope about the mode, whose scale θ minimises the
/// trials. Reconstructed from the description by Tadikamalla and Johnson (1978).
/// </summary>
internal readonly struct TadikamallaLaplace : IGammaAlgorithm
{
    private readonly ModeDensity _g;
    private readonly double _theta, _k;

    public TadikamallaLaplace(double a)
    {
        _g = new(a);
        _theta = (1 + Math.Sqrt(4 * a - 3)) / 2;
        _k = 1 + _g.LogAt(_g.M + _theta);
    }

    public double ExpectedTrials => 2 * _theta * Exp(_k) / _g.Area;

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double e = words.Exponential(), x = _g.M + Math.CopySign(_theta * e, words.Uniform() - 0.5);
            if (x > 0 && words.Exponential() >= _k - e - _g.LogAt(x))
                return x;
        }
    }
}
