using static System.FormattableString;

namespace Variates.Sampling;

/// <summary>The shapes that a gamma method serves.</summary>
internal readonly record struct ShapeRange(double Least, double Most)
{
    public bool OpenBelow { get; init; }

    public bool OpenAbove { get; init; }

    public bool WholeOnly { get; init; }

    public bool Contains(double shape) =>
        (OpenBelow ? shape > Least : shape >= Least)
        && (OpenAbove ? shape < Most : shape <= Most)
        && (!WholeOnly || double.IsInteger(shape));

    public override string ToString() => Most == double.MaxValue
        ? "(0, inf)"
        : $"{(WholeOnly ? "the whole numbers of " : "")}"
            + $"{(OpenBelow ? '(' : '[')}{Text(Least)}, {Text(Most)}{(OpenAbove ? ')' : ']')}";

    private static string Text(double limit) =>
        limit == 1.0 / 3 ? "1/3" : limit >= 1e4 ? Invariant($"{limit:0e0}") : Invariant($"{limit}");
}
