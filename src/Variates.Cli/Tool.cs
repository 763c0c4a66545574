using System.CommandLine;
using Variates.Cli.Commands;
using Variates.Cli.Files;

namespace Variates.Cli;

/// <summary>The whole tool as a function from arguments to an exit status.</summary>
internal static class Tool
{
    private const int Done = 0;
    private const int Failure = 1;
    private const int BadUsage = 2;

    public static int Run(string[] arguments, StandardStreams streams)
    {
        try
        {
            return Invoke(arguments, streams);
        }
        catch (IOException error) when (error.HResult == Posix.BrokenPipe)
        {
            // The reader, such as head, has all that it wants.
            return Done;
        }
        catch (Exception error)
        {
            Report.Notice(streams.Error, error.Message);
            return error is UsageException ? BadUsage : Failure;
        }
    }

    private static int Invoke(string[] arguments, StandardStreams streams)
    {
        // A RootCommand would take its name from the assembly.
        var root = new Command(Report.ToolName, "Exact, reproducible random variates.")
        {
            SampleCommand.Create(streams),
            EvalCommand.Create(),
            DescribeCommand.Create(streams),
            FitCommand.Create(streams),
            TestCommand.Create(streams),
            CompareCommand.Create(streams),
            ReproduceCommand.Create(streams),
            ListCommand.Create(),
            ExampleHelp.CreateOption(),
            new VersionOption(),
        };

        // Without response files, an argument that starts with @ is an ordinary file name.
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        ParseFailure.ThrowIfAny(parsed);

        using var text = new StreamWriter(streams.Output, leaveOpen: true) { NewLine = "\n" };
        return parsed.Invoke(new InvocationConfiguration
        {
            Output = text,
            Error = streams.Error,
            EnableDefaultExceptionHandler = false,
        });
    }
}
