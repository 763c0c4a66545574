using System.CommandLine;
using System.Text;
using Variates.Cli.Files;

namespace Variates.Cli.Commands;

/// <summary>The file that <c>--plot</c> names. Nothing here loads the chart library.</summary>
internal sealed class PlotFile
{
    private readonly string path;

    private PlotFile(string path) => this.path = path;

    public static Option<string> CreateOption(string description) =>
        new("--plot") { HelpName = "FILE.svg", Description = description };

    /// <summary>Checks the name, which must not lead to the command's other file. Null means no plot.</summary>
    public static PlotFile? Named(string? path, string? otherPath, string otherRole)
    {
        if (path is null)
            return null;

        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
            throw new UsageException($"--plot writes SVG, so its file must end in .svg, but is '{path}'");

        return otherPath is not null && Destination.AreSame(path, otherPath)
            ? throw new UsageException($"--plot '{path}' is also {otherRole}; choose another name")
            : new(path);
    }

    /// <summary>Opens the file before the drawing starts, so that a bad path fails at once.</summary>
    public void Write(Func<string> draw) =>
        Destination.Write(path, Stream.Null, stream => stream.Write(Encoding.UTF8.GetBytes(draw())));
}
