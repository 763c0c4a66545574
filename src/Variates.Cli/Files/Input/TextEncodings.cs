using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Variates.Cli.Files.Input;

/// <summary>Finds a text's encoding. A byte-order mark overrides this, since the text's reader obeys it.</summary>
internal static class TextEncodings
{
    public static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new UsageException($"--encoding must be a name such as utf-8 or windows-1250, but is '{name}'");
        }
    }

    /// <summary>A wrong guess can garble a name or make a cell no number, but cannot change a digit.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> head, bool isWhole)
    {
        // In UTF-16, every second byte of digits, Latin letters and line ends is zero.
        Span<int> zeros = [0, 0];
        for (int i = 0; i < head.Length; i++)
            zeros[i % 2] += head[i] == 0 ? 1 : 0;

        if (zeros[1] > head.Length / 4 && zeros[0] <= zeros[1] / 8)
            return Encoding.Unicode;
        if (zeros[0] > head.Length / 4 && zeros[1] <= zeros[0] / 8)
            return Encoding.BigEndianUnicode;

        OperationStatus status = Utf8.ToUtf16(
            head, new char[head.Length], out _, out _, replaceInvalidSequences: false, isFinalBlock: isWhole);
        return status == OperationStatus.InvalidData ? Named("windows-1252") : Encoding.UTF8;
    }
}
