using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// The Erlang product, for a whole shape k: minus the logarithm of a product of k uniforms (Tadikamalla and Johnson
/// 1978).
/// </summary>
internal readonly struct ErlangProduct(double a) : IGammaAlgorithm
{
    // The plain product would underflow once the variate passes 708, so it is lifted by 2^900 when it nears that.
    private const double Lift = 8.452712498170644e270;
    private const double LogLift = 623.8324625039508;

    public double ExpectedTrials => 1;

    [MethodImpl(AggressiveInlining)]
    public GammaVariate Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        words.CountTrial();
        return Sum(ref words, (int)a);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static double Sum<TWords>(ref TWords words, int k)
        where TWords : struct, IWords
    {
        double product = 1;
        int lifts = 0;
        for (int i = 0; i < k; i++)
        {
            product *= words.Uniform();
            if (product < 1 / Lift)
            {
                product *= Lift;
                lifts++;
            }
        }

        return lifts * LogLift - Log(product);
    }
}
