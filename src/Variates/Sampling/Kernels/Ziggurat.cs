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
        if (IsInCore(word, out double x))
            return x;

        // Lending a copy lets the caller keep its words in registers.
        TWords copy = words;
        x = Finish(ref copy, word);
        words = copy;
        return x;
    }

    /// <summary>Fills a block with the variates of one component.</summary>
    public static void Fill(Slot first, uint component, Span<double> destination)
    {
        Block.Check(destination);
        fixed (double* values = destination)
            Simd.Run(new ZigguratKernel<TCurve>(first, component, values, destination.Length));
    }

    /// <summary>The probability of accepting x in the wedge of a layer above the first.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static double WedgeAcceptance(ulong layer, double x) =>
        (TCurve.Density(new Lanes1(x)).Value - Heights[layer]) / (Heights[layer + 1] - Heights[layer]);

    /// <summary>The candidates of a vector of words, and the widths of their cores.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Candidate<T>(ulong* words, out T core)
        where T : struct, ILanes<T>
    {
        T.LoadPairs(Edges, words, LayerShift, out T width, out core);
        return TCurve.Place(T.Load(words)) * width;
    }

    /// <summary>Gives the candidate of a word, and whether it is accepted at once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsInCore(ulong word, out double x)
    {
        double* edge = Edges + (word >> LayerShift);
        x = TCurve.Place(word) * edge[0];
        return Math.Abs(x) < edge[1];
    }

    /// <summary>The variate of a position whose head word is known.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static double Finish(Slot slot, uint component, ulong head)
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
        (edges[1], heights[1]) = (TCurve.TailStart, TCurve.Density(new Lanes1(TCurve.TailStart)).Value);
        (edges[0], heights[0]) = (TCurve.LayerArea / heights[1], 0);
        for (int i = 2; i < Layers; i++)
        {
            heights[i] = heights[i - 1] + TCurve.LayerArea / edges[i - 1];
            edges[i] = TCurve.InverseDensity(heights[i]);
        }

        (edges[Layers], heights[Layers]) = (0, 1);
        return edges;
    }
}
