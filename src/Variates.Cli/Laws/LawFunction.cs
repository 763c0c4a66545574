namespace Variates.Cli.Laws;

/// <summary>One of the functions that <c>eval</c> offers.</summary>
internal sealed record LawFunction(
    string Option, string Summary, Func<IContinuousDistribution, double, double> OfContinuous)
{
    public static IReadOnlyList<LawFunction> All { get; } =
    [
        new("--pdf", "Density", (law, x) => law.Pdf(x)),
        new("--log-pdf", "Its logarithm", (law, x) => law.LogPdf(x)),
        new("--cdf", "P(X <= x)", (law, x) => law.Cdf(x)),
        new("--log-cdf", "Its logarithm", (law, x) => law.LogCdf(x)),
        new("--sf", "Survival function, P(X > x)", (law, x) => law.Survival(x)),
        new("--log-sf", "Its logarithm", (law, x) => law.LogSurvival(x)),
        new("--quantile", "Inverse of the cdf", (law, p) => law.Quantile(p)) { TakesProbability = true },
        new("--isf", "Inverse of the survival function", (law, p) => law.InverseSurvival(p)) { TakesProbability = true },
    ];

    public bool TakesProbability { get; init; }

    public IFormattable Evaluate(string name, object law, string text)
    {
        if (text.StartsWith("--", StringComparison.Ordinal))
            throw new UsageException($"{name} does not take {text}");

        double value = NumberText.ParseReal(Option, text);
        if (TakesProbability ? value is not (>= 0 and <= 1) : double.IsNaN(value))
            throw new UsageException($"{Option} must be {(TakesProbability ? "from 0 to 1" : "a number")}, but is '{text}'");

        return law is IContinuousDistribution continuous
            ? OfContinuous(continuous, value)
            : throw new UsageException($"{Option} is not available for {name}");
    }
}
