using System.Text;

namespace Variates.Cli.Files.Input;

/// <summary>What the user said about a file. Whatever is null is worked out from the file itself.</summary>
internal sealed record InputSettings
{
    public string? Column { get; init; }

    public char? DecimalMark { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public bool? HasHeader { get; init; }

    public ulong SkipLines { get; init; }

    public bool? KeepTotals { get; init; }
}
