using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Variates.Benchmarks;

/// <summary>Writes raw 64-bit words to standard output until the reader leaves, for benchmarks/dieharder/run.</summary>
internal static class WordSource
{
    private const long Seed = 1;
    private const int Interleaved = 64;
    private const int WordsPerWrite = 8192;

    public static int Run(string source)
    {
        RandomStream[]? streams = source switch
        {
            "stream" => [new RandomStream(Seed)],
            "forks" => Several(index => new RandomStream(Seed).Fork(index)),
            "seeds" => Several(index => new RandomStream(Seed + index)),
            // Bad on purpose: this is how forks would look if they ignored their index.
            "clones" => Several(_ => new RandomStream(Seed)),
            _ => null,
        };
        if (streams is null)
        {
            Console.Error.WriteLine($"Unknown source '{source}': use stream, forks, seeds or clones.");
            return 2;
        }

        WriteInTurn(streams);
        return 0;
    }

    private static RandomStream[] Several(Func<int, RandomStream> create) =>
        [.. Enumerable.Range(0, Interleaved).Select(create)];

    private static void WriteInTurn(RandomStream[] streams)
    {
        const int BrokenPipe = 32;

        // The console's own stream hides a broken pipe, and would write for ever.
        using var output = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        ulong[] words = new ulong[WordsPerWrite];
        try
        {
            while (true)
            {
                for (int first = 0; first < streams.Length; first++)
                {
                    for (int i = first; i < words.Length; i += streams.Length)
                        words[i] = streams[first].NextUInt64();
                }

                output.Write(MemoryMarshal.AsBytes(words.AsSpan()));
            }
        }
        catch (IOException error) when (error.HResult == BrokenPipe)
        {
            // The reader has all that it wants.
        }
    }
}
