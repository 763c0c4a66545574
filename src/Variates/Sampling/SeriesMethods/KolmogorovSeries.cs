using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>
/// Algorithm S1M of Devroye (1981) for Kolmogorov's law. The density is an alternating series in two ways: one has
/// decreasing terms below π/2, the other above 1/√3. Each serves one side of a split point, under its first term.
/// </summary>
internal sealed class KolmogorovSeries
{
    private readonly double _splitSquared;
    private readonly double _leftShare;
    private readonly double _leastGamma;
    private readonly double _leftQuick;
    private readonly double _rightQuick;

    /// <param name="split">The split point c.</param>
    /// <param name="leftShare">P(K ≤ c).</param>
    public KolmogorovSeries(double split, double leftShare)
    {
        _splitSquared = split * split;
        _leftShare = leftShare;
        _leastGamma = Math.PI * Math.PI / (8 * _splitSquared);

        // The first terms at the split, where they are largest.
        _leftQuick = 1 / (2 * _leastGamma);
        _rightQuick = 4 * Exp(-6 * _splitSquared);
    }

    /// <summary>The area under the two hats.</summary>
    public double ExpectedTrials => 2 * GammaSurvival(_leastGamma) + 2 * Exp(-2 * _splitSquared);

    /// <summary>A side is picked by its true probability, so a rejection stays on that side.</summary>
    public double Draw<TWords>(TWords words)
        where TWords : struct, IWords
    {
        if (words.Uniform() < _leftShare)
        {
            while (true)
            {
                double gamma = TruncatedGamma(ref words);
                if (Accepts(ref words, _leftQuick, new LeftTerms(gamma)))
                    return Math.PI / Math.Sqrt(8 * gamma);
            }
        }

        while (true)
        {
            double square = _splitSquared + words.Exponential() / 2;
            if (Accepts(ref words, _rightQuick, new RightTerms(square)))
                return Math.Sqrt(square);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static bool Accepts<TWords, TTerms>(ref TWords words, double quick, TTerms terms)
        where TWords : struct, IWords
        where TTerms : struct, ITerms
    {
        words.CountTrial();
        double level = words.Uniform();
        if (level < quick)
            return SeriesTest.Accepts(level, terms, ref words);
        words.CountQuickAcceptance();
        return true;
    }

    /// <summary>P(G &gt; x) for a gamma variable of shape 3/2, by a series that suffices for x &lt; 4.</summary>
    private static double GammaSurvival(double x)
    {
        double sum = 0;
        for (double shape = 1.5, term = x / shape; sum + term > sum; term *= x / ++shape)
            sum += term;
        return 1 - 2 * Math.Sqrt(x / Math.PI) * Exp(-x) * sum;
    }

    /// <summary>A gamma variate of shape 3/2 beyond π²/(8c²), by rejection from an exponential.</summary>
    [MethodImpl(AggressiveInlining)]
    private double TruncatedGamma<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        double least = _leastGamma;
        while (true)
        {
            double excess = words.Exponential() / (1 - _leftQuick), level = 2 * words.Exponential();
            double gamma = least + excess;
            if (excess * excess <= least * level * (gamma + least) || excess / least - LogP1(excess / least) <= level)
                return gamma;
        }
    }

    /// <summary>The terms at the x for which π²/(8x²) is gamma.</summary>
    internal readonly struct LeftTerms(double gamma) : ITerms
    {
        public double Term(int n)
        {
            double k = n | 1, decay = n == 1 ? 1 : Exp((1 - k * k) * gamma);
            return n % 2 == 1 ? decay / (2 * gamma) : k * k * decay;
        }
    }

    /// <summary>The terms at the x whose square is given.</summary>
    internal readonly struct RightTerms(double square) : ITerms
    {
        public double Term(int n)
        {
            double k = n + 1;
            return k * k * Exp(2 * (1 - k * k) * square);
        }
    }
}
