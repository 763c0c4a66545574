using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Variates.Cli.Files;

/// <summary>Writes a file whole or not at all: beside its final name first, and then by a rename.</summary>
internal static class AtomicFile
{
    private const PosixSignal FileSizeLimitExceeded = (PosixSignal)25;

    // A process that passes its file size limit is killed, unless it handles this signal: then the write just fails.
    // The signal is delivered late, so the handler has to stay until the process ends.
    private static readonly Lazy<PosixSignalRegistration> SizeLimitHandler =
        new(() => PosixSignalRegistration.Create(FileSizeLimitExceeded, signal => signal.Cancel = true));

    /// <summary>Creates or replaces the regular file at the absolute <paramref name="path"/>.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        bool replacing = ProbeExisting(path);
        if (!OperatingSystem.IsWindows())
            _ = SizeLimitHandler.Value;

        string temporary = Path.Combine(Path.GetDirectoryName(path)!, $".variates-{Guid.NewGuid():N}.tmp");
        var gate = new Lock();
        bool discarded = false;
        using var interruption = Interruption.Watch(Discard);
        try
        {
            SafeFileHandle? unnamed = UnnamedFile.TryCreate(Path.GetDirectoryName(path)!);
            SafeFileHandle file = unnamed
                ?? Appear(() => File.OpenHandle(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete));
            using (Stream stream = DescriptorStream.Over(file))
            {
                if (replacing && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(file, File.GetUnixFileMode(path));

                write(stream);

                // Without this, a power cut could keep the rename and lose the data.
                RandomAccess.FlushToDisk(file);
                if (unnamed is not null)
                    Appear(() => UnnamedFile.Name(unnamed, temporary));
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            Discard();
        }

        // A signal's handler runs on another thread, and no file may appear after it has cleaned up.
        SafeFileHandle Appear(Func<SafeFileHandle> create)
        {
            lock (gate)
            {
                return discarded ? throw new IOException("Interrupted") : create();
            }
        }

        void Discard()
        {
            lock (gate)
            {
                discarded = true;
                if (File.Exists(temporary))
                    File.Delete(temporary);
            }
        }
    }

    // Opening it shows up a bad name before the work is done, and a read-only file, which a rename would replace.
    private static bool ProbeExisting(string path)
    {
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
            return true;
        }
        catch (FileNotFoundException)
        {
            return false;
        }
    }
}
