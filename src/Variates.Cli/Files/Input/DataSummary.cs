namespace Variates.Cli.Files.Input;

/// <summary>What was read: the column's name if it has one, its values' count, and its missing cells' count.</summary>
internal sealed record DataSummary(string? Name, long Count, long Skipped)
{
    /// <summary>For a report's heading. The name shows when a first value that is a word became the header.</summary>
    public string Description => Name is null ? $"{Count} values" : $"{Count} values of column '{Name}'";
}
