using Variates.Streams;

namespace Variates.Sampling;

/// <summary>Algorithms RG and RGA of Devroye (1981), which decide by the Taylor series of (1 + cos x)/2.</summary>
internal static class SeriesRaabGreen
{
    /// <summary>RG: rejection from the uniform law on (−π, π).</summary>
    [MethodImpl(AggressiveOptimization)]
    public static double ByRejection<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            if (Try(ref words, Math.PI, out double x))
                return x;
        }
    }

    /// <summary>RGA: a rejected point of (−π/2, π/2) is reflected, since 1/π − f(x) = f(π − x).</summary>
    [MethodImpl(AggressiveOptimization)]
    public static double ByReflection<TWords>(ref TWords words)
        where TWords : struct, IWords => Try(ref words, Math.PI / 2, out double x) ? x : Math.CopySign(Math.PI, x) - x;

    [MethodImpl(AggressiveInlining)]
    private static bool Try<TWords>(ref TWords words, double halfWidth, out double x)
        where TWords : struct, IWords
    {
        words.CountTrial();
        x = halfWidth * (2 * words.Uniform() - 1);
        return SeriesTest.Accepts(words.Uniform(), new CosineTerms(x * x), ref words);
    }

    /// <summary>x^(2n)/(2·(2n)!).</summary>
    private struct CosineTerms(double square) : ITerms
    {
        private double _term = 0.5;

        [MethodImpl(AggressiveInlining)]
        public double Term(int n) => _term *= square / (2 * n * (2 * n - 1));
    }
}
