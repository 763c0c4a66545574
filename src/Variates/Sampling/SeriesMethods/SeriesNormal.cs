using Variates.Streams;

namespace Variates.Sampling;

/// <summary>
/// The normal of Devroye (1981, Remark 3): a flat hat up to 1, decided by the Taylor series of e^(−x²/2), and the hat
/// x·e^(−x²/2) beyond. The remark gives only the idea; the cut point and the steps are our own.
/// </summary>
internal static class SeriesNormal
{
    // The hats' areas are 1 and e^(−1/2).
    private const double HatArea = 1.6065306597126334;

    public static double Trials => HatArea / Math.Sqrt(Math.PI / 2);

    [MethodImpl(AggressiveOptimization)]
    public static double Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();

            // The uniform that picks the hat has a sign to spare.
            double pick = (2 * words.Uniform() - 1) * HatArea;
            bool flat = Math.Abs(pick) < 1;
            double x = flat ? words.Uniform() : Math.Sqrt(1 + 2 * words.Exponential()), u = words.Uniform();
            if (flat ? SeriesTest.Accepts(u, new TaylorTerms(x * x / 2), ref words) : u * x <= 1)
                return Math.CopySign(x, pick);
        }
    }
}
