using System.Diagnostics;
using Variates.Cli.Files;

namespace Variates.Tests.Cli;

/// <summary>Pipes, signals and devices, which only a real process can show.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string Endless = "sample uniform -n 1e18 --seed 1";
    private const string Short = "sample uniform -n 3 --seed 1";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task AClosedPipeEndsTheRunQuietly() => Assert.Equal(
        (0, ToolRun.Of(Short).Text, ""), await Shell($"set -o pipefail; $variates {Endless} | head -n 3"));

    [Fact]
    public async Task RedirectionsAreSharedAndAppendedTo()
    {
        string sample = ToolRun.Of(Short).Text;

        var result = await Shell(
            $"(echo a; $variates {Short}; echo b) > out; $variates {Short} -o /dev/stdout >> out; cat out");

        Assert.Equal((0, $"a\n{sample}b\n{sample}", ""), result);
    }

    [Fact]
    public async Task AFullDiskIsOneLine() => Assert.Equal(
        (1, "", "variates: cannot write to standard output: No space left on device\n"),
        await Shell($"$variates {Endless} > /dev/full"));

    [Fact]
    public async Task AFifoIsWrittenToAndStays() => Assert.Equal(
        (0, ToolRun.Of(Short).Text, ""),
        await Shell($"mkfifo pipe; cat pipe & $variates {Short} -o pipe; wait; test -p pipe"));

    // Asked directly: if this broke, a run as root with -o /dev/null would replace the machine's device.
    [Fact]
    public void DevicesAreToldFromFiles()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs /dev/null.");
        File.WriteAllText(folder["file"], "");

        Assert.True(Posix.IsSpecialFile("/dev/null"));
        Assert.False(Posix.IsSpecialFile(folder["file"]));
        Assert.False(Posix.IsSpecialFile(folder["missing"]));
    }

    [Theory]
    [InlineData("INT", 130)]
    [InlineData("TERM", 143)]
    [InlineData("KILL", 137)]
    public async Task ASignalLeavesTheOldFileAndNothingElse(string signal, int status)
    {
        using (var probe = UnnamedFile.TryCreate(folder.Root))
            Assert.SkipWhen(probe is null, "Needs a file system with unnamed files.");

        // Background jobs inherit an ignored SIGINT, so env restores it.
        var result = await Shell($"""
            echo precious > out
            env --default-signal=INT $variates {Endless} -o out &
            until find /proc/$!/fd -lname "$(pwd -P)/#*" 2> /dev/null | grep -q .; do sleep 0.01; done
            kill -{signal} $!
            wait $! 2> /dev/null
            """);

        Assert.Equal((status, "", signal == "KILL" ? "" : "variates: interrupted\n"), result);
        Assert.Equal("precious\n", File.ReadAllText(folder["out"]));
        Assert.Equal(["out"], folder.Names);
    }

    [Fact]
    public async Task RanksWriteTheirOwnParts() => Assert.Equal(
        (0, ToolRun.Of(Short).Text, ""),
        await Shell(
            $"for k in 1 0; do PMI_RANK=$k PMI_SIZE=2 $variates {Short} --shard auto -o out.txt; done; "
            + "cat out.part-*"));

    private async Task<(int Status, string Output, string Error)> Shell(string script)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Needs bash, GNU coreutils and /dev/full.");
        var start = new ProcessStartInfo("bash", ["-c", $"IFS=$'\\n'\n{script}"])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            // The script splits this at the line end alone, so the path may hold spaces.
            Environment = { ["variates"] = $"dotnet\n{Path.Combine(AppContext.BaseDirectory, "Variates.Cli.dll")}" },
        };
        using var process = Process.Start(start);
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        try
        {
            Task<string> output = process.StandardOutput.ReadToEndAsync(patience.Token);
            Task<string> error = process.StandardError.ReadToEndAsync(patience.Token);
            await process.WaitForExitAsync(patience.Token);
            return (process.ExitCode, await output, await error);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }
}
