namespace Variates.Cli;

/// <summary>The tool's standard input, its standard output, which holds data only, and its standard error.</summary>
internal sealed record StandardStreams(
    Stream Input, Stream Output, TextWriter Error, bool OutputIsTerminal, bool ErrorIsTerminal);
