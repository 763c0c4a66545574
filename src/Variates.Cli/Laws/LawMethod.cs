using System.Text.Json;

namespace Variates.Cli.Laws;

/// <summary>An algorithm that <c>--method</c> can name.</summary>
/// <param name="Value">The library's name for it.</param>
/// <param name="Abbreviation">Its short name in the literature, if it has one.</param>
/// <param name="Summary">What <c>list</c> says of it.</param>
internal sealed record LawMethod(Enum Value, string? Abbreviation, string Summary)
{
    public static IReadOnlyList<LawMethod> OfGamma { get; } =
    [
        .. GammaMethodInfo.All.Select(info =>
            new LawMethod(info.Method, info.Abbreviation, $"{info.Source}; shapes in {info.Range}")),
    ];

    public static IReadOnlyList<LawMethod> OfExponential { get; } =
    [
        new(ExponentialMethod.Default, null, "The ziggurat, as a vector kernel"),
        new(ExponentialMethod.Series, null, "Devroye (1981), with its overflow guard"),
    ];

    public static IReadOnlyList<LawMethod> OfNormal { get; } =
    [
        new(NormalMethod.Default, null, "The ziggurat, as a vector kernel"),
        new(NormalMethod.Series, null, "Devroye (1981), Remark 3"),
    ];

    public static IReadOnlyList<LawMethod> OfKolmogorov { get; } =
    [
        new(KolmogorovMethod.Default, null, "A table of cells, as a vector kernel"),
        new(KolmogorovMethod.Series, "S1M", "Devroye (1981); --split sets its point c"),
    ];

    public static IReadOnlyList<LawMethod> OfRaabGreen { get; } =
    [
        new(RaabGreenMethod.Default, "RGA", "Devroye (1981), reflecting a rejected candidate"),
        new(RaabGreenMethod.Rejection, "RG", "Devroye (1981), by plain rejection"),
    ];

    public string Name => JsonNamingPolicy.KebabCaseLower.ConvertName(Value.ToString());

    /// <summary>Finds a method by its name or abbreviation, ignoring letter case and punctuation.</summary>
    public static LawMethod Find(IReadOnlyList<LawMethod> methods, string text) =>
        methods.FirstOrDefault(method => Matches(method.Name, text) || Matches(method.Abbreviation, text))
        ?? throw new UsageException(
            $"unknown method '{text}'; choose from "
            + string.Join(", ", methods.Select(method => method.Abbreviation ?? method.Name)));

    private static bool Matches(string? name, string text) =>
        name is not null && Letters(name).Equals(Letters(text), StringComparison.OrdinalIgnoreCase);

    private static string Letters(string text) => string.Concat(text.Replace('ö', 'o').Where(char.IsLetterOrDigit));
}
