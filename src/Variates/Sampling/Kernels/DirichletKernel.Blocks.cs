using System.Numerics;
using Variates.Numerics;
using Variates.Streams;
using Exponentials = Variates.Sampling.Ziggurat<Variates.Sampling.ExponentialCurve>;

namespace Variates.Sampling;

// The same bits for a block of rows. A column, which is one part of every row, is a block of the gamma kernel.
internal sealed unsafe partial class DirichletKernel
{
    private const int FewestRows = 64;
    private const int MostRows = 1024;

    /// <summary>Fills whole rows, one position each.</summary>
    public void Fill<TOut>(Random random, bool log, Span<TOut> destination)
        where TOut : unmanaged, INumberBase<TOut>
    {
        ArgumentNullException.ThrowIfNull(random);
        int dimension = _parts.Length, blockRows = Math.Clamp(KeptValues / dimension, FewestRows, MostRows);
        while (random is RandomStream stream && destination.Length / dimension >= Simd.MaxLanes)
        {
            int rows = Math.Min(blockRows, destination.Length / dimension) & -Simd.MaxLanes;
            fixed (TOut* block = destination)
                DrawBlock(new Slot(stream, stream.Position), log, rows, block);
            stream.Position += (ulong)rows;
            destination = destination[(rows * dimension)..];
        }

        for (; !destination.IsEmpty; destination = destination[dimension..])
            Draw(Slot.Take(random), log, destination[..dimension]);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Scatter<TOut>(double* column, int rows, TOut* destination, nint stride)
        where TOut : unmanaged, INumberBase<TOut>
    {
        for (double* end = column + rows; column < end; column += 2, destination += 2 * stride)
        {
            destination[0] = TOut.CreateTruncating(column[0]);
            destination[stride] = TOut.CreateTruncating(column[1]);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void DrawBlock<TOut>(Slot first, bool log, int rows, TOut* destination)
        where TOut : unmanaged, INumberBase<TOut>
    {
        // One more column than is kept serves, in turn, all the parts that are drawn again.
        int kept = Math.Min(_parts.Length, KeptValues / rows);
        double* buffer = stackalloc double[(Rows.Arrays + kept + 1) * rows + Simd.MaxLanes];
        var block = new Rows(Simd.Align(buffer), rows);
        double* columns = block.Least + Rows.Arrays * rows;
        block.Span(block.Least).Fill(_allBoosted ? double.PositiveInfinity : 0);
        block.Span(block.Greatest).Clear();
        block.Span(block.Rest).Clear();
        block.Span(block.GreatestLog).Fill(double.NegativeInfinity);

        for (int i = 0; _allBoosted && i < _parts.Length; i++)
        {
            if (!_parts[i].IsBoosted)
                continue;
            Span<double> column = block.Span(columns + Math.Min(i, kept) * rows);
            Exponentials.Fill(first, 2 * (uint)i + 1, column);
            Simd.Zip(new LeastPenalty(_parts[i].Weight), block.Span(block.Least), column);
        }

        for (int i = 0; i < _parts.Length; i++)
            FillPart(first, i, log, block, columns + Math.Min(i, kept) * rows, _allBoosted && i < kept);

        // The totals move out of the sums, which parts drawn again will disturb.
        block.Span(block.Rest).CopyTo(block.Span(block.Total));
        if (log)
            Simd.Zip(default(LogExcess), block.Span(block.Total), block.Span(block.Greatest));
        else
            Simd.Zip(default(Sum), block.Span(block.Total), block.Span(block.Greatest));

        for (int i = 0; i < _parts.Length; i++)
        {
            double* column = columns + Math.Min(i, kept) * rows;
            if (i >= kept)
                FillPart(first, i, log, block, column, hasExponentials: false);
            Simd.Run(new NormaliseKernel(block, column, log));
            Scatter(column, rows, destination + i, _parts.Length);
        }
    }

    /// <summary>
    /// <see cref="DrawPart"/> for a column, whose sizes join the sums. It may hold the part's E already.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private void FillPart(Slot first, int i, bool log, Rows block, double* column, bool hasExponentials)
    {
        ref readonly Part part = ref _parts[i];
        if (part.IsZero)
        {
            block.Span(column).Fill(log ? double.NegativeInfinity : 0);
            return;
        }

        part.Gamma.FillUnboosted(first, 2 * (uint)i, block.Span(block.Gammas));
        if (part.IsBoosted && !hasExponentials)
            Exponentials.Fill(first, 2 * (uint)i + 1, block.Span(column));
        Simd.Run(new SizeKernel(_sizing, part.Weight, block, column, log));
        if (log)
            Simd.Run(new LogKernel(_sizing, block, column));
    }

    /// <summary>The working arrays of a block, each with an element for every row.</summary>
    private readonly struct Rows(double* start, int count)
    {
        public const int Arrays = 6;

        public int Count => count;

        public double* Least => start;

        public double* Greatest => start + count;

        public double* Rest => start + 2 * count;

        public double* GreatestLog => start + 3 * count;

        public double* Total => start + 4 * count;

        public double* Gammas => start + 5 * count;

        public Span<double> Span(double* array) => new(array, count);
    }

    private readonly struct LeastPenalty(double weight) : ILaneOperator
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x, T y)
            where T : struct, ILanes<T> => T.Min(x, y * T.Splat(weight));
    }

    private readonly struct Sum : ILaneOperator
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x, T y)
            where T : struct, ILanes<T> => x + y;
    }

    /// <summary>
    /// Adds a part's sizes to the sums. Leaves them in the column, or for logarithms leaves the tilts.
    /// </summary>
    private readonly struct SizeKernel(Sizing sizing, double weight, Rows block, double* column, bool log) : IKernel
    {
        [MethodImpl(NoInlining | AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            double* gammas = block.Gammas, least = block.Least, greatests = block.Greatest, rests = block.Rest;
            for (nint i = 0; i < block.Count; i += T.Count)
            {
                T tilt = T.Splat(0), size;
                if (weight > 0)
                {
                    tilt = sizing.Tilt(T.Load(column + i) * T.Splat(weight), T.Load(least + i));
                    size = sizing.Boosted(T.Load(gammas + i), tilt);
                }
                else
                {
                    size = sizing.Plain(T.Load(gammas + i));
                }

                T greatest = T.Load(greatests + i), rest = T.Load(rests + i);
                Accumulate(size, ref greatest, ref rest);
                T.Store(greatest, greatests + i);
                T.Store(rest, rests + i);
                T.Store(log ? tilt : size, column + i);
            }
        }
    }

    /// <summary>Turns a column of tilts into logarithms, and notes the greatest of each row.</summary>
    private readonly struct LogKernel(Sizing sizing, Rows block, double* column) : IKernel
    {
        [MethodImpl(NoInlining | AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            double* gammas = block.Gammas, greatest = block.GreatestLog;
            for (nint i = 0; i < block.Count; i += T.Count)
            {
                T value = sizing.Log(T.Load(gammas + i), T.Load(column + i));
                T.Store(T.Max(T.Load(greatest + i), value), greatest + i);
                T.Store(value, column + i);
            }
        }
    }

    private readonly struct NormaliseKernel(Rows block, double* column, bool log) : IKernel
    {
        [MethodImpl(NoInlining | AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            double* totals = block.Total, greatest = block.GreatestLog;
            for (nint i = 0; i < block.Count; i += T.Count)
            {
                T value = T.Load(column + i), total = T.Load(totals + i);
                T.Store(log ? value - T.Load(greatest + i) - total : value / total, column + i);
            }
        }
    }
}
