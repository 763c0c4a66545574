using Variates.Cli.Files;

namespace Variates.Cli;

/// <summary>A sampler's output on its way to a file, whatever the type of its values.</summary>
internal abstract class Draws
{
    /// <summary>The draws of a law from the <see cref="Laws.LawTable"/>, or of their logarithms.</summary>
    public static Draws Of(string name, object law, bool log, bool single)
    {
        string column = log ? "log_value" : "value";
        return law switch
        {
            Dirichlet rows when log => Reals(new(column, rows.Dimension), single, rows.FillLog, rows.FillLog),
            Dirichlet rows => Reals(new(column, rows.Dimension), single, rows.Fill, rows.Fill),
            ILogSampler logs when log => Reals(new(column), single, RequireLogarithms(logs).FillLog, logs.FillLog),
            _ when log => throw new UsageException($"--log is not available for {name}"),
            Sampler sampler => Reals(new(column), single, sampler.Fill, sampler.Fill),
            _ when single => throw new UsageException($"--precision single is not available for {name}: its counts have 64 bits"),
            _ => new Draws<long>(new(column), ((ISampler<long>)law).Fill),
        };
    }

    /// <summary>Writes the next <paramref name="count"/> variates, in constant memory.</summary>
    public abstract void Write(RandomStream random, ulong count, OutputFormat format, Stream stream);

    private static Draws Reals(
        Columns columns, bool single, Action<Random, Span<double>> doubles, Action<Random, Span<float>> singles) =>
        single ? new Draws<float>(columns, singles) : new Draws<double>(columns, doubles);

    // An empty fill finds out whether these parameters have a logarithm, before any header is written.
    private static ILogSampler RequireLogarithms(ILogSampler logs)
    {
        try
        {
            logs.FillLog(new RandomStream(0), Span<double>.Empty);
            return logs;
        }
        catch (InvalidOperationException error)
        {
            throw new UsageException($"--log: {error.Message}");
        }
    }
}

/// <summary>The values that <paramref name="fill"/> gives, a row for each variate.</summary>
internal sealed class Draws<T>(Columns columns, Action<Random, Span<T>> fill) : Draws
    where T : unmanaged, IUtf8SpanFormattable
{
    // Long enough to amortise a system call, and short enough to stay in the second-level cache.
    private const int ChunkLength = 16_384;

    public override void Write(RandomStream random, ulong count, OutputFormat format, Stream stream)
    {
        stream.Write(format.Header<T>(columns, count));

        int rows = Math.Max(1, ChunkLength / columns.Count);
        var values = new T[rows * columns.Count];
        var scratch = new byte[values.Length * format.ScratchBytesPerValue];
        for (ulong remaining = count; remaining > 0;)
        {
            int length = (int)Math.Min(remaining, (ulong)rows);
            Span<T> chunk = values.AsSpan(0, length * columns.Count);
            fill(random, chunk);
            stream.Write(format.Encode<T>(chunk, columns.Count, scratch));
            remaining -= (ulong)length;
        }
    }
}
