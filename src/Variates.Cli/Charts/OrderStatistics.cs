namespace Variates.Cli.Charts;

/// <summary>
/// The values of a sample by rank, without a sorted copy of a large one. There the two ends, where every value is
/// visible in a chart, are exact, and the ranks between them are read from a random subsample.
/// </summary>
internal sealed class OrderStatistics
{
    private const int MostSorted = 1 << 20;
    private const int EndLength = 1 << 11;

    private readonly double[] sorted;
    private readonly List<double> lowest = [];
    private readonly List<double> highest = [];

    public OrderStatistics(ReadOnlySpan<double> data)
    {
        Count = data.Length;
        sorted = Count <= MostSorted ? data.ToArray() : Subsample(data);
        Array.Sort(sorted);
        if (Count <= MostSorted)
            return;

        foreach (double x in data)
        {
            if (x < sorted[EndLength])
                lowest.Add(x);
            else if (x > sorted[^(EndLength + 1)])
                highest.Add(x);
        }

        lowest.Sort();
        highest.Sort();
    }

    public int Count { get; }

    /// <summary>The value that has <paramref name="rank"/> others before it.</summary>
    public double this[int rank] =>
        Count <= MostSorted ? sorted[rank]
        : rank < lowest.Count ? lowest[rank]
        : Count - rank <= highest.Count ? highest[^(Count - rank)]
        : sorted[Math.Clamp((long)rank * MostSorted / Count, EndLength, MostSorted - EndLength - 1)];

    /// <summary>The finite values above <paramref name="bound"/>, or null if there are none.</summary>
    public Spread? Above(double bound)
    {
        int first = CountUpTo(bound), length = CountUpTo(double.MaxValue) - first;
        return length == 0 ? null : new(At(0), At(0.25), At(0.5), At(0.75), At(0.995), At(1));

        double At(double share) => this[first + (int)Math.Round(share * (length - 1))];
    }

    private int CountUpTo(double bound)
    {
        int low = 0, high = Count;
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            (low, high) = this[middle] <= bound ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    // Every k-th value would misrepresent periodic data.
    private static double[] Subsample(ReadOnlySpan<double> data)
    {
        var values = new double[MostSorted];
        new RandomStream(0).GetItems(data, values.AsSpan());
        return values;
    }
}

/// <summary>The landmarks of a sample that decide its axis. <c>High</c> has 0.5% of the values above it.</summary>
internal readonly record struct Spread(
    double Least, double LowerQuartile, double Median, double UpperQuartile, double High, double Greatest);
