using Parquet;
using Parquet.Schema;

namespace Variates.Cli.Files;

/// <summary>Writes rows to a Parquet file, a bounded row group at a time.</summary>
internal sealed class ParquetTable<T>
    where T : struct
{
    /// <summary>The values in a row group, over all its columns.</summary>
    public const int GroupValues = 1 << 20;

    private readonly ParquetWriter writer;
    private readonly DataField[] fields;
    private readonly T[][] columns;
    private int rows;

    public ParquetTable(Stream stream, Columns names, IReadOnlyDictionary<string, string> metadata)
    {
        fields = [.. names.Names.Select(name => new DataField<T>(name))];
        columns = [.. fields.Select(_ => new T[Math.Max(1, GroupValues / fields.Length)])];

        // Random reals do not compress, and counts do.
        var options = new ParquetOptions
        {
            CompressionMethod = typeof(T) == typeof(long) ? CompressionMethod.Snappy : CompressionMethod.None,
        };
        writer = ParquetWriter.CreateAsync(new ParquetSchema(fields), stream, options).GetAwaiter().GetResult();
        writer.CustomMetadata = metadata;
    }

    /// <summary>Adds whole rows, given in row-major order.</summary>
    public void Add(ReadOnlySpan<T> values)
    {
        while (!values.IsEmpty)
        {
            int count = Math.Min(values.Length / columns.Length, columns[0].Length - rows);
            for (int column = 0; column < columns.Length; column++)
            {
                Span<T> target = columns[column].AsSpan(rows, count);
                for (int row = 0; row < count; row++)
                    target[row] = values[row * columns.Length + column];
            }

            values = values[(count * columns.Length)..];
            rows += count;
            if (rows == columns[0].Length)
                WriteGroup();
        }
    }

    /// <summary>
    /// Writes the last rows and the footer. A failed run skips this, so that no reader takes its output as whole.
    /// </summary>
    public void Finish()
    {
        if (rows > 0)
            WriteGroup();
        writer.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private void WriteGroup()
    {
        ParquetRowGroupWriter group = writer.CreateRowGroup();
        foreach ((DataField field, T[] column) in fields.Zip(columns))
            group.WriteAsync<T>(field, column.AsMemory(0, rows)).GetAwaiter().GetResult();
        group.Dispose();
        rows = 0;
    }
}
