namespace Variates.Cli;

/// <summary>The tool's standard output, which holds data only, and its standard error.</summary>
internal sealed record StandardStreams(Stream Output, TextWriter Error, bool OutputIsTerminal);
