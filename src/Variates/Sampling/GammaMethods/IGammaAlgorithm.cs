using Variates.Streams;

namespace Variates.Sampling;

/// <summary>A published gamma algorithm, set up for one shape. Its letters are those of its paper.</summary>
/// <remarks>
/// U and V are uniform on (0, 1), E is standard exponential and N standard normal. Each pass through the loop is a
/// trial. Tests are written as conditions for accepting, so that a wild proposal that overflows is rejected.
/// </remarks>
internal interface IGammaAlgorithm
{
    double ExpectedTrials { get; }

    GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords;
}
