using Variates.Numerics;
using Variates.Sampling;

namespace Variates;

/// <summary>
/// One of several contiguous parts of a job, for one process of a cluster. With the same seed everywhere, the parts
/// join to the variates of a single run.
/// </summary>
/// <example>
/// <code>
/// (ulong start, ulong length) = Shard.FromEnvironment().Of(1_000_000_000);
/// var random = new RandomStream(seed: 42) { Position = start };
/// </code>
/// </example>
public sealed class Shard
{
    /// <summary>Names a part.</summary>
    /// <param name="index">Which part, from 0.</param>
    /// <param name="count">How many parts there are.</param>
    /// <exception cref="ArgumentOutOfRangeException">The index is not from 0 to count − 1.</exception>
    public Shard(int index, int count)
    {
        Count = (int)Require.That(count >= 1, count, "at least 1");
        Index = (int)Require.That(index >= 0 && index < count, index, $"from 0 to {count - 1}");
    }

    /// <summary>Which part this is, from 0.</summary>
    public int Index { get; }

    /// <summary>How many parts there are.</summary>
    public int Count { get; }

    /// <summary>Finds this process's part from the variables that Open MPI, MPICH or Slurm set.</summary>
    /// <returns>The part. The ranks within the tasks of a Slurm job array each get their own.</returns>
    /// <exception cref="InvalidOperationException">No launcher's variables are set, or they make no sense.</exception>
    public static Shard FromEnvironment()
    {
        (int index, int count) = new Launcher(Environment.GetEnvironmentVariable).Place();
        return new(index, count);
    }

    /// <summary>This part of a job. The lengths of the parts differ by at most 1.</summary>
    /// <param name="total">The number of variates in the whole job.</param>
    /// <returns>The offset of the part's first variate, ⌊total·Index/Count⌋, and the number of its variates.</returns>
    public (ulong Start, ulong Length) Of(ulong total)
    {
        ulong start = Boundary(Index);
        return (start, Boundary(Index + 1) - start);

        ulong Boundary(int part) => (ulong)((UInt128)total * (uint)part / (uint)Count);
    }
}
