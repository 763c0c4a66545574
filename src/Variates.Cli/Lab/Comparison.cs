namespace Variates.Cli.Lab;

/// <summary>One gamma method at one shape, as measured on this machine.</summary>
internal sealed record MethodResult(GammaMethodInfo Method, double Shape)
{
    public required Timing Fill { get; init; }

    public required Timing Scalar { get; init; }

    /// <summary>Constructing the law.</summary>
    public required Timing SetUp { get; init; }

    public required double Trials { get; init; }

    public required double ExpectedTrials { get; init; }

    public required double Uniforms { get; init; }

    /// <summary>Of the Kolmogorov–Smirnov test.</summary>
    public required double PValue { get; init; }
}

/// <summary>Times, counts and tests gamma methods side by side.</summary>
internal static class Comparison
{
    /// <summary>The variates behind each count and p-value.</summary>
    public const int Draws = 50_000;

    // Beyond these a logarithm overflows, or the doubles are too coarse for a test of fit.
    public const double LeastShape = 1e-300;
    public const double GreatestShape = 1e20;

    /// <summary>A result for each shape and each method that serves it.</summary>
    public static MethodResult[] Run(
        IEnumerable<double> shapes, IReadOnlyList<GammaMethodInfo> methods, Effort effort,
        IProgress<double>? progress = null)
    {
        var cells = shapes
            .SelectMany(shape => methods.Where(method => method.Supports(shape)).Select(method => (method, shape)))
            .ToArray();
        Contender[] contenders =
            [.. cells.SelectMany(cell => Contenders(() => new Gamma(cell.shape, method: cell.method.Method)))];

        // Nothing else may run during the race, so the counts and tests come after it.
        Timing[] timings = Race.Run(contenders, effort, new Stage(progress, 0, 0.85));
        int done = 0;
        return [.. cells.AsParallel().AsOrdered().Select((cell, i) =>
        {
            MethodResult result = Examine(cell.method, cell.shape, timings.AsSpan(3 * i, 3));
            progress?.Report(0.85 + 0.15 * Interlocked.Increment(ref done) / cells.Length);
            return result;
        })];
    }

    private static Contender[] Contenders(Func<Gamma> create) =>
    [
        Race.Filling(create()),
        Race.OneAtATime(create),
        destination =>
        {
            foreach (ref double shape in destination)
                shape = create().Shape;
        },
    ];

    private static MethodResult Examine(GammaMethodInfo method, double shape, ReadOnlySpan<Timing> timings)
    {
        var law = new Gamma(shape, method: method.Method);

        // Each cell has its own stream, so that the p-values are independent.
        RandomStream random = new RandomStream(1).Fork((long)method.Method).Fork(BitConverter.DoubleToInt64Bits(shape));
        var counter = new DrawCounter();
        for (int i = 0; i < Draws; i++)
            law.Sample(random, counter);

        return new(method, shape)
        {
            Fill = timings[0],
            Scalar = timings[1],
            SetUp = timings[2],
            Trials = (double)counter.Trials / Draws,
            ExpectedTrials = law.ExpectedTrials,
            Uniforms = (double)counter.Uniforms / Draws,
            PValue = PValueOfFit(law, random),
        };
    }

    private static double PValueOfFit(Gamma law, RandomStream random)
    {
        var values = new double[Draws];
        if (law.Shape >= 0.1)
        {
            law.Fill(random, values);
            return GoodnessOfFit.Test(values, law).PValue;
        }

        // Variates underflow here, so their logarithms go through the cdf, which is proportional to x^shape near 0.
        const double Deep = -600;
        law.FillLog(random, values);
        foreach (ref double value in values.AsSpan())
            value = law.Cdf(Math.Exp(Math.Max(value, Deep))) * Math.Exp(law.Shape * Math.Min(value - Deep, 0));
        return GoodnessOfFit.Test(values, new Uniform()).PValue;
    }

    private sealed class Stage(IProgress<double>? whole, double start, double share) : IProgress<double>
    {
        public void Report(double value) => whole?.Report(start + share * value);
    }
}
