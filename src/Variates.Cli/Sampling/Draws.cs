using System.Runtime.InteropServices;
using Variates.Cli.Files;

namespace Variates.Cli.Sampling;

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
            _ when single =>
                throw new UsageException($"--precision single is not available for {name}: its counts have 64 bits"),
            _ => new Draws<long>(new(column), ((ISampler<long>)law).Fill),
        };
    }

    /// <summary>Writes the variates of a job, in constant memory.</summary>
    public abstract void Write(SampleJob job, OutputFormat format, Stream stream);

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
    public override void Write(SampleJob job, OutputFormat format, Stream stream)
    {
        if (format == OutputFormat.Parquet)
        {
            WriteParquet(job, stream);
            return;
        }

        stream.Write(format.Header<T>(columns, job.Count));

        // x64 and Arm64 hold values in little-endian order already.
        Run(job, format, (values, text) => stream.Write(format.IsBinary ? MemoryMarshal.AsBytes(values) : text));
    }

    // Apart, so that other runs do not load the package.
    private void WriteParquet(SampleJob job, Stream stream)
    {
        var table = new ParquetTable<T>(stream, columns, job.Provenance);
        Run(job, OutputFormat.Parquet, (values, _) => table.Add(values));
        table.Finish();
    }

    private void Run(SampleJob job, OutputFormat format, Action<ReadOnlySpan<T>, ReadOnlySpan<byte>> write) =>
        Pipeline.Run(
            job, columns.Count, capacity => new Chunk(new(job.Seed), capacity, columns.Count, fill, format, write));

    private sealed class Chunk(
        RandomStream random, int capacity, int width, Action<Random, Span<T>> fill, OutputFormat format,
        Action<ReadOnlySpan<T>, ReadOnlySpan<byte>> write) : IChunk
    {
        private readonly T[] values = GC.AllocateUninitializedArray<T>(capacity * width);
        private readonly byte[] text =
            GC.AllocateUninitializedArray<byte>(capacity * width * format.ScratchBytesPerValue);
        private int length, textLength;

        public void Make(ulong position, int count)
        {
            random.Position = position;
            length = count * width;
            fill(random, values.AsSpan(0, length));
            textLength = format.IsBinary ? 0 : format.Format<T>(values.AsSpan(0, length), width, text);
        }

        public void Write() => write(values.AsSpan(0, length), text.AsSpan(0, textLength));
    }
}
