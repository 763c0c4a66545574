using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Variates.Cli.Files.Input;

/// <summary>Reads a column of a NumPy array of one or two dimensions. NaN stands for a missing value.</summary>
internal static partial class NpyReader
{
    private const int LongestHeader = 65_535;

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public static DataSummary Read(Stream stream, string? column, ValueSink sink)
    {
        string header = ReadHeader(stream);
        var (size, decode) = ElementOf(TypeField().Match(header).Groups[1].Value);
        var (rows, width) = ShapeOf(header);
        long chosen = Choose(column, width);
        sink.RequireRoomFor(rows);

        bool byColumns = FortranOrder().IsMatch(header);
        long row = 0;
        long wanted = byColumns ? chosen * rows : chosen;
        long total = rows * width;
        var buffer = new byte[65_536];
        for (long first = 0; first < total;)
        {
            int count = (int)Math.Min(total - first, buffer.Length / size);
            Fill(stream, buffer.AsSpan(0, count * size), $"its header promises {total} values");
            for (; row < rows && wanted < first + count; row++, wanted += byColumns ? 1 : width)
            {
                double value = decode(buffer.AsSpan((int)(wanted - first) * size));
                if (double.IsNaN(value))
                    sink.Skip();
                else
                    sink.Add(value, "row", row + 1);
            }

            first += count;
        }

        if (stream.ReadByte() >= 0)
            throw new UsageException($"the npy file goes on after the {total} values that its header promises");

        return sink.Finish(name: null);
    }

    private static string ReadHeader(Stream stream)
    {
        const string Cut = "it ends inside its header";
        Span<byte> start = stackalloc byte[Magic.Length + 2];
        Fill(stream, start, Cut);
        byte version = start[Magic.Length];
        if (version is < 1 or > 3)
            throw new UsageException($"the npy file has version {version}; versions 1 to 3 can be read");

        Span<byte> lengthBytes = [0, 0, 0, 0];
        Fill(stream, lengthBytes[..(version == 1 ? 2 : 4)], Cut);
        uint length = BinaryPrimitives.ReadUInt32LittleEndian(lengthBytes);
        if (length > LongestHeader)
            throw new UsageException($"the npy file's header is longer than {LongestHeader:N0} bytes");

        var text = new byte[length];
        Fill(stream, text, Cut);
        return Encoding.Latin1.GetString(text);
    }

    private static (int Size, Func<ReadOnlySpan<byte>, double> Decode) ElementOf(string type) => type switch
    {
        "<f8" => (8, BinaryPrimitives.ReadDoubleLittleEndian),
        "<f4" => (4, bytes => BinaryPrimitives.ReadSingleLittleEndian(bytes)),
        "<i8" => (8, bytes => BinaryPrimitives.ReadInt64LittleEndian(bytes)),
        "<i4" => (4, bytes => BinaryPrimitives.ReadInt32LittleEndian(bytes)),
        _ => throw new UsageException(
            $"the npy file holds {(type == "" ? "no plain numbers" : $"the type {UserText.Quote(type)}")}; "
            + "save it as <f8, <f4, <i8 or <i4"),
    };

    private static (long Rows, long Width) ShapeOf(string header)
    {
        Match shape = ShapeField().Match(header);
        if (!shape.Success)
            throw new UsageException("the npy file must hold an array of one or two dimensions");

        long rows = long.Parse(shape.Groups[1].Value, CultureInfo.InvariantCulture);
        long width = shape.Groups[2].Success ? long.Parse(shape.Groups[2].Value, CultureInfo.InvariantCulture) : 1;
        if ((Int128)rows * width > long.MaxValue / 2)
            throw new UsageException("the npy file's header promises more values than a file can hold");

        return width == 0 ? (0, 1) : (rows, width);
    }

    private static long Choose(string? column, long width)
    {
        if (column is null && width == 1)
            return 0;

        return long.TryParse(column, CultureInfo.InvariantCulture, out long number) && number >= 1 && number <= width
            ? number - 1
            : throw new UsageException($"the npy file's columns have no names; give --column from 1 to {width}");
    }

    private static void Fill(Stream stream, Span<byte> bytes, string detail)
    {
        if (stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
            throw new UsageException($"the npy file is truncated: {detail}");
    }

    [GeneratedRegex(@"'descr': *'([^']*)'")]
    private static partial Regex TypeField();

    [GeneratedRegex(@"'fortran_order': *True")]
    private static partial Regex FortranOrder();

    [GeneratedRegex(@"'shape': *\(([0-9]{1,18}), *([0-9]{1,18})?\)")]
    private static partial Regex ShapeField();
}
