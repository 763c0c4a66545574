using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary>
/// Exact rejection for a fixed unimodal density on x &gt; 0, under a staircase of cells of equal area and an
/// exponential tail, after Ahrens (1995, Computing 54, 127–146). A word's top 12 bits pick the cell, the next 42 the
/// place in it, and the last 10 lead the acceptance uniform. Those 10 nearly always decide without the density.
/// </summary>
/// <remarks>
/// The low 10 bits of a cell's left edge are also its squeeze, so one load of two edges fetches all that a lane needs.
/// The edges are exactly the stored numbers, and a cell's hat is its area over its width, so this costs no accuracy.
/// </remarks>
internal sealed unsafe class CellTable
{
    public const int Cells = 4096;

    /// <summary>The hat's area over one cell. It leaves a few cells to spare, which reject.</summary>
    public const double Area = 1.0 / 4080;

    public const double ExpectedTrials = Cells * Area;

    private const int CellShift = 52;
    private const int Levels = 1024;
    private const ulong LevelMask = Levels - 1;
    private const ulong PlaceMask = LaneMath.MantissaMask & ~LevelMask;
    private const ulong OneAndHalfAPlace = LaneMath.OneBits | (Levels / 2);

    // Hats are this much higher and squeezes lower, which far outweighs rounding and the change to the edges' low bits.
    private const double Margin = 1 + 1e-6;

    private readonly Func<double, double> _density;
    private readonly double[] _edges = new double[Cells + 1];

    /// <param name="density">The density, in reproducible arithmetic.</param>
    /// <param name="mode">Where it peaks.</param>
    /// <param name="tailRate">A β such that density(x)·e^(βx) decreases from <see cref="TailStart"/> on.</param>
    public CellTable(Func<double, double> density, double mode, double tailRate)
    {
        _density = density;
        TailRate = tailRate;
        List<(double X, double Height)> points = [(mode, density(mode))];
        while (points[^1].X > 0)
            Step(-1);
        points.Reverse();
        while (points[^1].Height * Margin > Area * tailRate)
            Step(1);

        TailCell = points.Count - 1;
        for (int i = 0; i < TailCell; i++)
        {
            double least = Math.Min(points[i].Height, points[i + 1].Height) / Margin;
            _edges[i] = WithSqueeze(points[i].X, least * (points[i + 1].X - points[i].X) / Area);
        }

        _edges.AsSpan(TailCell).Fill(WithSqueeze(points[^1].X, 0));

        void Step(int direction)
        {
            double x = Math.Max(0, points[^1].X + direction * Area / (points[^1].Height * Margin));
            points.Add((x, density(x)));
        }
    }

    /// <summary>The cell that stands for the tail. Those after it are spare.</summary>
    public int TailCell { get; }

    public double TailRate { get; }

    public double TailStart => _edges[TailCell];

    /// <summary>A cell's ends, and the share of its hat that is accepted without the density.</summary>
    public (double Left, double Right, double Squeeze) Cell(int i) =>
        (_edges[i], _edges[i + 1], (double)(BitConverter.DoubleToUInt64Bits(_edges[i]) & LevelMask) / Levels);

    /// <summary>The variate of a position, from component 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Draw(Slot slot)
    {
        ulong head = slot.Head(0);
        return IsUnderSqueeze(head, out double x) ? x : Finish(slot, head);
    }

    /// <summary>The same variate, with its work counted.</summary>
    public double Draw(Slot slot, DrawCounter counter)
    {
        var words = new Counted<Words>(new Words(slot, 0), counter);
        return Finish(ref words, words.Next());
    }

    /// <summary>Fills a block with the variates of consecutive positions.</summary>
    public void Fill(Slot first, Span<double> destination)
    {
        Block.Check(destination);
        fixed (double* values = destination)
            Simd.Run(new Kernel(this, first, values, destination.Length));
    }

    private static double WithSqueeze(double edge, double share) =>
        BitConverter.UInt64BitsToDouble((BitConverter.DoubleToUInt64Bits(edge) & ~LevelMask) | (uint)(share * Levels));

    [MethodImpl(AggressiveInlining)]
    private bool IsUnderSqueeze(ulong word, out double x)
    {
        int cell = (int)(word >> CellShift);
        double left = _edges[cell], place = BitConverter.UInt64BitsToDouble((word & PlaceMask) | OneAndHalfAPlace) - 1;
        x = Math.FusedMultiplyAdd(place, _edges[cell + 1] - left, left);
        return (word & LevelMask) < (BitConverter.DoubleToUInt64Bits(left) & LevelMask);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private double Finish(Slot slot, ulong head)
    {
        var words = new Words(slot, 0, used: 1);
        return Finish(ref words, head);
    }

    [MethodImpl(AggressiveOptimization)]
    private double Finish<TWords>(ref TWords words, ulong word)
        where TWords : struct, IWords
    {
        for (; ; word = words.Next())
        {
            words.CountTrial();
            if (IsUnderSqueeze(word, out double x))
                return x;
            int cell = (int)(word >> CellShift);
            if (cell > TailCell)
                continue;

            double level = ((word & LevelMask) + words.Uniform()) / Levels, hat;
            if (cell < TailCell)
            {
                hat = Area / (_edges[cell + 1] - _edges[cell]);
            }
            else
            {
                double excess = words.Exponential();
                x = TailStart + excess / TailRate;
                hat = Area * TailRate * ReproducibleMath.Exp(-excess);
            }

            if (level * hat < _density(x))
                return x;
        }
    }

    /// <summary>Applies the squeeze to a block. About one position in 200 is left, too few for a vector pass.</summary>
    internal readonly struct Kernel(CellTable table, Slot first, double* values, int count) : IKernel
    {
        [MethodImpl(AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            ulong* buffer = stackalloc ulong[count + PhiloxKernels.Slack];
            ulong* decided = stackalloc ulong[Block.BitmapLength];
            int* listed = stackalloc int[count + Block.ListSlack];
            ulong* heads = PhiloxKernels.Heads<T>(first.Key, first.Position, 0, buffer, count);
            fixed (double* edges = table._edges)
                SqueezePass<T>(edges, heads, values, count, decided);
            for (int* i = listed, end = listed + Block.ListUndecided(decided, count, listed); i < end; i++)
                values[*i] = table.Finish(first + *i, heads[*i]);
        }

        [MethodImpl(AggressiveOptimization)]
        private static void SqueezePass<T>(double* edges, ulong* words, double* values, nint count, ulong* decided)
            where T : struct, ILanes<T>
        {
            uint pending = 0;
            T one = T.Splat(1), levelMask = T.SplatBits(LevelMask);
            for (nint i = 0; i < count; i += T.Count)
            {
                T.LoadPairs(edges, words + i, CellShift, out T left, out T right);
                T word = T.Load(words + i);
                T place = T.AndOr(word, T.SplatBits(PlaceMask), T.SplatBits(OneAndHalfAPlace)) - one;
                T.Store(T.Fma(place, right - left, left), values + i);
                uint accepted = T.LessBits(T.AndOr(word, levelMask, one), T.AndOr(left, levelMask, one));
                Block.MarkDecided<T>(decided, i, accepted, ref pending);
            }
        }
    }
}
