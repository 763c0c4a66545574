using System.Runtime.Versioning;
using Variates.Cli.Files;

namespace Variates.Tests.Cli;

public sealed class OutputFileTests : IDisposable
{
    private const string Sample = "sample gamma --shape 2 -n 9 --seed 1";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.txt", "text")]
    [InlineData("a.dat", "text")]
    [InlineData("with space.CSV", "csv")]
    [InlineData("é.npy", "npy")]
    [InlineData("a.raw", "raw")]
    [InlineData("a.bin", "raw")]
    public void TheFormatFollowsTheExtension(string name, string format)
    {
        Assert.Empty(ToolRun.Of(Sample, "-o", folder[name]).Succeeded().Output);

        Assert.Equal(ToolRun.Of(Sample, "--format", format).Output, File.ReadAllBytes(folder[name]));
        Assert.Equal([name], folder.Names);
    }

    [Fact]
    public void ANamedFormatOverridesTheExtensionWithANote()
    {
        var run = ToolRun.Of($"{Sample} --format csv -o", folder["a.npy"]);

        Assert.Equal(0, run.Status);
        Assert.Contains("suggests npy", run.Error);
        Assert.StartsWith("value\n", File.ReadAllText(folder["a.npy"]));
    }

    [Fact]
    public void AFailureLeavesTheOldFileAndNothingElse()
    {
        File.WriteAllText(folder["old"], "precious");

        foreach (string name in new[] { "old", "new" })
        {
            Assert.Throws<Destination.WriteException>(() => Destination.Write(folder[name], Stream.Null, stream =>
            {
                stream.Write("partial"u8);
                throw new IOException("The disk is full.");
            }));
        }

        Assert.Equal("precious", File.ReadAllText(folder["old"]));
        Assert.Equal(["old"], folder.Names);
    }

    [Fact]
    public void PlacesThatCannotHoldAFileAreRefused()
    {
        ToolRun.Of(Sample, "-o", folder.Root).Failed(1, "Is a directory");
        ToolRun.Of(Sample, "-o", folder["missing/a.txt"]).Failed(1, "a.txt': No such file or directory");
        ToolRun.Of("sample uniform -n 1", "-o", folder[new string('a', 300)]).Failed(1, "too long");
        ToolRun.Of(Sample, "-o", "").Failed(2, "-o needs a file name");
        Assert.Empty(folder.Names);
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public void AReplacedFileKeepsItsPermissions()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs Unix permissions.");
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        File.WriteAllText(folder["a"], new string('x', 1000));
        File.SetUnixFileMode(folder["a"], Mode);

        ToolRun.Of(Sample, "-o", folder["a"]).Succeeded();

        Assert.Equal(Mode, File.GetUnixFileMode(folder["a"]));
        Assert.Equal(ToolRun.Of(Sample).Text, File.ReadAllText(folder["a"]));
    }

    [Fact]
    public void LinksAreFollowedAsTheSystemFollowsThem()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs symbolic links.");
        Directory.CreateDirectory(folder["deep/er"]);
        Directory.CreateSymbolicLink(folder["shortcut"], "deep/er");
        File.CreateSymbolicLink(folder["deep/er/link"], "../target");
        File.CreateSymbolicLink(folder["loop"], "loop");

        ToolRun.Of(Sample, "-o", folder["shortcut/link"]).Succeeded();

        Assert.Equal(ToolRun.Of(Sample).Text, File.ReadAllText(folder["deep/target"]));
        Assert.Equal("../target", new FileInfo(folder["deep/er/link"]).LinkTarget);
        ToolRun.Of(Sample, "-o", folder["loop"]).Failed(1, "symbolic links");
    }
}
