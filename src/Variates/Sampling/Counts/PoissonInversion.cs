using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary>
/// Poisson counts of small mean: the number of values of the cdf that lie below the head word's uniform.
/// </summary>
internal static class PoissonInversion
{
    /// <summary>The method serves means below this.</summary>
    public const double MeanLimit = 32;

    /// <summary>From this uniform on, a sum from 0 up is too coarse, and might never reach it.</summary>
    public const double FarTail = 1 - 1.0 / (1 << 20);

    /// <summary>The mass beyond this many terms is below 1e-56, far less than any refined uniform.</summary>
    private const int Terms = 160;

    public static long Draw(Slot slot, uint component, double mean)
    {
        double u = UniformKernel.FromWord(slot.Head(component));
        if (u < FarTail)
            return BitConverter.DoubleToInt64Bits(Search(new Lanes1(mean), new Lanes1(u)).Value);

        // A second word places the uniform within its cell, so that the law goes on beyond 2^−52.
        double within = UniformKernel.FromWord(slot.Tail(component, 1).First) - 0.5;
        return SearchFromAbove(mean, 1 - u + within / LaneMath.TwoTo52);
    }

    /// <summary>The counts, as integers in the lanes' bits, for uniforms up to <see cref="FarTail"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Search<T>(T mean, T u)
        where T : struct, ILanes<T>
    {
        T mass = LaneMath.ExpInRange(T.Splat(0) - mean), cdf = mass, count = T.SplatBits(0);
        double k = 0;
        do
        {
            // Several steps to a test make the end of the loop easier to predict.
            Step(mean, u, ++k, ref mass, ref cdf, ref count);
            Step(mean, u, ++k, ref mass, ref cdf, ref count);
            Step(mean, u, ++k, ref mass, ref cdf, ref count);
            Step(mean, u, ++k, ref mass, ref cdf, ref count);
        }
        while (T.LessBits(cdf, u) != 0);
        return count;
    }

    /// <summary>The least k with P(X &gt; k) ≤ tail.</summary>
    public static long SearchFromAbove(double mean, double tail)
    {
        Span<double> masses = stackalloc double[Terms];
        masses[0] = ReproducibleMath.Exp(-mean);
        for (int i = 1; i < Terms; i++)
            masses[i] = masses[i - 1] * mean / i;

        int k = Terms - 1;
        for (double survival = masses[k]; k > 0 && survival <= tail; survival += masses[k])
            k--;
        return k;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Step<T>(T mean, T u, double k, ref T mass, ref T cdf, ref T count)
        where T : struct, ILanes<T>
    {
        // The sign bit of cdf − u counts without a branch, also in scalar code.
        count = T.AddBits(count, (cdf - u) >> 63);
        mass *= mean * T.Splat(1 / k);
        cdf += mass;
    }
}
