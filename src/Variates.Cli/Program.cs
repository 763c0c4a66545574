using Variates.Cli;
using Variates.Cli.Files;

using var interruption = Interruption.Watch(() => Tool.Report(Console.Error, "interrupted"));
using Stream output = OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : DescriptorStream.Borrow(1);
using Stream input = Console.OpenStandardInput();
var streams = new StandardStreams(
    input, output, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected);
return Tool.Run(args, streams);
