namespace Variates.Cli;

/// <summary>Bad arguments or data. The message is the one line that the user sees.</summary>
internal sealed class UsageException(string message) : Exception(message);
