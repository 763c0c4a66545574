using Variates.Streams;

namespace Variates.Sampling;

/// <summary>
/// The exponential, which serves at shape 1 for the algorithms that need a mode above 0.
/// </summary>
internal readonly struct ShapeOne : IGammaAlgorithm
{
    public double ExpectedTrials => 1;

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        words.CountTrial();
        return words.Exponential();
    }
}
