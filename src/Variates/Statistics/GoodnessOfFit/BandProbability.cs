using Variates.Numerics;
using static Variates.ReproducibleMath;

namespace Variates.Statistics;

/// <summary>
/// The probability that uniform order statistics all stay in a band. They are the arrivals of a Poisson process given
/// its total, so the law of the count is carried from each edge of the band to the next (Durbin 1973).
/// </summary>
internal static class BandProbability
{
    // No step is longer than 1, and more arrivals than this in a step have a probability below 1e-19.
    private const int MostArrivals = 20;

    /// <summary>
    /// P(j − early &lt; T(j) ≤ j + late for every j), where T(1), ..., T(count) are the sorted values of a uniform
    /// sample on (0, length). The cost is proportional to count·(early + late).
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static double Of(int count, int length, double early, double late)
    {
        var mass = new double[count + 1];
        mass[0] = 1;
        int least = 0, most = 0;
        for (double time = 0; time < length;)
        {
            while (most < count && most + 1 - early <= time)
                most++;

            double opens = most < count ? most + 1 - early : length, closes = least < count ? least + 1 + late : length;
            double next = Math.Min(Math.Min(opens, closes), Math.Min(Math.Floor(time) + 1, length));
            Advance(mass.AsSpan(least, most - least + 1), Math.Max(0, next - time));
            time = Math.Max(time, next);
            if (least < count && closes <= time && ++least > most)
                return 0;
        }

        double minusLogPoisson = count * LogRemainder.Deficit((double)(length - count) / count)
            + LogGamma.StirlingError(count) + LogGamma.LogRootTwoPi + 0.5 * Log(count);
        return mass[count] * Exp(minusLogPoisson);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Advance(Span<double> mass, double step)
    {
        Span<double> arrivals = stackalloc double[MostArrivals + 1];
        arrivals[0] = Exp(-step);
        for (int k = 1; k <= MostArrivals; k++)
            arrivals[k] = arrivals[k - 1] * step / k;

        for (int i = mass.Length - 1; i >= 0; i--)
        {
            double sum = 0;
            for (int k = Math.Min(i, MostArrivals); k >= 0; k--)
                sum += mass[i - k] * arrivals[k];
            mass[i] = sum;
        }
    }
}
