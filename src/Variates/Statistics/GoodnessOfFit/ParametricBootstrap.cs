using System.Runtime.ExceptionServices;
using static System.FormattableString;

namespace Variates.Statistics;

/// <summary>
/// One run of the parametric bootstrap (Stute, González Manteiga and Presedo Quindimil 1993). Each replicate has its
/// own stream and adds only to whole counts, so the order in which threads finish does not matter.
/// </summary>
internal sealed class ParametricBootstrap(
    IContinuousDistribution law, Distances observed, int count,
    Func<ReadOnlySpan<double>, IContinuousDistribution> fit, BootstrapOptions options)
{
    // With fewer, no p-value could reach 5%, and any data would seem to fit.
    private const int FewestUsable = 19;

    // A statistic that the fit fixes, as that of a normal law does for two values, differs by rounding alone.
    private const double TieFactor = 1 - 1e-9;

    private readonly Lock tally = new();
    private readonly int[] asLarge = new int[Distances.Tests.Count];
    private long started;
    private int usable;
    private int unfittable;
    private volatile bool failed;

    public IReadOnlyList<GoodnessOfFitResult> Run(ulong seed, CancellationToken cancellation)
    {
        int threads = Math.Min(options.MaxDegreeOfParallelism, options.Replicates);
        try
        {
            Parallel.For(0, threads, new() { CancellationToken = cancellation }, _ => Work(seed, cancellation));
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }

        if (unfittable > 0 && usable < FewestUsable)
        {
            throw new ArgumentException(
                Invariant($"Only {usable} of {options.Replicates} samples of the fitted law could be fitted in turn, ")
                + "too few for a p-value. Its draws may round to an end of its support, or to one value.");
        }

        return [.. Distances.Tests.Select(ResultOf)];
    }

    // The data count as one more replicate, which makes the p-value valid for any number of them.
    private GoodnessOfFitResult ResultOf(GoodnessOfFitTest test) =>
        new(test, observed[test], (1.0 + asLarge[(int)test]) / (1.0 + usable), PValueMethod.Bootstrap)
        {
            Replicates = usable,
            UnfittableReplicates = unfittable,
        };

    private void Work(ulong seed, CancellationToken cancellation)
    {
        var parent = new RandomStream(seed);
        double[]? sample = null;
        try
        {
            for (long index; !failed && (index = Interlocked.Increment(ref started) - 1) < options.Replicates;)
            {
                cancellation.ThrowIfCancellationRequested();
                sample ??= new double[count];
                law.Fill(parent.Fork(index), sample);
                Record(Measure(sample));
            }
        }
        catch
        {
            failed = true;
            throw;
        }
    }

    private Distances? Measure(double[] sample)
    {
        IContinuousDistribution refitted;
        try
        {
            refitted = fit(sample);
        }
        catch (ArgumentException)
        {
            // The data could be fitted, so the samples to compare them with are those that can be too.
            return null;
        }

        Array.Sort(sample);
        return Distances.Between(sample, refitted);
    }

    private void Record(Distances? replicate)
    {
        lock (tally)
        {
            if (replicate is { } distances)
            {
                usable++;
                foreach (GoodnessOfFitTest test in Distances.Tests)
                    asLarge[(int)test] += distances[test] >= TieFactor * observed[test] ? 1 : 0;
            }
            else
            {
                unfittable++;
            }

            options.Progress?.Report((double)(usable + unfittable) / options.Replicates);
        }
    }
}
