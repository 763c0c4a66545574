using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// T1, of Tadikamalla (1978), for a ≥ 1: an Erlang envelope of order k = ⌊a⌋ with mean a. Reconstructed from the
/// description by Tadikamalla and Johnson (1978).
/// </summary>
internal readonly struct TadikamallaErlang(double a) : IGammaAlgorithm
{
    private readonly int _k = (int)a;

    public double ExpectedTrials => Exp(LogGamma.Of(_k) + a * Log(a) + _k - a - _k * Log(_k) - LogGamma.Of(a));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double y = ErlangProduct.Sum(ref words, _k) / _k;
            if (words.Exponential() >= (a - _k) * (y - 1 - Log(y)))
                return a * y;
        }
    }
}
