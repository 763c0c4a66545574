using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Variates.Cli.Files;

/// <summary>
/// Linux's O_TMPFILE: a file with no name until it is whole, so that even SIGKILL leaves nothing behind.
/// </summary>
internal static class UnnamedFile
{
    private const int WriteOnly = 1, CloseOnExec = 0x80000, WorkingFolder = -100, FollowLink = 0x400;
    private const int ReadAndWriteForAll = 0b110_110_110;

    /// <summary>Opens one in a folder, or gives null where the system or the file system has none, as on NFS.</summary>
    public static SafeFileHandle? TryCreate(string folder)
    {
        int? flag = RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => 0x410000,
            Architecture.Arm64 => 0x404000,
            _ => null,
        };
        if (!OperatingSystem.IsLinux() || flag is null || !Directory.Exists("/proc/self/fd"))
            return null;

        int descriptor = Open(Posix.Terminated(folder), flag.Value | WriteOnly | CloseOnExec, ReadAndWriteForAll);
        return descriptor < 0 ? null : new SafeFileHandle(descriptor, ownsHandle: true);
    }

    /// <summary>Gives the file a name that does not exist yet, and returns the file.</summary>
    public static SafeFileHandle Name(SafeFileHandle file, string path)
    {
        byte[] source = Posix.Terminated($"/proc/self/fd/{file.DangerousGetHandle()}");
        if (LinkAt(WorkingFolder, source, WorkingFolder, Posix.Terminated(path), FollowLink) != 0)
            throw Posix.Failure(Marshal.GetLastPInvokeError());
        return file;
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags, int mode);

    [DllImport("libc", EntryPoint = "linkat", SetLastError = true)]
    private static extern int LinkAt(int sourceFolder, byte[] source, int targetFolder, byte[] target, int flags);
}
