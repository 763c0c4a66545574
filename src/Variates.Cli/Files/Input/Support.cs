namespace Variates.Cli.Files.Input;

/// <summary>The values that a command can take, and how to say so: "above 0 for gamma".</summary>
internal sealed record Support(string Description, Func<double, bool> Contains)
{
    public static Support Any { get; } = new("a number", _ => true);
}
