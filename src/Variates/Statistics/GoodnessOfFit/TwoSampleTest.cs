namespace Variates.Statistics;

/// <summary>
/// The two-sample Kolmogorov–Smirnov test. Merging the samples traces a lattice path, and if they share a law every
/// path is equally likely. The path is looked at only where a run of tied values ends (Schröer and Trenkler 1995).
/// </summary>
internal static class TwoSampleTest
{
    private const long LargestLattice = 100_000_000;

    // Arithmetic on subnormals is slow, and they add nothing.
    private const double Negligible = 1e-307;

    /// <summary>Tests two sorted samples.</summary>
    public static GoodnessOfFitResult Run(double[] first, double[] second)
    {
        if (first.Length > second.Length)
            return Run(second, first);

        long m = first.Length, n = second.Length;
        long widest = Corners(first, second).Max(corner => Math.Abs(corner.First * n - corner.Second * m));
        double d = (double)widest / (m * n);
        (double pValue, PValueMethod method) = m * n <= LargestLattice
            ? (ShareOfPaths(first, second, widest), PValueMethod.Exact)
            : (SupremumPValues.TwoSided((int)Math.Round((double)m * n / (m + n)), d).PValue, PValueMethod.Asymptotic);
        return new(GoodnessOfFitTest.KolmogorovSmirnov, d, Math.Clamp(pValue, 0, 1), method);
    }

    /// <summary>For each distinct value, how many of each sample are at or below it.</summary>
    private static IEnumerable<(int First, int Second)> Corners(double[] first, double[] second)
    {
        for (int i = 0, j = 0; i < first.Length || j < second.Length;)
        {
            double value = j == second.Length || (i < first.Length && first[i] < second[j]) ? first[i] : second[j];
            while (i < first.Length && first[i] == value)
                i++;
            while (j < second.Length && second[j] == value)
                j++;
            yield return (i, j);
        }
    }

    /// <summary>Adds up the paths as they first reach the gap, so that a tiny p-value keeps its digits.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static double ShareOfPaths(double[] first, double[] second, long gap)
    {
        long m = first.Length, n = second.Length, taken = 0;

        // Element i is the probability that i of the values taken are from the first sample, and the gap not reached.
        var mass = new double[m + 2];
        mass[0] = 1;
        int low = 0, high = 0;
        double reached = 0;
        foreach ((int fromFirst, int fromSecond) in Corners(first, second))
        {
            for (; taken < (long)fromFirst + fromSecond && low <= high; taken++)
            {
                double each = 1.0 / (m + n - taken);
                for (int i = high++; i >= low; i--)
                {
                    mass[i + 1] += mass[i] * ((m - i) * each);
                    mass[i] *= (n - taken + i) * each;
                }

                while (low <= high && mass[low] < Negligible)
                    low++;
                while (low <= high && mass[high] < Negligible)
                    mass[high--] = 0;
            }

            while (low <= high && taken * m - low * (m + n) >= gap)
                reached += mass[low++];
            for (; low <= high && high * (m + n) - taken * m >= gap; mass[high--] = 0)
                reached += mass[high];
        }

        return reached;
    }
}
