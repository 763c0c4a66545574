namespace Variates.Cli.Files.Input;

/// <summary>A stream whose first bytes can be looked at and then read again, as a pipe's cannot.</summary>
internal sealed class PeekedStream : Stream
{
    private const int HeadLength = 65_536;

    private readonly Stream source;
    private ReadOnlyMemory<byte> unread;

    public PeekedStream(Stream source)
    {
        this.source = source;
        var head = new byte[HeadLength];
        unread = head.AsMemory(0, source.ReadAtLeast(head, HeadLength, throwOnEndOfStream: false));
        IsWhole = unread.Length < HeadLength;
    }

    /// <summary>The first bytes, until they are read.</summary>
    public ReadOnlySpan<byte> Head => unread.Span;

    /// <summary>Whether the source ended within the head.</summary>
    public bool IsWhole { get; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        // A terminal that is asked again after its end would wait for a second one.
        if (unread.IsEmpty)
            return IsWhole ? 0 : source.Read(buffer);

        int length = Math.Min(buffer.Length, unread.Length);
        unread.Span[..length].CopyTo(buffer);
        unread = unread[length..];
        return length;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
