namespace Variates.Benchmarks;

/// <summary>What every benchmark shares. Times are for one variate, in fills of <see cref="Count"/>.</summary>
public abstract class Workload
{
    public const int Count = 1 << 16;

    protected double[] Values { get; } = new double[Count];

    protected RandomStream Stream { get; } = new(seed: 1);

    /// <summary>An unseeded generator is xoshiro256**, the fastest that Math.NET can be given.</summary>
    protected Random Unseeded { get; } = new();

    protected static double[] Draw(Sampler law, Func<double, double> transform)
    {
        double[] values = new double[Count];
        law.Fill(new RandomStream(seed: 2), values);
        return [.. values.Select(transform)];
    }
}
