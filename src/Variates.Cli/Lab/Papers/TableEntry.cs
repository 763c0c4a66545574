using System.Globalization;
using Variates.Cli.Lab.Page;
using static System.FormattableString;

namespace Variates.Cli.Lab.Papers;

/// <summary>
/// An entry of a paper's table beside its fresh value. A decimal remembers how many digits were printed.
/// </summary>
internal sealed record TableEntry(decimal Printed, double Computed)
{
    public bool Agrees => Math.Round((decimal)Computed, Printed.Scale) == Printed;

    /// <summary>The claim that a table is right: every entry must round to its printed digits.</summary>
    public static Claim AllAgree(string text, IReadOnlyList<TableEntry> entries)
    {
        int agreeing = entries.Count(entry => entry.Agrees);
        return new(
            text,
            agreeing == entries.Count,
            Invariant($"{agreeing} of {entries.Count} entries agree to the last printed digit."));
    }

    /// <summary>The printed figure, then the computed one with a digit more.</summary>
    public override string ToString() =>
        Invariant($"{Printed} / {Computed.ToString(Invariant($"F{Printed.Scale + 1}"), CultureInfo.InvariantCulture)}");
}
