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
        ulong* buffer = stackalloc ulong[count + PhiloxKernels.Slack];
        ulong* decided = stackalloc ulong[Block.BitmapLength];
        int* listed = stackalloc int[count + Block.ListSlack];
        ulong* heads = PhiloxKernels.Heads<T>(first.Key, first.Position, component, buffer, count);
        FastPass<T>(heads, d, eachD, values, count, decided);
        int open = Block.ListUndecided(decided, count, listed);

        int capacity = (open + 3 * Simd.MaxLanes) & -Simd.MaxLanes;
        ulong* arrays = stackalloc ulong[Attempts.Arrays * capacity + Simd.MaxLanes];
        var attempts = new Attempts(Simd.Align(arrays), capacity, eachD != null);
        for (int j = 0; j < open; j++)
        {
            attempts.Positions[j] = first.Position + (ulong)listed[j];
            attempts.Words[j] = heads[listed[j]];
            if (eachD != null)
                attempts.Ds[j] = eachD[listed[j]];
        }

        uint block = 1;
        for (; open > Block.ScalarLimit; block++)
            open = RetryRound<T>(attempts, open, block, decided, listed);
        for (int j = 0; j < open; j++)
            FinishInScalar(attempts, j, block);
    }

    /// <summary>
    /// Gives the open attempts the full test and their successors the fast pass. Returns how many stay open.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private int RetryRound<T>(in Attempts attempts, int open, uint block, ulong* decided, int* listed)
        where T : struct, ILanes<T>
    {
        attempts.Pad(open);
        PhiloxKernels.Tails<T>(first.Key, attempts.Positions, block, component, attempts.Rests, attempts.Nexts, open);
        bool anyInTail = Propose<T>(attempts, d, open);
        FullTest<T>(attempts, open, decided);
        if (anyInTail)
            FinishTails(attempts, open, block, decided);

        int rejected = Block.ListUndecided(decided, open, listed);
        attempts.Keep(listed, rejected, attempts.Nexts);
        FastPass<T>(attempts.Words, d, attempts.Ds, attempts.Values, rejected, decided);
        ulong start = first.Position;
        for (int j = 0; j < rejected; j++)
            values[attempts.Positions[j] - start] = attempts.Values[j];

        open = Block.ListUndecided(decided, rejected, listed);
        attempts.Keep(listed, open, attempts.Words);
        return open;
    }

    /// <summary>Stores every candidate, and marks those that the leading bits of q accept.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void FastPass<T>(
        ulong* words, double sharedD, double* eachD, double* values, nint count, ulong* decided)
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
            T x = Place(word) * width, t = c * x, v = T.Splat(1) + t, square = x * x;
            T value = PlainCube(d, v);
            if (huge)
                value = T.IfLess(T.Splat(HugeD), d, HugeCube(d, t), value);
            T.Store(value, values + i);
            Block.FetchNext(values + i);

            T bound = Leading(word) * squeeze * T.Min(v, T.Splat(1));
            Block.MarkDecided<T>(
                decided, i, T.LessBits(T.Abs(x), core) & T.LessBits(square * square, bound), ref pending);
        }
    }

    /// <summary>
    /// Stores each attempt's x and Q, and returns whether any lies in the normal's tail. It is a loop apart from the
    /// test, because the processor overlaps the turns of a loop only while they are short.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static bool Propose<T>(Attempts attempts, double sharedD, nint count)
        where T : struct, ILanes<T>
    {
        T d = T.Splat(sharedD), c = Spread(d);
        uint inTail = 0;
        for (nint j = 0; j < count; j += T.Count)
        {
            if (attempts.Ds != null)
            {
                d = T.Load(attempts.Ds + j);
                c = Spread(d);
            }

            T.LoadPairs(NormalZiggurat.Edges, attempts.Words + j, NormalZiggurat.LayerShift, out T width, out T core);
            T x = Place(T.Load(attempts.Words + j)) * width, t = c * x, v = T.Splat(1) + t;
            T q = LogAcceptanceClosed(d, v, LogOfNormal(v));
            if (T.LessBits(T.Splat(HugeD), d) != 0)
                q = T.IfLess(T.Splat(HugeD), d, LogAcceptanceSeries(x, t), q);

            // No uniform is as small as e^−700, so that rejects a cube which is not positive.
            T.Store(T.IfLess(T.Splat(0), v, q, T.Splat(-700)), attempts.LogAcceptances + j);
            T.Store(T.IfLess(T.Abs(x), core, T.Splat(-1), T.Abs(x)), attempts.Values + j);
            inTail |= ~T.LessBits(T.Abs(x), T.Splat(NormalCurve.TailStart));
        }

        return (inTail & ((1u << T.Count) - 1)) != 0;
    }

    /// <summary>Marks the attempts that accept. Their candidates are in the destination already.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void FullTest<T>(Attempts attempts, nint count, ulong* decided)
        where T : struct, ILanes<T>
    {
        uint pending = 0;
        for (nint j = 0; j < count; j += T.Count)
        {
            T x = T.Load(attempts.Values + j);
            T.LoadPairs(NormalZiggurat.Heights, attempts.Words + j, NormalZiggurat.LayerShift, out T bottom, out T top);
            T wedge = T.IfLess(x, T.Splat(0), T.Splat(1), (NormalCurve.Density(x) - bottom) / (top - bottom));
            T u =
                T.Splat(255) - Leading(T.Load(attempts.Words + j)) + UniformKernel.FromWord(T.Load(attempts.Rests + j));
            T probability = wedge * ExpInRange(T.Load(attempts.LogAcceptances + j));
            Block.MarkDecided<T>(decided, j, T.LessBits(u * T.Splat(1.0 / 256), probability), ref pending);
        }
    }

    private void FinishTails(in Attempts attempts, int open, uint block, ulong* decided)
    {
        for (int j = 0; j < open; j++)
        {
            if (attempts.Values[j] >= NormalCurve.TailStart)
            {
                FinishInScalar(attempts, j, block);
                decided[j / 64] |= 1UL << j;
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void FinishInScalar(in Attempts attempts, int j, uint block)
    {
        int i = (int)(attempts.Positions[j] - first.Position);
        var itsD = new Lanes1(eachD == null ? d : eachD[i]);
        values[i] = Finish(first + i, component, block - 1, attempts.Words[j], itsD.Value, Spread(itsD).Value);
    }

    /// <summary>The open attempts, with an array for each of their parts.</summary>
    private readonly struct Attempts
    {
        public const int Arrays = 7;

        public readonly ulong* Positions;
        public readonly ulong* Words;

        /// <summary>The words that complete the acceptance uniforms.</summary>
        public readonly ulong* Rests;

        /// <summary>The words of the attempts that would follow.</summary>
        public readonly ulong* Nexts;

        public readonly double* LogAcceptances;

        /// <summary>For the full test, |x| outside the core and −1 in it. For the fast pass, the candidates.</summary>
        public readonly double* Values;

        /// <summary>Null if all share one d.</summary>
        public readonly double* Ds;

        [MethodImpl(AggressiveInlining)]
        public Attempts(ulong* buffer, int capacity, bool varying)
        {
            Positions = buffer;
            Words = buffer + capacity;
            Rests = buffer + 2 * capacity;
            Nexts = buffer + 3 * capacity;
            LogAcceptances = (double*)buffer + 4 * capacity;
            Values = (double*)buffer + 5 * capacity;
            Ds = varying ? (double*)buffer + 6 * capacity : null;
        }

        /// <summary>Moves the listed attempts to the front, taking their words from the given array.</summary>
        [MethodImpl(AggressiveOptimization)]
        public void Keep(int* listed, int count, ulong* words)
        {
            Attempts self = this;
            for (nint j = 0; j < count; j++)
            {
                nint from = listed[j];
                self.Positions[j] = self.Positions[from];
                self.Words[j] = words[from];
                if (self.Ds != null)
                    self.Ds[j] = self.Ds[from];
            }
        }

        /// <summary>
        /// Gives the unused lanes of the last vector a plain d, since leftovers could be slow subnormals.
        /// </summary>
        [MethodImpl(AggressiveInlining)]
        public void Pad(int open)
        {
            for (int j = open; Ds != null && j < open + Simd.MaxLanes; j++)
                Ds[j] = 1;
        }
    }
}
