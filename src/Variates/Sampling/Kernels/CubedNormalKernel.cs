using Variates.Numerics;
using Variates.Streams;
using static Variates.Numerics.LaneMath;
using static Variates.Sampling.CubedNormal;
using NormalZiggurat = Variates.Sampling.Ziggurat<Variates.Sampling.NormalCurve>;

namespace Variates.Sampling;

/// <summary>
/// <see cref="CubedNormal"/> for a block. A fast pass without branches decides most positions. The others are packed
/// densely and given the full test as vectors too; those it rejects go round again with their next word.
/// </summary>
/// <param name="first">The block's first position.</param>
/// <param name="component">The component to draw.</param>
/// <param name="d">The d of every element, if <paramref name="eachD"/> is null.</param>
/// <param name="eachD">The d of each element, or null.</param>
/// <param name="values">The destination.</param>
/// <param name="count">The block's length.</param>
internal readonly unsafe struct CubedNormalKernel(
    Slot first, uint component, double d, double* eachD, double* values, int count) : IKernel
{
    [MethodImpl(AggressiveOptimization)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        ulong* buffer = stackalloc ulong[6 * Block.Capacity];
        ulong* decided = stackalloc ulong[Block.BitmapLength];
        int* undecided = stackalloc int[Block.Capacity];
        ulong* words = PhiloxKernels.Heads<T>(first.Key, first.Position, component, buffer, count);
        FastPass<T>(words, d, eachD, values, count, decided);
        int open = Block.ListUndecided(decided, count, undecided);
        if (open == 0)
            return;

        var attempts = new Attempts(Simd.Align(buffer + Block.Capacity), open + Simd.MaxLanes & -Simd.MaxLanes, words);
        for (int j = 0; j < open; j++)
        {
            int i = undecided[j];
            attempts.Set(j, first.Position + (ulong)i, words[i], eachD == null ? d : eachD[i]);
        }

        for (uint block = 1; open > 0; block++)
        {
            PhiloxKernels.Tails<T>(first.Key, attempts.Positions, block, component, attempts.Rests, attempts.Nexts, open);
            attempts.Pad(open);
            open = RetryPass<T>(attempts, open, block);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void FastPass<T>(ulong* words, double sharedD, double* eachD, double* values, nint count, ulong* decided)
        where T : struct, ILanes<T>
    {
        double* edges = NormalZiggurat.Edges;
        T d = T.Splat(sharedD), c = Spread(d), squeeze = T.Splat(SqueezeFactor) * d;
        bool huge = sharedD > HugeD;
        uint pending = 0;
        for (nint i = 0; i < count; i += T.Count)
        {
            if (eachD != null)
            {
                d = T.Load(eachD + i);
                c = Spread(d);
                squeeze = T.Splat(SqueezeFactor) * d;
                huge = T.LessBits(T.Splat(HugeD), d) != 0;
            }

            T word = T.Load(words + i);
            T.LoadPairs(edges, words + i, NormalZiggurat.LayerShift, out T width, out T core);
            T x = Place(word) * width, t = c * x, v = T.Splat(1) + t;
            T value = PlainCube(d, v);
            if (huge)
                value = T.IfLess(T.Splat(HugeD), d, HugeCube(d, t), value);
            T.Store(value, values + i);
            Block.MarkDecided<T>(decided, i, SureLanes(word, x, core, squeeze, v), ref pending);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static uint SureLanes<T>(T word, T x, T core, T squeeze, T v)
        where T : struct, ILanes<T>
    {
        T square = x * x;
        T bound = FromInteger(word & T.SplatBits(LeadingMask)) * squeeze * T.Min(T.Splat(1), v);
        return T.LessBits(T.Abs(x), core) & T.LessBits(square * square, bound);
    }

    /// <summary>Tests the open attempts, keeps the rejected ones with their next words, and returns their number.</summary>
    [MethodImpl(AggressiveOptimization)]
    private int RetryPass<T>(Attempts attempts, int open, uint block)
        where T : struct, ILanes<T>
    {
        double* candidates = stackalloc double[Simd.MaxLanes];
        int kept = 0;
        for (int start = 0; start < open; start += T.Count)
        {
            uint accepted = FullTest<T>(attempts, start, candidates, out uint inTail);
            for (int lane = 0; lane < Math.Min(T.Count, open - start); lane++)
            {
                int j = start + lane, i = (int)(attempts.Positions[j] - first.Position);
                values[i] = candidates[lane];
                if ((inTail >> lane & 1) != 0)
                {
                    double d = attempts.Ds[j];
                    values[i] = Finish(first + i, component, block - 1, attempts.Words[j], d, Spread(new Lanes1(d)).Value);
                    continue;
                }

                attempts.Set(kept, attempts.Positions[j], attempts.Nexts[j], attempts.Ds[j]);
                kept += (int)(~accepted >> lane & 1);
            }
        }

        return kept;
    }

    /// <summary>Returns the lanes that accept. Those in the normal's tail are left to scalar code.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static uint FullTest<T>(in Attempts attempts, int j, double* candidates, out uint inTail)
        where T : struct, ILanes<T>
    {
        T word = T.Load(attempts.Words + j), d = T.Load(attempts.Ds + j);
        T.LoadPairs(NormalZiggurat.Edges, attempts.Words + j, NormalZiggurat.LayerShift, out T width, out T core);
        T x = Place(word) * width, t = Spread(d) * x, v = T.Splat(1) + t;
        T.Store(T.IfLess(T.Splat(HugeD), d, HugeCube(d, t), PlainCube(d, v)), candidates);
        inTail = ~T.LessBits(T.Abs(x), core) & T.LessBits(T.Splat(NormalCurve.TailStart), width);

        T u = (T.Splat(255) - FromInteger(word & T.SplatBits(LeadingMask)) + UniformKernel.FromWord(T.Load(attempts.Rests + j)))
            * T.Splat(1.0 / 256);
        T probability = Wedge(attempts.Words + j, x, core) * Acceptance(d, x, t);
        return SureLanes(word, x, core, T.Splat(SqueezeFactor) * d, v)
            | (T.LessBits(T.Splat(-1), t) & T.LessBits(u, probability));
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static T Wedge<T>(ulong* words, T x, T core)
        where T : struct, ILanes<T>
    {
        T.LoadPairs(NormalZiggurat.Heights, words, NormalZiggurat.LayerShift, out T bottom, out T top);
        return T.IfLess(T.Abs(x), core, T.Splat(1), (ExpInRange(T.Splat(-0.5) * x * x) - bottom) / (top - bottom));
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static T Acceptance<T>(T d, T x, T t)
        where T : struct, ILanes<T>
    {
        T closed = LogAcceptanceClosed(d, t, LogOfNormal(T.Splat(1) + t));
        return ExpInRange(T.IfLess(T.Abs(t), T.Splat(SeriesLimit), LogAcceptanceSeries(x, t), closed));
    }

    /// <summary>The open attempts, one array for each of their parts.</summary>
    private readonly struct Attempts(ulong* buffer, int capacity, ulong* spare)
    {
        public ulong* Positions { get; } = buffer;

        public ulong* Words { get; } = buffer + capacity;

        public double* Ds { get; } = (double*)buffer + 2 * capacity;

        /// <summary>The words that complete the acceptance uniforms.</summary>
        public ulong* Rests { get; } = buffer + 3 * capacity;

        /// <summary>The words of the following attempts.</summary>
        public ulong* Nexts { get; } = spare;

        [MethodImpl(AggressiveInlining)]
        public void Set(int j, ulong position, ulong word, double d)
        {
            Positions[j] = position;
            Words[j] = word;
            Ds[j] = d;
        }

        /// <summary>Keeps the unused lanes of the last vector away from subnormals, which can be slow.</summary>
        [MethodImpl(AggressiveInlining)]
        public void Pad(int open) => new Span<double>(Ds + open, -open & (Simd.MaxLanes - 1)).Fill(1);
    }
}
