namespace Variates.Cli.Files.Input;

/// <summary>Opens a file of data and picks its reader, by the content and never by the name.</summary>
internal static class DataFile
{
    public static DataSummary Read(string path, Stream standardInput, InputSettings settings, ValueSink sink)
    {
        using FileStream? file = path == "-" ? null : Open(path);
        using var stream = new PeekedStream(file ?? standardInput);
        if (stream.Head.StartsWith(NpyReader.Magic))
            return NpyReader.Read(stream, settings.Column, sink);
        if (ForeignKind(stream.Head) is { } kind)
            throw new UsageException($"the input is {kind}");

        using var text = new StreamReader(
            stream, settings.Encoding ?? TextEncodings.Detect(stream.Head, stream.IsWhole), true, 65_536);
        return TableReader.Read(new LineReader(text), settings, sink);
    }

    private static string? ForeignKind(ReadOnlySpan<byte> head) => head switch
    {
        [0x50, 0x4B, 3, 4, ..] => "a zip archive, such as xlsx, ods or npz; save the data as CSV or npy",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an xls workbook or another Office file; save the sheet as CSV",
        [0x1F, 0x8B, ..] => "compressed with gzip; pipe it through zcat",
        [0x50, 0x41, 0x52, 0x31, 0x15, ..] => "a Parquet file; save the data as CSV or npy",
        _ when head.StartsWith("%PDF-"u8) => "a PDF document; save the data as CSV",
        _ => null,
    };

    private static FileStream Open(string path)
    {
        try
        {
            // A spreadsheet may still have the file open.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error switch
            {
                FileNotFoundException or DirectoryNotFoundException => "there is no such file",
                UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder" : "permission is denied",
                _ => error.Message,
            };
            throw new UsageException($"cannot read '{UserText.Printable(path)}': {cause}");
        }
    }
}
