using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary><see cref="PoissonInversion"/> for a block with one mean, whose cdf is then summed only once.</summary>
internal readonly unsafe struct PoissonTableKernel(Slot first, double mean, long* counts, int length) : IKernel
{
    // At the greatest mean the cdf passes the far tail after 63 terms.
    private const int Capacity = 80;
    private const int StepsToATest = 4;

    public static void Fill(Slot first, double mean, Span<long> destination)
    {
        Simd.RequireWholeVectors(destination.Length);
        fixed (long* counts = destination)
            Simd.Run(new PoissonTableKernel(first, mean, counts, destination.Length));
    }

    [MethodImpl(AggressiveOptimization)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        double* table = stackalloc double[Capacity];
        SumTheCdf(table);
        ulong* buffer = stackalloc ulong[length + PhiloxKernels.Slack];
        ulong* heads = PhiloxKernels.Heads<T>(first.Key, first.Position, 0, buffer, length);
        T far = T.Splat(PoissonInversion.FarTail), greatest = T.Splat(0);
        for (nint i = 0; i < length; i += T.Count)
        {
            T u = UniformKernel.FromWord(T.Load(heads + i));
            greatest = T.Max(greatest, u);
            T.Store(Search(table, T.Min(u, far)), counts + i);
        }

        for (int i = 0; i < length && T.LessBits(greatest, far) != (1u << T.Count) - 1; i++)
        {
            if (UniformKernel.FromWord(heads[i]) >= PoissonInversion.FarTail)
                counts[i] = PoissonInversion.Draw(first + i, 0, mean);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static T Search<T>(double* cdf, T u)
        where T : struct, ILanes<T>
    {
        T count = T.SplatBits(0);
        do
        {
            count = T.AddBits(count, T.AddBits((T.Splat(cdf[0]) - u) >> 63, (T.Splat(cdf[1]) - u) >> 63));
            count = T.AddBits(count, T.AddBits((T.Splat(cdf[2]) - u) >> 63, (T.Splat(cdf[3]) - u) >> 63));
            cdf += StepsToATest;
        }
        while (T.LessBits(T.Splat(*cdf), u) != 0);
        return count;
    }

    // The same operations as PoissonInversion.Search, up to the last value that a search can read.
    [MethodImpl(AggressiveOptimization)]
    private void SumTheCdf(double* cdf)
    {
        double mass = cdf[0] = ReproducibleMath.Exp(-mean);
        for (int k = 1; k <= StepsToATest || cdf[k - 1 - (k - 1) % StepsToATest] < PoissonInversion.FarTail; k++)
            cdf[k] = cdf[k - 1] + (mass *= mean * (1.0 / k));
    }
}
