namespace Variates.Tests.Cli;

/// <summary>A directory that lasts for one test.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("variates-test-").FullName;

    /// <summary>The names of everything in it, hidden files included, in order.</summary>
    public string[] Names => [.. Directory.GetFileSystemEntries(Root).Select(Path.GetFileName).Order()];

    public string this[string name] => Path.Combine(Root, name);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
