using Variates.Numerics;

namespace Variates;

/// <summary>How to run <see cref="GoodnessOfFit.Bootstrap"/>.</summary>
public sealed class BootstrapOptions
{
    /// <summary>How many samples to draw and fit: 999 unless set.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int Replicates
    {
        get;
        init => field = (int)Require.That(value >= 1, value, "1 or more", nameof(Replicates));
    } = 999;

    /// <summary>
    /// The most threads to use. Unless it is set, or if it is set to −1 as in <see cref="ParallelOptions"/>, it is the
    /// number of processors. The result does not depend on it.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is 0 or below −1.</exception>
    public int MaxDegreeOfParallelism
    {
        get;
        init => field = value == -1
            ? Environment.ProcessorCount
            : (int)Require.That(value >= 1, value, "1 or more, or -1", nameof(MaxDegreeOfParallelism));
    } = Environment.ProcessorCount;

    /// <summary>Is told the share of the replicates that is done, rising to 1, by one thread at a time.</summary>
    public IProgress<double>? Progress { get; init; }
}
