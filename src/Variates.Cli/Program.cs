using Variates.Cli;
using Variates.Cli.Files;

using var interruption = Interruption.Watch(() => Report.Notice(Console.Error, "interrupted"));
using Stream output = OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : DescriptorStream.Borrow(1);
using Stream input = Console.OpenStandardInput();
var streams = new StandardStreams(
    input, output, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected);
return Tool.Run(args, streams);
