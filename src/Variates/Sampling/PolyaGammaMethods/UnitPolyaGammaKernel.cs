using Variates.Numerics;
using Variates.Streams;
using static Variates.Sampling.UnitPolyaGamma;

namespace Variates.Sampling;

/// <summary>
/// <see cref="UnitPolyaGamma"/> for a block, with a c for each element. Every trial runs as vectors; the positions
/// that it rejects are packed densely for the next.
/// </summary>
internal readonly unsafe struct UnitPolyaGammaKernel(
    Slot first, uint component, double* eachC, double* values, int count) : IKernel
{
    [MethodImpl(AggressiveOptimization)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        int length = count + PhiloxKernels.Slack;
        ulong* buffer = stackalloc ulong[3 * length];
        int* listed = stackalloc int[count + Block.ListSlack];
        ulong* w0 = PhiloxKernels.Heads<T>(first.Key, first.Position, component, buffer, count);
        ulong* w1 = PhiloxKernels.Heads<T>(first.Key, first.Position, component + 1, buffer + length, count);
        ulong* w2 = PhiloxKernels.Heads<T>(first.Key, first.Position, component + 2, buffer + 2 * length, count);
        int open = Trials<T>(eachC, w0, w1, w2, values, count, listed);

        int capacity = (open + 3 * Simd.MaxLanes) & -Simd.MaxLanes;
        ulong* arrays = stackalloc ulong[3 * capacity + Simd.MaxLanes];
        ulong* positions = Simd.Align(arrays);
        double* cs = (double*)positions + capacity, draws = cs + capacity;
        ulong start = first.Position;
        for (int j = 0; j < open; j++)
            positions[j] = start + (ulong)listed[j];

        uint block = 1;
        for (; open > Block.ScalarLimit; block += 2)
        {
            for (int j = 0; j < open; j++)
                cs[j] = eachC[positions[j] - start];

            // Leftovers in the unused lanes could be slow subnormals.
            T.Store(T.Splat(1), cs + open);
            PhiloxKernels.Tails<T>(first.Key, positions, block + 1, component, w2, w1, open);
            PhiloxKernels.Tails<T>(first.Key, positions, block, component, w0, w1, open);
            int rejected = Trials<T>(cs, w0, w1, w2, draws, open, listed);
            for (int j = 0; j < open; j++)
                values[positions[j] - start] = draws[j];
            for (int j = 0; j < rejected; j++)
                positions[j] = positions[listed[j]];
            open = rejected;
        }

        for (int j = 0; j < open; j++)
        {
            int i = (int)(positions[j] - start);
            values[i] = Retry(first + i, component, eachC[i], block);
        }
    }

    /// <summary>Stores every candidate, lists those rejected, and returns their number. Overwrites the words.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static int Trials<T>(double* cs, ulong* w0, ulong* w1, ulong* w2, double* draws, int count, int* listed)
        where T : struct, ILanes<T>
    {
        // Three loops, because the processor overlaps the turns of a loop only while they are short.
        ulong* decided = stackalloc ulong[Block.BitmapLength];
        double* xs = (double*)w0, levels = (double*)w2;
        for (nint i = 0; i < count; i += T.Count)
            T.Store(Exponential(T.Load(w0 + i)), w0 + i);
        ProposePass<T>(cs, xs, w1, w2, count);
        SqueezePass<T>(cs, xs, levels, draws, count, decided);

        int rejected = 0;
        for (int* i = listed, end = listed + Block.ListUndecided(decided, count, listed); i < end; i++)
        {
            if (levels[*i] >= 1 || !SeriesAccepts(xs[*i], levels[*i]))
                listed[rejected++] = *i;
        }

        return rejected;
    }

    /// <summary>Turns exponentials into candidates, and the third words into the uniforms of the test.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static void ProposePass<T>(double* cs, double* xs, ulong* w1, ulong* w2, nint count)
        where T : struct, ILanes<T>
    {
        for (nint i = 0; i < count; i += T.Count)
        {
            T v = UniformKernel.FromWord(T.Load(w1 + i)), u = UniformKernel.FromWord(T.Load(w2 + i));
            T.Store(Propose(T.Load(cs + i), T.Load(xs + i), v, ref u), xs + i);
            T.Store(u, w2 + i);
        }
    }

    /// <summary>Turns the uniforms into levels, and marks those that the squeeze accepts.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static void SqueezePass<T>(
        double* cs, double* xs, double* levels, double* draws, nint count, ulong* decided)
        where T : struct, ILanes<T>
    {
        uint pending = 0;
        for (nint i = 0; i < count; i += T.Count)
        {
            T x = T.Load(xs + i), level = Level(T.Load(cs + i), x, T.Load(levels + i));
            T.Store(level, levels + i);
            T.Store(x * T.Splat(0.25), draws + i);
            Block.MarkDecided<T>(decided, i, T.LessBits(level, T.Splat(Squeeze)), ref pending);
        }
    }
}
