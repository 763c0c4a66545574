using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// Wallace (1974), for a ≥ 1: the envelope mixes the Erlang laws of order k = ⌊a⌋ and k + 1. Reconstructed from the
/// description by Tadikamalla and Johnson (1978). The mixture alone, which Wallace advises above shape 5, is not
/// exact.
/// </summary>
internal readonly struct Wallace(double a) : IGammaAlgorithm
{
    private readonly int _k = (int)a;

    public double ExpectedTrials => Exp(LogGamma.Of(_k) + (a - _k) * Log(_k) - LogGamma.Of(a));

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double q = a - _k;
            double x = ErlangProduct.Sum(ref words, words.Uniform() < q ? _k + 1 : _k), y = x / _k;
            if (words.Uniform() * (1 - q + q * y) <= Exp(q * Log(y)))
                return x;
        }
    }
}
