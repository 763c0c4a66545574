namespace Variates.Cli.Lab.Papers;

/// <summary>Tables 1 to 4 of Hung, Trang and Chien (2014).</summary>
internal static class HungPrinted
{
    /// <summary>The size of the sample behind each printed figure.</summary>
    public const int Draws = 10_000;

    /// <summary>The paper calls a series random if its lag-one autocorrelation is no larger.</summary>
    public const double CorrelationLimit = 0.05;

    public static IReadOnlyList<Row> Rows { get; } =
    [
        new(0.1, new(0.55, 0.099, 0.098, 6.752, 0.015), new(0.57, 0.114, 0.094, 4.524, 0.004)),
        new(0.3, new(0.50, 0.296, 0.273, 3.530, 0.008), new(0.61, 0.343, 0.270, 2.429, 0.008)),
        new(0.5, new(0.55, 0.498, 0.483, 2.898, 0.001), new(0.55, 0.564, 0.416, 1.912, -0.004)),
        new(0.7, new(0.49, 0.693, 0.668, 2.422, 0.000), new(0.52, 0.778, 0.562, 1.653, -0.013)),
        new(0.9, new(0.53, 0.914, 0.937, 2.048, -0.012), new(0.55, 0.980, 0.684, 1.393, -0.013)),
        new(1.0, new(0.55, 0.984, 0.961, 2.046, 0.013), new(0.55, 1.350, 1.351, 1.698, 0.003)),
        new(1.5, new(0.25, 1.508, 1.531, 1.704, -0.003), new(0.28, 1.838, 1.874, 1.538, -0.011)),
        new(2.0, new(0.27, 2.004, 1.983, 1.445, -0.003), new(0.34, 2.324, 2.322, 1.292, -0.028)),
        new(2.5, new(0.29, 2.506, 2.511, 1.306, 0.006), new(0.33, 2.820, 2.932, 1.315, -0.045)),
        new(3.0, new(0.27, 3.034, 3.132, 1.260, 0.006), new(0.29, 3.325, 3.295, 1.028, -0.034)),
        new(5.0, new(0.27, 4.967, 4.922, 0.838, -0.005), new(0.28, 5.333, 5.213, 0.780, -0.003)),
        new(10.0, new(0.29, 10.018, 10.245, 0.637, -0.019), new(0.30, 10.391, 10.491, 0.606, -0.015)),
        new(15.0, new(0.33, 14.911, 14.934, 0.515, -0.004), new(0.30, 15.314, 15.399, 0.490, -0.018)),
        new(30.0, new(0.33, 30.026, 29.272, 0.335, -0.004), new(0.33, 30.307, 30.630, 0.332, -0.002)),
        new(50.0, new(0.32, 50.114, 49.548, 0.255, -0.001), new(0.31, 50.138, 49.924, 0.248, 0.020)),
        new(100.0, new(0.32, 100.130, 98.376, 0.193, -0.014), new(0.29, 100.287, 98.790, 0.163, -0.003)),
        new(300.0, new(0.33, 300.020, 299.550, 0.133, 0.008), new(0.31, 300.183, 289.798, 0.107, 0.011)),
        new(500.0, new(0.33, 499.874, 499.916, 0.117, 0.013), new(0.33, 500.223, 507.709, 0.071, 0.019)),
    ];

    internal sealed record Row(double Shape, Figures Proposed, Figures MarsagliaTsang);

    internal sealed record Figures(double Milliseconds, double Mean, double Variance, double Skewness, double LagOne)
    {
        public double[] Moments => [Mean, Variance, Skewness];
    }
}
