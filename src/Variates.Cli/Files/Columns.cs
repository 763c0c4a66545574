namespace Variates.Cli.Files;

/// <summary>The columns of an output file: one for a number, or one for each of the parts of a vector.</summary>
internal sealed record Columns(string Stem, int? Parts = null)
{
    public int Count => Parts ?? 1;

    public IEnumerable<string> Names =>
        Parts is null ? [Stem] : Enumerable.Range(1, Count).Select(part => $"{Stem}_{part}");
}
