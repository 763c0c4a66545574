using Variates.Cli;
using Variates.Cli.Files;

using var interruption = Interruption.Watch(() => Tool.Report(Console.Error, "interrupted"));
using Stream output = OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : DescriptorStream.Borrow(1);
return Tool.Run(args, new StandardStreams(output, Console.Error, OutputIsTerminal: !Console.IsOutputRedirected));
