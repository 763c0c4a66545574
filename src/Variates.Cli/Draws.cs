using Variates.Cli.Files;

namespace Variates.Cli;

/// <summary>A sampler's output on its way to a file, whatever the type of its values.</summary>
internal abstract class Draws
{
    /// <summary>Writes the next <paramref name="count"/> variates, in constant memory.</summary>
    public abstract void Write(RandomStream random, ulong count, OutputFormat format, Stream stream);
}

/// <summary>The values that <paramref name="fill"/> gives, as a column called <paramref name="column"/>.</summary>
internal sealed class Draws<T>(string column, Action<Random, Span<T>> fill) : Draws
    where T : unmanaged, IUtf8SpanFormattable
{
    // Long enough to amortise a system call, and short enough to stay in the second-level cache.
    private const int ChunkLength = 16_384;

    public override void Write(RandomStream random, ulong count, OutputFormat format, Stream stream)
    {
        stream.Write(format.Header<T>(column, count));

        var values = new T[ChunkLength];
        var scratch = new byte[ChunkLength * format.ScratchBytesPerValue];
        for (ulong remaining = count; remaining > 0;)
        {
            Span<T> chunk = values.AsSpan(0, (int)Math.Min(remaining, ChunkLength));
            fill(random, chunk);
            stream.Write(format.Encode<T>(chunk, scratch));
            remaining -= (ulong)chunk.Length;
        }
    }
}
