using System.Numerics;
using System.Runtime.InteropServices;
using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary>The variates of one fill. The index is an element's place in it, for parameters that vary.</summary>
internal interface IVariateSource<T>
{
    T Draw(Slot slot, int index);

    /// <summary>
    /// The same bits as <see cref="Draw"/> at consecutive positions. The length is a multiple of
    /// <see cref="Simd.MaxLanes"/>, and at most <see cref="Bulk.BlockLength"/>.
    /// </summary>
    void DrawBlock(Slot first, int index, Span<T> destination);
}

/// <summary>Cuts a fill into blocks for the kernels, and draws what is left over one by one.</summary>
internal static class Bulk
{
    /// <summary>
    /// Long enough to keep the retry passes' vectors full, short enough to stay in the nearest caches.
    /// </summary>
    public const int BlockLength = 2048;

    public static void Fill<TSource, T>(Random random, scoped TSource source, Span<T> destination, int firstIndex = 0)
        where TSource : IVariateSource<T>, allows ref struct
    {
        ArgumentNullException.ThrowIfNull(random);
        int done = 0;
        if (random is RandomStream stream)
        {
            while (destination.Length - done >= Simd.MaxLanes)
            {
                int length = Math.Min(BlockLength, (destination.Length - done) & -Simd.MaxLanes);
                source.DrawBlock(new Slot(stream, stream.Position), firstIndex + done, destination.Slice(done, length));
                stream.Position += (ulong)length;
                done += length;
            }
        }

        for (; done < destination.Length; done++)
            destination[done] = source.Draw(Slot.Take(random), firstIndex + done);
    }

    public static void FillSingle<TSource>(Random random, scoped TSource source, Span<float> destination)
        where TSource : IVariateSource<double>, allows ref struct
    {
        ArgumentNullException.ThrowIfNull(random);
        Span<double> buffer = stackalloc double[Math.Min(BlockLength, destination.Length)];
        for (int done = 0; done < destination.Length;)
        {
            Span<double> block = buffer[..Math.Min(BlockLength, destination.Length - done)];
            Fill(random, source, block, done);
            Narrow(block, destination[done..]);
            done += block.Length;
        }
    }

    /// <summary>Draws a block one by one, for a source without a kernel.</summary>
    public static void DrawEach<TSource, T>(scoped TSource source, Slot first, int index, Span<T> destination)
        where TSource : IVariateSource<T>, allows ref struct
    {
        for (int i = 0; i < destination.Length; i++)
            destination[i] = source.Draw(first + i, index + i);
    }

    /// <summary>
    /// Refuses parameters that the fill would overwrite before reading them. Filling in place is fine, provided that
    /// the source reads a block's parameters before it writes the block.
    /// </summary>
    public static void RequireNoShiftedOverlap(
        ReadOnlySpan<double> parameters, ReadOnlySpan<double> destination,
        [CallerArgumentExpression(nameof(parameters))] string name = "")
    {
        if (parameters.Overlaps(destination, out int offset) && offset != 0)
            throw new ArgumentException($"{name} must be the same span as destination, or not overlap it.", name);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Narrow(ReadOnlySpan<double> source, Span<float> destination)
    {
        ReadOnlySpan<Vector<double>> wide = MemoryMarshal.Cast<double, Vector<double>>(source);
        Span<Vector<float>> narrow = MemoryMarshal.Cast<float, Vector<float>>(destination[..source.Length]);
        for (int i = 0; i < narrow.Length; i++)
            narrow[i] = Vector.Narrow(wide[2 * i], wide[2 * i + 1]);
        for (int i = narrow.Length * Vector<float>.Count; i < source.Length; i++)
            destination[i] = (float)source[i];
    }
}
