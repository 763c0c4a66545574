using System.Numerics;
using System.Runtime.CompilerServices;

namespace Variates.Tests.Harness;

/// <summary>Counts draws by cell, in constant memory, and makes the checks that follow from the counts.</summary>
internal sealed class CellTally
{
    private const double TailBegins = 0.01;

    private readonly double[] _edges;
    private readonly double[] _paddedEdges;
    private readonly long[] _counts;
    private long _total;
    private long _neighbourProducts;
    private int _previousCell;

    public CellTally(double[] edges)
    {
        _edges = edges;
        _counts = new long[_edges.Length + 1];
        _paddedEdges = new double[BitOperations.RoundUpToPowerOf2((uint)_counts.Length)];
        Array.Fill(_paddedEdges, double.PositiveInfinity);
        _edges.CopyTo(_paddedEdges, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> values)
    {
        double[] padded = _paddedEdges;
        foreach (double value in values)
        {
            // A binary search without branches: on random input, mispredictions would cost more than the draws.
            int cell = 0;
            for (int half = padded.Length >> 1; half > 0; half >>= 1)
                cell += half & -(padded[cell + half - 1] < value ? 1 : 0);
            _counts[cell]++;
            _neighbourProducts += (long)cell * _previousCell;
            _previousCell = cell;
        }

        _total += values.Length;
    }

    /// <summary>The correlation of successive cell numbers, which, like ranks, need no moments of the law.</summary>
    public Check LagOne()
    {
        // When nearly all draws share one cell, too few pairs lie outside it for the statistic to be normal.
        double elsewhere = 1 - (double)_counts.Max() / _total;
        if (_total * elsewhere * elsewhere < 1000)
            return new("lag-one", 1);

        double mean = _counts.Select((count, cell) => (double)count * cell).Sum() / _total;
        double variance = _counts.Select((count, cell) => count * (cell - mean) * (cell - mean)).Sum() / _total;
        double covariance = (double)_neighbourProducts / (_total - 1) - mean * mean;
        return Check.Normal("lag-one", covariance / variance * Math.Sqrt(_total));
    }

    public IEnumerable<Check> Against(ReferenceLaw law)
    {
        double[] cdf = [.. _edges.Select(law.ProbabilityUpTo)];
        double distance = 0;
        List<double> tails = [];
        long below = 0;
        for (int i = 0; i < cdf.Length; i++)
        {
            below += _counts[i];
            distance = Math.Max(distance, Math.Abs((double)below / _total - cdf[i]));
            if (Math.Min(cdf[i], 1 - cdf[i]) < TailBegins)
                tails.Add(Check.Share("tail", below, _total, cdf[i]).PValue);
        }

        // Massart's (1990) bound holds for any sample size, for discrete laws, and for a distance taken at edges only.
        yield return new("kolmogorov-smirnov", Math.Min(1, 2 * Math.Exp(-2 * _total * distance * distance)));
        yield return Check.ChiSquare(_counts, [.. cdf.Append(1).Zip(cdf.Prepend(0), (upper, lower) => upper - lower)]);
        // One bad tail cell would be lost among hundreds in the chi-square, so each also stands alone (Bonferroni).
        yield return new("tails", tails.Count == 0 ? 1 : Math.Min(1, tails.Min() * tails.Count));
    }
}
