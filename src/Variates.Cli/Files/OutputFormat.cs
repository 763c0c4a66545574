using System.Globalization;
using System.Text;

namespace Variates.Cli.Files;

/// <summary>A file format: a header, then values. It has no state, so chunks can be encoded in any order.</summary>
internal sealed class OutputFormat
{
    // The longest double, -1.7976931348623157E+308, and a line end, with room to spare.
    private const int LongestLine = 32;

    private static readonly OutputFormat Text = new("text", isBinary: false, ".txt");
    private static readonly OutputFormat Csv = new("csv", isBinary: false, ".csv");
    private static readonly OutputFormat Npy = new("npy", isBinary: true, ".npy");
    private static readonly OutputFormat Raw = new("raw", isBinary: true, ".raw", ".bin");

    // Whoever types one of these expects that format, and would be misled by a text file under its name.
    private static readonly string[] ForeignExtensions = [".npz", ".json", ".xlsx", ".h5", ".gz", ".zip"];

    private readonly string name;
    private readonly string[] extensions;

    private OutputFormat(string name, bool isBinary, params string[] extensions)
    {
        this.name = name;
        this.extensions = extensions;
        IsBinary = isBinary;
    }

    /// <summary>The one format that is not a header and values: <see cref="ParquetTable{T}"/> writes it.</summary>
    public static OutputFormat Parquet { get; } = new("parquet", isBinary: true, ".parquet");

    public static IReadOnlyList<OutputFormat> All { get; } = [Text, Csv, Npy, Raw, Parquet];

    public bool IsBinary { get; }

    /// <summary>How much scratch space <see cref="Format"/> needs for each value.</summary>
    public int ScratchBytesPerValue => IsBinary ? 0 : LongestLine;

    private static string Choices => string.Join(", ", All);

    public static OutputFormat Named(string name) =>
        All.FirstOrDefault(format => format.name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new UsageException($"--format must be one of {Choices}, but is '{name}'");

    public static OutputFormat? WithExtensionOf(string? path) =>
        All.FirstOrDefault(format => format.extensions.Contains(Extension(path)));

    /// <summary>The format to use when none was named.</summary>
    public static OutputFormat ImpliedBy(string? path) => ForeignExtensions.Contains(Extension(path))
        ? throw new UsageException($"cannot write {Extension(path)} files; the choices for --format are {Choices}")
        : WithExtensionOf(path) ?? Text;

    public byte[] Header<T>(Columns columns, ulong count) =>
        this == Csv ? Encoding.UTF8.GetBytes(string.Join(',', columns.Names) + "\n")
        : this == Npy ? NpyHeader.Create<T>(count, columns.Parts)
        : [];

    /// <summary>Writes the values as lines of text, and returns the number of bytes.</summary>
    public int Format<T>(ReadOnlySpan<T> values, int columns, Span<byte> scratch)
        where T : unmanaged, IUtf8SpanFormattable
    {
        byte separator = this == Csv ? (byte)',' : (byte)' ';
        int length = 0, column = 0;
        foreach (T value in values)
        {
            // The default format is the shortest text that reads back as the same value.
            if (!value.TryFormat(scratch[length..], out int written, default, CultureInfo.InvariantCulture))
                throw new ArgumentException("The scratch space is too small.", nameof(scratch));

            length += written;
            column = column + 1 == columns ? 0 : column + 1;
            scratch[length++] = column == 0 ? (byte)'\n' : separator;
        }

        return length;
    }

    public override string ToString() => name;

    private static string Extension(string? path) => Path.GetExtension(path ?? "").ToLowerInvariant();
}
