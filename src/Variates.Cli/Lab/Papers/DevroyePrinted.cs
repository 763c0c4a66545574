namespace Variates.Cli.Lab.Papers;

/// <summary>The figures of Devroye (1981). Times are µs on an Amdahl V7.</summary>
internal static class DevroyePrinted
{
    public const double BestSplit = 0.75;
    public const double BestGuard = 1;
    public const double SeriesTime = 18.6;
    public const double CosineTime = 20.9;

    /// <summary>The share of the variates of RGA that need a second round of terms.</summary>
    public const decimal SecondRound = 0.0254m;

    public static IReadOnlyList<(double Guard, double Time)> GuardTimes { get; } = [(0, 30.7), (1, 26.2), (5, 30.1)];

    public static IReadOnlyList<Row> Table { get; } =
    [
        new(0.60, 0.54m, 0.85m, 0.136m, 39),
        new(0.65, 0.68m, 0.83m, 0.208m, 36),
        new(0.70, 0.79m, 0.80m, 0.289m, 34),
        new(0.75, 0.86m, 0.77m, 0.373m, 34),
        new(0.80, 0.914m, 0.74m, 0.456m, 36),
        new(0.85, 0.948m, 0.71m, 0.535m, 38),
        new(0.90, 0.969m, 0.67m, 0.607m, 41),
        new(0.95, 0.982m, 0.63m, 0.673m, 44),
        new(1.00, 0.9901m, 0.59m, 0.730m, 48),
        new(1.05, 0.9946m, 0.55m, 0.780m, 53),
    ];

    internal sealed record Row(double Split, decimal QuickRight, decimal QuickLeft, decimal LeftShare, double Time);
}
