namespace Variates.Cli.Laws;

/// <summary>One parameter of a law, typed as <c>--name</c>.</summary>
internal sealed record LawParameter(string Name, string Summary)
{
    public string Option => $"--{Name}";

    public bool Required { get; init; }

    /// <summary>A valid value, for the help.</summary>
    public string Example { get; init; } = "2.5";

    public double? Default { get; init; }

    /// <summary>A parameter that says the same thing another way, so that only one of the two may be given.</summary>
    public LawParameter? InsteadOf { get; init; }

    /// <summary>What the library calls it in its exceptions.</summary>
    public string LibraryName { get; init; } = Name;
}
