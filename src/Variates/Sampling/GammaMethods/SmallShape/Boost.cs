using Variates.Streams;

namespace Variates.Sampling;

/// <summary>
/// A method for shape a + 1, brought down to shape a by a factor U^(1/a) (Stuart's theorem), as in Marsaglia and
/// Tsang (2000) and Hung, Trang and Chien (2014).
/// </summary>
internal readonly struct Boost<TInner>(TInner inner, double a) : IGammaAlgorithm
    where TInner : struct, IGammaAlgorithm
{
    public double ExpectedTrials => inner.ExpectedTrials;

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        return inner.Draw(ref words).Boosted(words.Exponential(), a);
    }
}
