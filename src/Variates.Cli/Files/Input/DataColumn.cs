namespace Variates.Cli.Files.Input;

/// <summary>A column of finite numbers in memory, in the file's order.</summary>
internal sealed record DataColumn(DataSummary Summary, Memory<double> Values)
{
    public const int MaxCount = 50_000_000;
}
