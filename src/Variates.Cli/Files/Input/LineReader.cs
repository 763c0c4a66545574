using System.Buffers;

namespace Variates.Cli.Files.Input;

/// <summary>Cuts text into lines of a bounded length, whatever ends them, and refuses what is not text.</summary>
internal sealed class LineReader(TextReader text)
{
    public const int MaxLength = 1_000_000;

    private static readonly SearchValues<char> Stops = SearchValues.Create("\n\r\0\u2028\u2029");

    private readonly char[] buffer = new char[MaxLength + 1];
    private int start;
    private int end;
    private bool afterReturn;
    private bool exhausted;

    /// <summary>The number of the last line read, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The next line, which the caller may change, and may use until it asks for another.</summary>
    public bool TryRead(out Span<char> line)
    {
        if (afterReturn && (start < end || Refill()) && buffer[start] == '\n')
            start++;

        int length = 0;
        int found;
        while ((found = buffer.AsSpan((start + length)..end).IndexOfAny(Stops)) < 0)
        {
            length = end - start;
            if (length > MaxLength)
                throw new UsageException($"line {Number + 1} is longer than the limit of {MaxLength:N0} characters");
            if (!Refill())
                break;
        }

        length += Math.Max(found, 0);
        line = buffer.AsSpan(start, length);
        start += length;
        if (found < 0 && length == 0)
            return false;

        Number++;
        char stop = found < 0 ? '\n' : buffer[start++];
        if (stop == '\0')
            throw new UsageException($"line {Number} holds binary data; the input must be text, CSV, TSV or npy");

        afterReturn = stop == '\r';

        // Files that were joined keep their byte-order marks, and DOS ends a file with a Ctrl-Z.
        line = line.TrimStart('\uFEFF').TrimEnd('\u001A');
        return true;
    }

    private bool Refill()
    {
        if (start > 0)
            buffer.AsSpan(start..end).CopyTo(buffer);

        (start, end) = (0, end - start);
        int count = exhausted ? 0 : text.Read(buffer, end, Math.Min(65_536, buffer.Length - end));
        end += count;
        exhausted = count == 0;
        return !exhausted;
    }
}
