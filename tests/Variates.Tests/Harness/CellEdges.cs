namespace Variates.Tests.Harness;

/// <summary>
/// Cuts the line into cells without inverting the cdf, which may be costly. Any cuts give a valid test as long as they
/// do not depend on the draws that are counted, so those of the bulk are order statistics of a separate pilot sample.
/// </summary>
internal static class CellEdges
{
    /// <summary>The size of the pilot sample for each cell of the bulk.</summary>
    public const int PilotPerCell = 16;

    private static readonly double[] TailProbabilities = [1e-3, 1e-4, 1e-5, 1e-6, 1e-7];

    /// <summary>The upper ends of all cells but the last, in ascending order. Sorts <paramref name="pilot"/>.</summary>
    public static double[] Choose(double[] pilot, ReferenceLaw law)
    {
        Array.Sort(pilot);
        var edges = new SortedSet<double>(pilot.Where((x, i) => i > 0 && i % PilotPerCell == 0 && double.IsFinite(x)));
        if (law.Cdf is null || edges.Count == 0)
            return [.. edges];

        double low = edges.Min, high = edges.Max;
        double step = high > low ? (high - low) / 8 : 1;
        foreach (double probability in TailProbabilities)
        {
            edges.Add(low = TailEdge(law.ProbabilityUpTo, probability, low, -step));
            edges.Add(high = TailEdge(x => 1 - law.ProbabilityUpTo(x), probability, high, step));
        }

        return [.. edges];
    }

    /// <summary>
    /// Walks outwards to a point beyond which lies between half the target and all of it, if there is one.
    /// </summary>
    private static double TailEdge(Func<double, double> tail, double target, double start, double step)
    {
        double inner = start, outer = start, beyond;
        for (; (beyond = tail(outer)) > target && double.IsFinite(outer + step); step *= 2)
            (inner, outer) = (outer, outer + step);

        while (beyond < target / 2)
        {
            double middle = Between(inner, outer);
            if (middle == inner || middle == outer)
                break;
            double beyondMiddle = tail(middle);
            if (beyondMiddle > target)
                inner = middle;
            else
                (outer, beyond) = (middle, beyondMiddle);
        }

        return outer;
    }

    /// <summary>
    /// Halves the number of doubles in an interval, so that an edge at 1e-70 is as near as one at 0.1.
    /// </summary>
    private static double Between(double a, double b)
    {
        long middle = (long)(((Int128)Rank(a) + Rank(b)) / 2);
        return Math.CopySign(BitConverter.Int64BitsToDouble(Math.Abs(middle)), middle);

        static long Rank(double x) => Math.Sign(x) * BitConverter.DoubleToInt64Bits(Math.Abs(x));
    }
}
