using System.Globalization;
using System.Runtime.InteropServices;

namespace Variates.Cli.Files;

/// <summary>Sends output where <c>-o</c> points, in the way that suits what is there.</summary>
internal static class Destination
{
    private const int MostLinks = 40;

    /// <summary>Calls <paramref name="write"/> on the file, or on standard output if there is no path.</summary>
    public static void Write(string? path, Stream standardOutput, Action<Stream> write)
    {
        try
        {
            if (path is null)
                write(standardOutput);
            else
                WriteFile(path, write);
        }
        catch (Exception error) when (error is (IOException and not WriteException) or UnauthorizedAccessException)
        {
            string place = path is null ? "standard output" : $"'{path}'";
            throw new WriteException($"cannot write to {place}: {Reason(error)}", error.HResult);
        }
    }

    /// <summary>
    /// Whether two paths lead to one name in one directory. A path that leads nowhere is like no other.
    /// </summary>
    public static bool AreSame(string first, string second)
    {
        try
        {
            var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
            return FollowLinks(first).Equals(FollowLinks(second), comparison);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>Whether a path is a device, a FIFO or an inherited descriptor, and not a file to replace.</summary>
    public static bool IsWrittenInPlace(string path) => !OperatingSystem.IsWindows()
        && (InheritedDescriptor(path) is not null || (Posix.IsSpecialFile(path) && !Directory.Exists(path)));

    private static void WriteFile(string path, Action<Stream> write)
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new IOException("Is a directory");

        using Stream? direct = OperatingSystem.IsWindows() ? null : OpenInPlace(path);
        if (direct is null)
            AtomicFile.Write(FollowLinks(path), write);
        else
            write(direct);
    }

    // Inherited descriptors, devices and FIFOs must be written to, since a rename would destroy them.
    private static Stream? OpenInPlace(string path)
    {
        if (InheritedDescriptor(path) is { } descriptor)
            return DescriptorStream.Borrow(descriptor);

        return Posix.IsSpecialFile(path)
            ? DescriptorStream.Over(File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
            : null;
    }

    private static int? InheritedDescriptor(string path) => path.Split('/') switch
    {
        ["", "dev", "stdout"] => 1,
        ["", "dev", "stderr"] => 2,
        ["", "dev", "fd", _] or ["", "proc", "self", "fd", _]
            when int.TryParse(Path.GetFileName(path), CultureInfo.InvariantCulture, out int number) => number,
        _ => null,
    };

    // As with the shell's >, a link stays and its target gets the data, even a target that does not exist yet.
    private static string FollowLinks(string path)
    {
        for (int links = 0; links < MostLinks; links++)
        {
            // .NET would cancel "link/.." as text, which leads elsewhere than the system does.
            string folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
            folder = OperatingSystem.IsWindows() ? Path.GetFullPath(folder) : Posix.Resolve(folder);
            path = Path.Combine(folder, Path.GetFileName(path));
            if (new FileInfo(path).LinkTarget is not { } target)
                return path;

            path = Path.Combine(folder, target);
        }

        throw new IOException("Too many levels of symbolic links");
    }

    // The framework's messages name the temporary file, which would only puzzle the user.
    private static string Reason(Exception error) => error switch
    {
        UnauthorizedAccessException => "Permission denied",
        DirectoryNotFoundException or FileNotFoundException => "No such file or directory",
        PathTooLongException => "File name too long",
        { HResult: > 0 } => Marshal.GetPInvokeErrorMessage(error.HResult),
        _ => error.Message,
    };

    /// <summary>Names its file already, so a write around the one that failed must not take the blame.</summary>
    public sealed class WriteException(string message, int code) : IOException(message, code);
}
