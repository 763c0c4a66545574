using Variates.Sampling;
using static System.FormattableString;

namespace Variates;

/// <summary>The facts about a <see cref="GammaMethod"/>.</summary>
public sealed class GammaMethodInfo
{
    private readonly Func<double, NamedGamma>? _setUp;

    internal GammaMethodInfo(
        GammaMethod method, string abbreviation, string source, ShapeRange shapes, Func<double, NamedGamma>? setUp) =>
        (Method, Abbreviation, Source, Shapes, _setUp) = (method, abbreviation, source, shapes, setUp);

    /// <summary>Every method, starting with the default.</summary>
    public static IReadOnlyList<GammaMethodInfo> All { get; } = Array.AsReadOnly(GammaMethodTable.Rows);

    /// <summary>The method.</summary>
    public GammaMethod Method { get; }

    /// <summary>Its short name in the literature, such as GB.</summary>
    public string Abbreviation { get; }

    /// <summary>Its authors and year.</summary>
    public string Source { get; }

    /// <summary>The shapes that it serves, as text for people.</summary>
    public string Range => Shapes.ToString();

    internal ShapeRange Shapes { get; }

    /// <summary>Looks up a method.</summary>
    /// <param name="method">The method.</param>
    /// <returns>The facts about it.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The value names no method.</exception>
    public static GammaMethodInfo Of(GammaMethod method) => (uint)method < GammaMethodTable.Rows.Length
        ? GammaMethodTable.Rows[(int)method]
        : throw new ArgumentOutOfRangeException(
            nameof(method), method, $"method must be a {nameof(GammaMethod)}, but is {method}.");

    /// <summary>Tells whether the method serves a shape, accurately and promptly.</summary>
    /// <param name="shape">The shape.</param>
    /// <returns>Whether <see cref="Gamma"/> accepts this method with that shape.</returns>
    public bool Supports(double shape) => Shapes.Contains(shape);

    /// <summary>Prepares the algorithm for a shape. The default method has none: it is a kernel.</summary>
    internal NamedGamma? SetUp(double shape) => Supports(shape)
        ? _setUp?.Invoke(shape)
        : throw new ArgumentOutOfRangeException(
            nameof(shape), shape,
            Invariant($"shape must be in {Range} for method {Abbreviation}, but is {shape}; ")
            + "the methods Default and MarsagliaTsang (MT) serve every shape.");
}
