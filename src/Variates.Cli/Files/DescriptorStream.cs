using Microsoft.Win32.SafeHandles;

namespace Variates.Cli.Files;

/// <summary>
/// Unbuffered writes to a Unix file descriptor. The console's stream hides a closed pipe, and a
/// <see cref="FileStream"/> keeps an offset of its own, which loses data when commands share a redirection.
/// </summary>
internal sealed class DescriptorStream(SafeFileHandle file) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>A stream on a descriptor that the process inherited, and that stays open.</summary>
    public static DescriptorStream Borrow(int descriptor) => new(new SafeFileHandle(descriptor, ownsHandle: false));

    /// <summary>A stream on an open file, on any system. Disposing of it closes the file.</summary>
    public static Stream Over(SafeFileHandle file) =>
        OperatingSystem.IsWindows() ? new FileStream(file, FileAccess.Write, 0) : new DescriptorStream(file);

    public override void Write(ReadOnlySpan<byte> buffer) => Posix.WriteAll(file, buffer);

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            file.Dispose();

        base.Dispose(disposing);
    }
}
