using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// MT, of Marsaglia and Tsang (2000, doi:10.1145/358407.358414), for a ≥ 1, with the published squeeze: a normal
/// envelope for the cube root. The full test and the result take the forms that do not cancel at large shapes.
/// </summary>
internal readonly struct MarsagliaTsang : IGammaAlgorithm
{
    private readonly double _a, _d, _c;

    public MarsagliaTsang(double a)
    {
        (_a, _d) = (a, a - 1.0 / 3);
        _c = 1 / (3 * Math.Sqrt(_d));
    }

    public double ExpectedTrials => CubedNormal.ExpectedTrials(_a);

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double n = words.Normal(), y = _c * n;
            if (y <= -1)
                continue;
            double u = words.Uniform();
            if (u < 1 - 0.0331 * (n * n) * (n * n) || Log(u) < CubedNormal.LogAcceptance(_d, n, y))
                return CubedNormal.Cube(_d, y);
        }
    }
}
