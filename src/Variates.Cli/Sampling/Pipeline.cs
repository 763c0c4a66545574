using System.Diagnostics;

namespace Variates.Cli.Sampling;

/// <summary>A reusable buffer for consecutive variates.</summary>
internal interface IChunk
{
    /// <summary>Draws and encodes some variates, on a thread of the pool.</summary>
    void Make(ulong position, int count);

    /// <summary>Writes what was made, on the caller's thread and in order.</summary>
    void Write();
}

/// <summary>Makes chunks on several threads while the caller's thread writes the earlier ones.</summary>
internal static class Pipeline
{
    // This bounds the memory. The one writer could not keep up with more threads of a fast law anyway.
    private const int MostValuesInFlight = 1 << 22;
    private const int LongestChunk = 1 << 17;

    // Chunks double while they take less than this, so that a slow law shows output and progress promptly.
    private static readonly TimeSpan QuickChunk = TimeSpan.FromMilliseconds(10);

    /// <param name="job">The variates.</param>
    /// <param name="valuesPerVariate">The width of a row.</param>
    /// <param name="createChunk">Makes a chunk with room for the given number of variates.</param>
    public static void Run(SampleJob job, int valuesPerVariate, Func<int, IChunk> createChunk)
    {
        int depth = 2 * job.Threads + 2;
        int capacity = Math.Max(1, Math.Min(LongestChunk, MostValuesInFlight / depth) / valuesPerVariate);
        capacity = (int)Math.Min((ulong)capacity, job.Count);
        var workers = new TaskFactory(
            new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, job.Threads).ConcurrentScheduler);
        var pending = new Queue<(Task<TimeSpan> Making, IChunk Chunk, int Length)>();
        var idle = new Stack<IChunk>();
        int size = Math.Min(8, capacity);
        for (ulong started = 0, written = 0; written < job.Count;)
        {
            while (pending.Count < depth && started < job.Count)
            {
                IChunk next = idle.Count > 0 ? idle.Pop() : createChunk(capacity);
                (ulong position, int count) = (job.Start + started, (int)Math.Min((ulong)size, job.Count - started));
                pending.Enqueue((workers.StartNew(() => Make(next, position, count)), next, count));
                started += (ulong)count;
            }

            (Task<TimeSpan> making, IChunk chunk, int length) = pending.Dequeue();
            if (making.GetAwaiter().GetResult() < QuickChunk)
                size = Math.Clamp(2 * length, size, capacity);
            chunk.Write();
            idle.Push(chunk);
            written += (ulong)length;
            job.Progress?.Report((double)written / job.Count);
        }
    }

    private static TimeSpan Make(IChunk chunk, ulong position, int count)
    {
        long began = Stopwatch.GetTimestamp();
        chunk.Make(position, count);
        return Stopwatch.GetElapsedTime(began);
    }
}
