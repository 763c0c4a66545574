using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Variates.Cli.Files;

/// <summary>The few things about Unix files that .NET does not expose.</summary>
internal static class Posix
{
    /// <summary>EPIPE, as the <see cref="Exception.HResult"/> of an <see cref="IOException"/>.</summary>
    public const int BrokenPipe = 32;

    private const int Interrupted = 4;
    private const int LongestPath = 4096;

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>Writes all of <paramref name="bytes"/> at the descriptor's own offset.</summary>
    public static void WriteAll(SafeFileHandle file, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            nint written = Write(file, in MemoryMarshal.GetReference(bytes), bytes.Length);
            int error = Marshal.GetLastPInvokeError();
            if (written >= 0)
                bytes = bytes[(int)written..];
            else if (error == WouldBlock)
                Thread.Sleep(1); // A parent handed over a non-blocking pipe, and it is full.
            else if (error != Interrupted)
                throw Failure(error);
        }
    }

    /// <summary>Whether <paramref name="path"/> leads to a device, a FIFO or the like.</summary>
    public static bool IsSpecialFile(string path)
    {
        const int TypeMask = 0xF000, RegularFile = 0x8000;
        var status = new int[64];
        return Stat(Terminated(path), status) == 0 && (status[1] & TypeMask) != RegularFile;
    }

    /// <summary>The absolute form of an existing path, free of symbolic links.</summary>
    public static string Resolve(string path)
    {
        var resolved = new byte[LongestPath];
        if (RealPath(Terminated(path), resolved) == 0)
            throw Failure(Marshal.GetLastPInvokeError());

        return Encoding.UTF8.GetString(resolved, 0, Array.IndexOf(resolved, (byte)0));
    }

    public static IOException Failure(int error) => new(Marshal.GetPInvokeErrorMessage(error), error);

    public static byte[] Terminated(string path) => Encoding.UTF8.GetBytes(path + '\0');

    [DllImport("libc", EntryPoint = "write", SetLastError = true)]
    private static extern nint Write(SafeFileHandle file, in byte bytes, nint length);

    [DllImport("libc", EntryPoint = "realpath", SetLastError = true)]
    private static extern nint RealPath(byte[] path, [Out] byte[] resolved);

    // The C library's stat has another layout on every system. The runtime's wrapper has one: flags, then the mode.
    [DllImport("libSystem.Native", EntryPoint = "SystemNative_Stat")]
    private static extern int Stat(byte[] path, [Out] int[] status);
}
