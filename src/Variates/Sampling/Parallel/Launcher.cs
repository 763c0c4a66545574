using System.Globalization;

namespace Variates.Sampling;

/// <summary>Reads a process's place in a cluster job from its environment.</summary>
internal sealed class Launcher(Func<string, string?> environment)
{
    // MPI comes first, because mpirun inside a Slurm job inherits Slurm's variables. A Slurm step may have fewer tasks
    // than its job.
    private static readonly (string Rank, string Size)[] Ranks =
    [
        ("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"),
        ("PMI_RANK", "PMI_SIZE"),
        ("SLURM_PROCID", "SLURM_STEP_NUM_TASKS"),
        ("SLURM_PROCID", "SLURM_NTASKS"),
    ];

    public (int Index, int Count) Place()
    {
        (int Index, int Count)? rank = Rank(), task = ArrayTask();
        if (rank is null && task is null)
        {
            throw new InvalidOperationException(
                "No launcher found: none of OMPI_COMM_WORLD_RANK, PMI_RANK, SLURM_PROCID and SLURM_ARRAY_TASK_ID "
                + "is set together with its size.");
        }

        ((int inner, int ranks), (int outer, int tasks)) = (rank ?? (0, 1), task ?? (0, 1));
        return (long)tasks * ranks <= int.MaxValue
            ? (outer * ranks + inner, tasks * ranks)
            : throw new InvalidOperationException($"{tasks} array tasks of {ranks} ranks are too many.");
    }

    private (int, int)? Rank()
    {
        foreach ((string rankName, string sizeName) in Ranks)
        {
            if (Read(rankName) is { } rank && Read(sizeName) is { } size)
            {
                return rank < size
                    ? (rank, size)
                    : throw new InvalidOperationException($"{rankName} is {rank}, but {sizeName} is {size}.");
            }
        }

        return null;
    }

    private (int, int)? ArrayTask()
    {
        if (Read("SLURM_ARRAY_TASK_ID") is not { } id)
            return null;

        int count = Read("SLURM_ARRAY_TASK_COUNT")
            ?? throw new InvalidOperationException("SLURM_ARRAY_TASK_ID is set, but SLURM_ARRAY_TASK_COUNT is not.");
        int least = Read("SLURM_ARRAY_TASK_MIN") ?? 0, step = Math.Max(1, Read("SLURM_ARRAY_TASK_STEP") ?? 1);
        long greatest = least + (count - 1L) * step;
        bool even = (Read("SLURM_ARRAY_TASK_MAX") ?? greatest) == greatest
            && id >= least && id <= greatest && (id - least) % step == 0;
        return even
            ? ((id - least) / step, count)
            : throw new InvalidOperationException(
                "The Slurm array must be an evenly spaced range, "
                + $"but task {id} is not one of {count} from {least}, or the range has gaps.");
    }

    private int? Read(string name) => environment(name) switch
    {
        null or "" => null,
        string text when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) => value,
        string text => throw new InvalidOperationException($"{name} must be a whole number, but is '{text}'."),
    };
}
