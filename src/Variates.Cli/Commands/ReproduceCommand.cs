using System.CommandLine;
using System.Text;
using Variates.Cli.Files;
using Variates.Cli.Lab;
using Variates.Cli.Lab.Page;

namespace Variates.Cli.Commands;

/// <summary><c>variates reproduce</c>: the five papers' experiments, as one HTML page.</summary>
internal static class ReproduceCommand
{
    private const string DefaultPath = "report.html";

    public static Command Create(StandardStreams streams)
    {
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "FILE",
            Description = $"The page to write (default {DefaultPath}); - is standard output",
        };
        var command =
            new Command("reproduce", "Repeat the experiments of the five papers, and write a page of verdicts.");
        command.Add(output);
        command.SetAction(parsed => Run(streams, parsed.GetValue(output) ?? DefaultPath));
        return command;
    }

    private static void Run(StandardStreams streams, string path)
    {
        if (path is "")
            throw new UsageException("-o needs a file name");

        // The file is opened first, so that a bad path fails before the experiments and not after.
        Destination.Write(path is "-" ? null : path, streams.Output, stream =>
        {
            using var progress = new ProgressBar(streams, "reproducing");
            stream.Write(
                Encoding.UTF8.GetBytes(HtmlPage.Render(Reproduction.Run(Effort.Full, progress), Reproduction.Machine)));
        });
        if (path is not "-")
            Report.Notice(streams.Error, $"wrote {path}");
    }
}
