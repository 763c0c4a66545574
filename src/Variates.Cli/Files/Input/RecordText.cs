using System.Buffers;

namespace Variates.Cli.Files.Input;

/// <summary>
/// The text as the CSV parser needs it: a whole row on each line, with balanced quotes, so that a stray quote cannot
/// swallow rows. A line that holds no row of its own becomes <see cref="Filler"/>, which keeps the line numbers.
/// </summary>
internal sealed class RecordText : TextReader
{
    public const string Filler = "#";

    private const int PreviewLines = 1000;
    private const string CellBorders = ",;\t| ";

    private readonly LineReader lines;
    private readonly ArrayBufferWriter<char> pending = new();
    private int position;

    public RecordText(LineReader lines, ulong skip)
    {
        this.lines = lines;
        while ((ulong)lines.Number < skip && lines.TryRead(out _))
            LinesBefore++;

        for (int rows = 0; rows < PreviewLines && pending.WrittenCount < LineReader.MaxLength;)
        {
            int before = pending.WrittenCount;
            if (!Append())
                break;
            if (pending.WrittenSpan[before..] is not ("\n" or Filler + "\n"))
                rows++;
        }

        Preview = pending.WrittenSpan.ToString();
    }

    /// <summary>The first rows, from which the layout is worked out. Reading starts with them too.</summary>
    public string Preview { get; }

    /// <summary>How many lines of the file come before this text.</summary>
    public long LinesBefore { get; }

    /// <summary>The delimiter that Excel's line <c>sep=;</c> declares.</summary>
    public char? DeclaredDelimiter { get; private set; }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (position == pending.WrittenCount)
        {
            position = 0;
            pending.ResetWrittenCount();
            bool more = true;
            while (more && pending.WrittenCount < buffer.Length)
                more = Append();
        }

        int length = Math.Min(buffer.Length, pending.WrittenCount - position);
        pending.WrittenSpan.Slice(position, length).CopyTo(buffer);
        position += length;
        return length;
    }

    // "#N/A" and a column named "#" are no comments.
    private static bool IsComment(ReadOnlySpan<char> line) =>
        line.TrimStart(' ') is ['#', ' ', ..] or ['#', '#', ' ', ..];

    private bool Append()
    {
        if (!lines.TryRead(out Span<char> line))
            return false;

        long first = lines.Number;
        if (IsComment(line) || (first == LinesBefore + 1 && TakeDeclaration(line)))
        {
            pending.Write(Filler + "\n");
            return true;
        }

        int start = pending.WrittenCount;
        bool open = line.Contains('"') && FollowQuotes(line, open: false, first);
        pending.Write(line);
        while (open)
        {
            if (!lines.TryRead(out line) || pending.WrittenCount - start + line.Length > LineReader.MaxLength)
                throw Unclosed(first);

            open = FollowQuotes(line, open, first);
            pending.Write(" ");
            pending.Write(line);
        }

        pending.Write("\n");
        for (long joined = first; joined < lines.Number; joined++)
            pending.Write(Filler + "\n");

        return true;
    }

    private bool TakeDeclaration(ReadOnlySpan<char> line)
    {
        line = line.Trim('"');
        if (line.Length == 5 && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            DeclaredDelimiter = Delimiters.Named(line[4..].ToString());

        return DeclaredDelimiter is not null;
    }

    // Says whether the line ends inside quotes. A quote within a cell, as in 5" pipe, becomes an inch sign.
    private static bool FollowQuotes(Span<char> line, bool open, long first)
    {
        for (int i = 0; i < line.Length; i++)
        {
            if (line[i] != '"')
                continue;

            char next = i + 1 < line.Length ? line[i + 1] : ' ';
            if (open && next == '"')
                i++;
            else if (open && !CellBorders.Contains(next))
                throw Unclosed(first);
            else if (open || i == 0 || CellBorders.Contains(line[i - 1]))
                open = !open;
            else
                line[i] = '\u2033';
        }

        return open;
    }

    private static UsageException Unclosed(long line) => new($"line {line}: a quote is not closed at its cell's end");
}
