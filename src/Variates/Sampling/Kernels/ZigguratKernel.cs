using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary><see cref="Ziggurat{TCurve}"/> for a block: the cores first, then the wedges, packed densely.</summary>
internal readonly unsafe struct ZigguratKernel<TCurve>(Slot first, uint component, double* values, int count) : IKernel
    where TCurve : struct, IZigguratCurve
{
    private const int LayerShift = Ziggurat<TCurve>.LayerShift;

    [MethodImpl(AggressiveOptimization)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        ulong* buffer = stackalloc ulong[count + PhiloxKernels.Slack];
        ulong* decided = stackalloc ulong[Block.BitmapLength];
        int* listed = stackalloc int[count + Block.ListSlack];
        ulong* heads = PhiloxKernels.Heads<T>(first.Key, first.Position, component, buffer, count);
        CorePass<T>(heads, values, count, decided);
        int open = Block.ListUndecided(decided, count, listed);
        if (open <= Block.ScalarLimit)
        {
            for (int* i = listed; i < listed + open; i++)
                values[*i] = Ziggurat<TCurve>.Finish(first + *i, component, heads[*i]);
            return;
        }

        int capacity = open + 2 * Simd.MaxLanes;
        ulong* positions = stackalloc ulong[4 * capacity];
        ulong* words = positions + capacity, uniforms = words + capacity, nexts = uniforms + capacity;
        for (int j = 0; j < open; j++)
        {
            positions[j] = first.Position + (ulong)listed[j];
            words[j] = heads[listed[j]];
        }

        PhiloxKernels.Tails<T>(first.Key, positions, 1, component, uniforms, nexts, open);
        WedgePass<T>(words, uniforms, open, decided);
        for (int* j = listed, end = listed + Block.ListUndecided(decided, open, listed); j < end; j++)
        {
            int i = (int)(positions[*j] - first.Position);
            bool inTail = words[*j] >> LayerShift == 0;
            if (inTail || !Ziggurat<TCurve>.IsInCore(nexts[*j], out values[i]))
                values[i] = Ziggurat<TCurve>.Finish(first + i, component, words[*j]);
        }
    }

    /// <summary>Stores every candidate, and marks those in a core.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void CorePass<T>(ulong* words, double* values, nint count, ulong* decided)
        where T : struct, ILanes<T>
    {
        uint pending = 0;
        for (nint i = 0; i < count; i += T.Count)
        {
            T x = Ziggurat<TCurve>.Candidate(words + i, out T core);
            T.Store(x, values + i);
            Block.FetchNext(values + i);
            Block.MarkDecided<T>(decided, i, T.LessBits(T.Abs(x), core), ref pending);
        }
    }

    /// <summary>Marks the candidates that their wedge accepts.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void WedgePass<T>(ulong* words, ulong* uniforms, nint count, ulong* decided)
        where T : struct, ILanes<T>
    {
        uint pending = 0;
        for (nint j = 0; j < count; j += T.Count)
        {
            T.LoadPairs(Ziggurat<TCurve>.Heights, words + j, LayerShift, out T bottom, out T top);
            T acceptance = (TCurve.Density(Ziggurat<TCurve>.Candidate<T>(words + j, out _)) - bottom) / (top - bottom);
            uint accepted = T.LessBits(UniformKernel.FromWord(T.Load(uniforms + j)), acceptance);
            Block.MarkDecided<T>(decided, j, accepted & T.LessBits(T.Splat(0), bottom), ref pending);
        }
    }
}
