using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary>
/// Poisson counts for a block in which each element has its own mean. One pass inverts the small means. The others are
/// packed densely for a trial of rejection, and those that fail are packed again for the next.
/// </summary>
internal readonly unsafe struct PoissonKernel(Slot first, uint component, double* means, long* counts, int length)
    : IKernel
{
    /// <summary>The greatest mean. The greatest long lies 7e7 standard deviations above it.</summary>
    public const double MaxMean = 9e18;

    /// <summary>The count at a position. This defines the stream.</summary>
    public static long Draw(Slot slot, uint component, double mean) => mean < PoissonInversion.MeanLimit
        ? PoissonInversion.Draw(slot, component, mean)
        : PoissonRejection.Draw(slot, component, mean);

    /// <summary><see cref="Draw"/> for a block.</summary>
    public static void Fill(Slot first, uint component, ReadOnlySpan<double> means, Span<long> destination)
    {
        means = means[..destination.Length];
        Block.Check(means);
        fixed (double* mean = means)
        fixed (long* counts = destination)
            Simd.Run(new PoissonKernel(first, component, mean, counts, destination.Length));
    }

    [MethodImpl(AggressiveOptimization)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        ulong* decided = stackalloc ulong[Block.BitmapLength];
        int* listed = stackalloc int[length + Block.ListSlack];
        new Span<ulong>(decided, Block.BitmapLength).Clear();
        if (AnySmall<T>(means, length))
            Invert<T>(first, component, means, counts, length, decided);
        int open = Block.ListUndecided(decided, length, listed);
        if (open > 0)
            Reject<T>(listed, open, decided);
    }

    [MethodImpl(AggressiveOptimization)]
    private static bool AnySmall<T>(double* means, nint length)
        where T : struct, ILanes<T>
    {
        for (nint i = 0; i < length; i += T.Count)
        {
            if (T.LessBits(T.Load(means + i), T.Splat(PoissonInversion.MeanLimit)) != 0)
                return true;
        }

        return false;
    }

    /// <summary>
    /// Decides the small means, but for the far tail. Other lanes search with a mean of 0, which is quick.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static void Invert<T>(Slot first, uint component, double* means, long* counts, int length, ulong* decided)
        where T : struct, ILanes<T>
    {
        ulong* buffer = stackalloc ulong[length + PhiloxKernels.Slack];
        ulong* heads = PhiloxKernels.Heads<T>(first.Key, first.Position, component, buffer, length);
        T limit = T.Splat(PoissonInversion.MeanLimit), far = T.Splat(PoissonInversion.FarTail);
        uint pending = 0;
        for (nint i = 0; i < length; i += T.Count)
        {
            T mean = T.Load(means + i), u = UniformKernel.FromWord(T.Load(heads + i));
            Block.MarkDecided<T>(decided, i, T.LessBits(mean, limit) & T.LessBits(u, far), ref pending);
            T.Store(PoissonInversion.Search(T.IfLess(mean, limit, mean, T.Splat(0)), T.Min(u, far)), counts + i);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void Reject<T>(int* listed, int undecided, ulong* decided)
        where T : struct, ILanes<T>
    {
        int capacity = (undecided + 3 * Simd.MaxLanes) & -Simd.MaxLanes;
        ulong* arrays = stackalloc ulong[Trials.Arrays * capacity + Simd.MaxLanes];
        var trials = new Trials(Simd.Align(arrays), capacity);
        ulong start = first.Position;
        int open = Gather(trials, listed, undecided);
        for (uint block = 1; open > 0; block++)
        {
            // Leftovers in the unused lanes could be slow subnormals.
            new Span<double>(trials.Means + open, Simd.MaxLanes).Fill(PoissonInversion.MeanLimit);
            PhiloxKernels.Tails<T>(
                first.Key, trials.Positions, block, component, (ulong*)trials.Offsets, (ulong*)trials.Heights, open);
            Propose<T>(trials, open);
            FindExponents<T>(trials, open);
            Test<T>(trials, open, decided);
            trials.Scatter(counts, start, open);
            open = Block.ListUndecided(decided, open, listed);
            trials.Keep(listed, open);
        }
    }

    /// <summary>
    /// Packs the listed elements of large mean and returns their number. The rest lie in the far tail.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private int Gather(Trials trials, int* listed, int count)
    {
        int open = 0;
        for (int j = 0; j < count; j++)
        {
            int i = listed[j];
            double mean = means[i];
            if (mean < PoissonInversion.MeanLimit)
            {
                counts[i] = PoissonInversion.Draw(first + i, component, mean);
                continue;
            }

            trials.Positions[open] = first.Position + (ulong)i;
            trials.Means[open++] = mean;
        }

        return open;
    }

    // A trial is three loops, because the processor overlaps the turns of a loop only while they are short.
    [MethodImpl(AggressiveOptimization)]
    private static void Propose<T>(Trials trials, nint count)
        where T : struct, ILanes<T>
    {
        for (nint j = 0; j < count; j += T.Count)
        {
            T u = UniformKernel.FromWord(T.Load(trials.Offsets + j)) - T.Splat(0.5);
            T.Store(PoissonRejection.Propose(T.Load(trials.Means + j), u, out T hat), trials.Offsets + j);
            T.Store(UniformKernel.FromWord(T.Load(trials.Heights + j)) * hat, trials.Heights + j);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void FindExponents<T>(Trials trials, nint count)
        where T : struct, ILanes<T>
    {
        for (nint j = 0; j < count; j += T.Count)
        {
            T exponent = PoissonRejection.Exponent(T.Load(trials.Means + j), T.Load(trials.Offsets + j));
            T.Store(exponent, trials.Exponents + j);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Test<T>(Trials trials, nint count, ulong* decided)
        where T : struct, ILanes<T>
    {
        uint pending = 0;
        for (nint j = 0; j < count; j += T.Count)
        {
            T mean = T.Load(trials.Means + j), offset = T.Load(trials.Offsets + j);
            T mass = PoissonRejection.Mass(mean, offset, T.Load(trials.Exponents + j));
            Block.MarkDecided<T>(decided, j, T.LessBits(T.Load(trials.Heights + j), mass), ref pending);
            T.Store(PoissonRejection.Count(mean, offset), trials.Offsets + j);
        }
    }

    /// <summary>The open trials, with an array for each of their parts.</summary>
    private readonly struct Trials(ulong* buffer, int capacity)
    {
        public const int Arrays = 5;

        public readonly ulong* Positions = buffer;
        public readonly double* Means = (double*)buffer + capacity;

        /// <summary>In turn a random word, the offset that it proposes, and the count at that offset.</summary>
        public readonly double* Offsets = (double*)buffer + 2 * capacity;

        /// <summary>A random word, then a uniform height under the hat.</summary>
        public readonly double* Heights = (double*)buffer + 3 * capacity;

        public readonly double* Exponents = (double*)buffer + 4 * capacity;

        /// <summary>Stores every proposed count. A later trial overwrites a rejected one.</summary>
        [MethodImpl(AggressiveOptimization)]
        public void Scatter(long* counts, ulong start, nint count)
        {
            Trials self = this;
            for (nint j = 0; j < count; j++)
                counts[self.Positions[j] - start] = ((long*)self.Offsets)[j];
        }

        /// <summary>Moves the listed trials to the front.</summary>
        [MethodImpl(AggressiveOptimization)]
        public void Keep(int* listed, nint count)
        {
            Trials self = this;
            for (nint j = 0; j < count; j++)
            {
                self.Positions[j] = self.Positions[listed[j]];
                self.Means[j] = self.Means[listed[j]];
            }
        }
    }
}
