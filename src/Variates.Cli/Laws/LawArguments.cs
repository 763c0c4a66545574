namespace Variates.Cli.Laws;

/// <summary>What the user typed for the parameters of a law.</summary>
internal sealed class LawArguments(IReadOnlyDictionary<LawParameter, string> given, LawMethod? method = null)
{
    /// <summary>The method that was named, or else the default.</summary>
    public TMethod Method<TMethod>()
        where TMethod : struct, Enum => method is null ? default : (TMethod)method.Value;

    public string MethodName => method?.Name ?? "default";

    public bool Has(LawParameter parameter) => given.ContainsKey(parameter);

    /// <summary>The parameters as they were typed: <c>shape 2, scale 3</c>.</summary>
    public override string ToString() => string.Join(", ", given.Select(pair => $"{pair.Key.Name} {pair.Value}"));

    /// <summary>The values of a required parameter that is a list.</summary>
    public double[] Reals(LawParameter parameter) => NumberText.ParseReals(parameter.Option, given[parameter]);

    /// <summary>The value that was given, or else the parameter's default.</summary>
    public double Real(LawParameter parameter) => given.TryGetValue(parameter, out string? text)
        ? NumberText.ParseReal(parameter.Option, text)
        : parameter.Default ?? throw new InvalidOperationException($"{parameter.Option} has no default.");
}
