namespace Variates.Cli;

/// <summary>Bad arguments or data. The message is the one line that the user sees.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <summary>The library's own sentence, without the parameter and the value that the framework appends.</summary>
    public static string SentenceOf(ArgumentException error) => error.Message.Split(" (Parameter '")[0].TrimEnd('.');

    /// <summary>Makes a call on the user's data, whose complaints are the user's to mend.</summary>
    public static T FromLibrary<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (ArgumentException error)
        {
            throw new UsageException(SentenceOf(error));
        }
    }
}
