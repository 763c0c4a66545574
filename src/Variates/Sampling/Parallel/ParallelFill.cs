using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;
using Variates.Numerics;
using Variates.Sampling;

namespace Variates;

/// <summary>Fills on the thread pool, with the same bits as a serial fill at any number of threads.</summary>
/// <remarks>
/// The options give the greatest number of threads and a token for cancellation. After a fill the stream stands where
/// the serial fill would leave it. After a cancellation or any other exception it has not moved, and the destination
/// is partly written.
/// </remarks>
public static class ParallelFill
{
    private const string Unambiguous = "The overloads differ in the type of a required parameter.";

    // A thread's parts double while they take less than this, so that even a slow law is cancelled and shared promptly.
    private const int LongestPart = 32 * Bulk.BlockLength;
    private static readonly TimeSpan QuickPart = TimeSpan.FromMilliseconds(2);

    /// <summary>Fills a span with a law's variates, on several threads.</summary>
    /// <typeparam name="T">The type of a variate.</typeparam>
    /// <param name="sampler">Any law that takes one position for each variate, as all of the library's do.</param>
    /// <param name="random">The stream.</param>
    /// <param name="destination">The span to fill.</param>
    /// <param name="options">The greatest number of threads, and a token. By default every core is used.</param>
    /// <exception cref="OperationCanceledException">The fill was cancelled.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static void FillParallel<T>(
        this ISampler<T> sampler, RandomStream random, Span<T> destination, ParallelOptions? options = null)
        where T : unmanaged
    {
        ArgumentNullException.ThrowIfNull(sampler);
        random.FillInParts(destination, (stream, _, part) => sampler.Fill(stream, part), options: options);
    }

    /// <summary>Fills a span with a law's variates in single precision, on several threads.</summary>
    /// <param name="sampler">The law.</param>
    /// <param name="random">The stream.</param>
    /// <param name="destination">The span to fill.</param>
    /// <param name="options">The greatest number of threads, and a token. By default every core is used.</param>
    /// <exception cref="OperationCanceledException">The fill was cancelled.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static void FillParallel(
        this Sampler sampler, RandomStream random, Span<float> destination, ParallelOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(sampler);
        random.FillInParts(destination, (stream, _, part) => sampler.Fill(stream, part), options: options);
    }

    /// <summary>
    /// Runs any fill on several threads: of logarithms, of vectors, or with parameters for each element.
    /// </summary>
    /// <typeparam name="T">The type of a value.</typeparam>
    /// <param name="random">The stream.</param>
    /// <param name="destination">The span to fill.</param>
    /// <param name="fill">
    /// Fills one part, given a stream at its first position and its offset in the destination. It must take exactly one
    /// position for each variate, and must not keep the stream.
    /// </param>
    /// <param name="valuesPerVariate">
    /// The elements that one variate takes up, such as a Dirichlet law's dimension.
    /// </param>
    /// <param name="options">The greatest number of threads, and a token. By default every core is used.</param>
    /// <exception cref="OperationCanceledException">The fill was cancelled.</exception>
    /// <exception cref="InvalidOperationException">The fill did not take one position for each variate.</exception>
    /// <example>
    /// <code>
    /// random.FillInParts(
    ///     values, (stream, offset, part) => Gamma.Fill(stream, shapes.AsSpan(offset, part.Length), part));
    /// </code>
    /// </example>
    public static unsafe void FillInParts<T>(
        this RandomStream random, Span<T> destination, Action<RandomStream, int, Span<T>> fill,
        int valuesPerVariate = 1, ParallelOptions? options = null)
        where T : unmanaged
    {
        ArgumentNullException.ThrowIfNull(random);
        ArgumentNullException.ThrowIfNull(fill);
        Require.That(
            valuesPerVariate >= 1 && destination.Length % valuesPerVariate == 0, valuesPerVariate,
            "positive and a divisor of the destination's length");

        int count = destination.Length / valuesPerVariate;
        fixed (T* pinned = destination)
        {
            T* values = pinned;
            Share(random, count, options ?? new(), (stream, first, length) => fill(
                stream, first * valuesPerVariate, new(values + first * valuesPerVariate, length * valuesPerVariate)));
        }

        random.Position += (ulong)count;
    }

    private static void Share(
        RandomStream random, int count, ParallelOptions options, Action<RandomStream, int, int> fill)
    {
        int threads = options.MaxDegreeOfParallelism > 0 ? options.MaxDegreeOfParallelism : Environment.ProcessorCount;
        long taken = 0;
        try
        {
            Parallel.For(0, Math.Min(threads, count / Simd.MaxLanes + 1), options, Work);
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }

        void Work(int thread, ParallelLoopState state)
        {
            var stream = new RandomStream(random.Seed);
            for (int size = Simd.MaxLanes; !state.IsExceptional;)
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                long first = Interlocked.Add(ref taken, size) - size, began = Stopwatch.GetTimestamp();
                if (first >= count)
                    return;

                int length = (int)Math.Min(size, count - first);
                ulong start = stream.Position = random.Position + (ulong)first;
                fill(stream, (int)first, length);
                if (stream.Position - start != (ulong)length)
                {
                    throw new InvalidOperationException(
                        "A parallel fill must take one position for each variate, "
                        + $"but {length} took {stream.Position - start}. "
                        + "Technique.FromFunction makes such a sampler of any code.");
                }

                if (size < LongestPart && Stopwatch.GetElapsedTime(began) < QuickPart)
                    size *= 2;
            }
        }
    }
}
