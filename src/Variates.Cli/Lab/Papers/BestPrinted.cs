namespace Variates.Cli.Lab.Papers;

/// <summary>Table 1 of Best (1983). Its rows ε and 1 − ε are the shapes 0 and 1; times are µs on a CDC 7600.</summary>
internal static class BestPrinted
{
    public static IReadOnlyList<Row> Table { get; } =
    [
        new(0.0, 0.8065m, 1.0000m, 0.0000000m, 15.7, 18.1, 1.0000m),
        new(0.1, 0.7725m, 1.0856m, 0.0000091m, 15.7, 18.5, 1.0898m),
        new(0.2, 0.7358m, 1.1577m, 0.0000059m, 17.6, 20.6, 1.1693m),
        new(0.3, 0.6960m, 1.2142m, 0.0000008m, 18.4, 21.6, 1.2372m),
        new(0.4, 0.6523m, 1.2534m, 0.0000009m, 18.5, 22.3, 1.2929m),
        new(0.5, 0.6035m, 1.2738m, 0.0000064m, 18.1, 22.3, 1.3359m),
        new(0.6, 0.5480m, 1.2739m, 0.0000104m, 18.4, 23.4, 1.3662m),
        new(0.7, 0.4831m, 1.2525m, 0.0000045m, 17.1, 23.1, 1.3840m),
        new(0.8, 0.4030m, 1.2074m, 0.0000055m, 16.7, 23.2, 1.3897m),
        new(0.9, 0.2933m, 1.1337m, 0.0001844m, 14.6, 23.3, 1.3840m),
        new(1.0, 0.0000m, 1.0000m, 0.0023938m, 11.6, 23.3, 1.3679m),
    ];

    internal sealed record Row(
        double Shape,
        decimal ChangePoint,
        decimal LeastTrials,
        decimal Excess,
        double RgsTime,
        double GsTime,
        decimal GsTrials);
}
