using System.Runtime.InteropServices;
using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary>
/// The ziggurat of Marsaglia and Tsang (2000, doi:10.18637/jss.v005.i08), with 1024 layers of equal area. A word's
/// top 10 bits pick the layer, and other bits the place in it. A place in the layer's core, under the layer above,
/// is accepted at once; the rest of a layer is its wedge, or in layer 0 stands for the tail.
/// </summary>
internal static unsafe class Ziggurat<TCurve>
    where TCurve : struct, IZigguratCurve
{
    public const int Layers = 1024;
    public const int LayerShift = 54;

    /// <summary>Layer i is Edges[i] wide, and its core Edges[i + 1].</summary>
    public static readonly double* Edges = BuildTables();

    /// <summary>Layer i lies between Heights[i] and Heights[i + 1].</summary>
    public static readonly double* Heights = Edges + Layers + 1;

    /// <summary>The variate of one component of a position.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Draw(Slot slot, uint component)
    {
        ulong word = slot.Head(component);
        return IsInCore(word, out double x) ? x : Finish(slot, component, word);
    }

    /// <summary>A variate from the next words.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        ulong word = words.Next();
        return IsInCore(word, out double x) ? x : Finish(ref words, word);
    }

    /// <summary>Fills a block with the variates of one component.</summary>
    public static void Fill(Slot first, uint component, Span<double> destination)
    {
        Block.Check(destination);
        fixed (double* values = destination)
            Simd.Run(new Kernel(first, component, values, destination.Length));
    }

    /// <summary>The probability of accepting x in the wedge of a layer above the first.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double WedgeAcceptance(ulong layer, double x) =>
        (TCurve.Density(x) - Heights[layer]) / (Heights[layer + 1] - Heights[layer]);

    [MethodImpl(AggressiveInlining)]
    private static bool IsInCore(ulong word, out double x)
    {
        double* edge = Edges + (word >> LayerShift);
        x = TCurve.Place(word) * edge[0];
        return Math.Abs(x) < edge[1];
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static double Finish(Slot slot, uint component, ulong head)
    {
        var words = new Words(slot, component, used: 1);
        return Finish(ref words, head);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static double Finish<TWords>(ref TWords words, ulong word)
        where TWords : struct, IWords
    {
        for (; ; word = words.Next())
        {
            if (IsInCore(word, out double x))
                return x;
            ulong layer = word >> LayerShift;
            if (layer == 0)
                return Math.CopySign(TCurve.Tail(ref words), x);
            if (words.Uniform() < WedgeAcceptance(layer, x))
                return x;
        }
    }

    private static double* BuildTables()
    {
        // Native memory never moves, and the tables live as long as the process.
        double* edges = (double*)NativeMemory.AlignedAlloc(2 * (Layers + 1) * sizeof(double), 64);
        double* heights = edges + Layers + 1;
        (edges[1], heights[1]) = (TCurve.TailStart, TCurve.Density(TCurve.TailStart));
        (edges[0], heights[0]) = (TCurve.LayerArea / heights[1], 0);
        for (int i = 2; i < Layers; i++)
        {
            heights[i] = heights[i - 1] + TCurve.LayerArea / edges[i - 1];
            edges[i] = TCurve.InverseDensity(heights[i]);
        }

        (edges[Layers], heights[Layers]) = (0, 1);
        return edges;
    }

    private readonly struct Kernel(Slot first, uint component, double* values, int count) : IKernel
    {
        [MethodImpl(AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            ulong* buffer = stackalloc ulong[count + PhiloxKernels.Slack];
            ulong* decided = stackalloc ulong[Block.BitmapLength];
            int* indices = stackalloc int[count + Block.ListSlack];
            ulong* words = PhiloxKernels.Heads<T>(first.Key, first.Position, component, buffer, count);
            CorePass<T>(words, values, count, decided);
            for (int* i = indices, end = indices + Block.ListUndecided(decided, count, indices); i < end; i++)
                values[*i] = Finish(first + *i, component, words[*i]);
        }

        [MethodImpl(AggressiveOptimization)]
        private static void CorePass<T>(ulong* words, double* values, nint count, ulong* decided)
            where T : struct, ILanes<T>
        {
            double* edges = Edges;
            uint pending = 0;
            for (nint i = 0; i < count; i += T.Count)
            {
                T.LoadPairs(edges, words + i, LayerShift, out T width, out T core);
                T x = TCurve.Place(T.Load(words + i)) * width;
                T.Store(x, values + i);
                Block.MarkDecided<T>(decided, i, T.LessBits(T.Abs(x), core), ref pending);
            }
        }
    }
}
