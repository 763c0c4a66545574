namespace Variates.Cli.Files.Input;

/// <summary>What was read: the column's name if it has one, its values' count, and its missing cells' count.</summary>
internal sealed record DataSummary(string? Name, long Count, long Skipped);
