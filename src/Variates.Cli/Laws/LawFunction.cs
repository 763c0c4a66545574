namespace Variates.Cli.Laws;

/// <summary>One of the functions that <c>eval</c> offers.</summary>
internal sealed record LawFunction(
    string Option, string Summary, Func<IContinuousDistribution, double, double> OfContinuous,
    Func<IDiscreteDistribution, Point, IFormattable> OfCounts)
{
    public static IReadOnlyList<LawFunction> All { get; } =
    [
        new("--pdf", "Density, or the mass of a count", (law, x) => law.Pdf(x),
            (law, at) => at.IsWhole ? law.Pmf(at.Floor) : 0)
        {
            OfVector = (law, x) => law.Pdf(x),
        },
        new("--log-pdf", "Its logarithm", (law, x) => law.LogPdf(x),
            (law, at) => at.IsWhole ? law.LogPmf(at.Floor) : double.NegativeInfinity)
        {
            OfVector = (law, x) => law.LogPdf(x),
        },
        new("--cdf", "P(X <= x)", (law, x) => law.Cdf(x), (law, at) => law.Cdf(at.Floor)),
        new("--log-cdf", "Its logarithm", (law, x) => law.LogCdf(x), (law, at) => law.LogCdf(at.Floor)),
        new("--sf", "Survival function, P(X > x)", (law, x) => law.Survival(x),
            (law, at) => at.IsBeyond ? 0 : law.Survival(at.Floor)),
        new("--log-sf", "Its logarithm", (law, x) => law.LogSurvival(x),
            (law, at) => at.IsBeyond ? double.NegativeInfinity : law.LogSurvival(at.Floor)),
        new("--quantile", "Inverse of the cdf", (law, p) => law.Quantile(p), (law, at) => Count(law.Quantile(at.Value)))
        {
            TakesProbability = true,
        },
        new("--isf", "Inverse of the survival function", (law, p) => law.InverseSurvival(p),
            (law, at) => Count(law.InverseSurvival(at.Value)))
        {
            TakesProbability = true,
        },
    ];

    public bool TakesProbability { get; init; }

    private Func<Dirichlet, double[], double>? OfVector { get; init; }

    public IFormattable Evaluate(string name, object law, string text)
    {
        if (text.StartsWith("--", StringComparison.Ordinal))
            throw new UsageException($"{name} does not take {text}");

        return law switch
        {
            IContinuousDistribution continuous => OfContinuous(continuous, Read(text)),
            IDiscreteDistribution counts => OfCounts(counts, ReadPoint(text)),
            Dirichlet vectors when OfVector is not null => OfVector(vectors, ReadVector(text, vectors.Dimension)),
            _ => throw new UsageException($"{Option} is not available for {name}"),
        };
    }

    // The library's greatest count stands for a support with no end.
    private static IFormattable Count(long count) =>
        count == long.MaxValue ? double.PositiveInfinity : (IFormattable)count;

    private double Read(string text)
    {
        double value = NumberText.ParseReal(Option, text);
        return (TakesProbability ? value is >= 0 and <= 1 : !double.IsNaN(value))
            ? value
            : throw new UsageException(
                $"{Option} must be {(TakesProbability ? "from 0 to 1" : "a number")}, but is '{text}'");
    }

    private Point ReadPoint(string text)
    {
        double value = Read(text);
        if (NumberText.TryParseInteger(text) is { } whole)
            return new(value, whole, IsWhole: true);
        return value is >= long.MaxValue and < double.PositiveInfinity
            ? throw new UsageException($"{Option} must be below 2^63 for a law of counts, but is '{text}'")
            : new(value, (long)Math.Floor(value), IsWhole: false);
    }

    private double[] ReadVector(string text, int dimension)
    {
        double[] parts = [.. text.Split(',').Select(Read)];
        return parts.Length == dimension
            ? parts
            : throw new UsageException(
                $"{Option} must have {dimension} parts with commas between them, but is '{text}'");
    }
}

/// <summary>
/// An argument for a law of counts. Whole numbers are kept exact, which a double would not do above 2^53.
/// </summary>
internal readonly record struct Point(double Value, long Floor, bool IsWhole)
{
    public bool IsBeyond => double.IsPositiveInfinity(Value);
}
