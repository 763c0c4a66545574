using System.Runtime.InteropServices;

namespace Variates.Consumer;

/// <summary>Prints a line for each result: its name and a hash of its bits.</summary>
internal static class Digest
{
    // Odd, so that every vector width leaves a remainder.
    public const int Length = 2_003;

    public static void OfFill<T>(string name, Action<Random, Span<T>> fill, int length = Length)
        where T : struct
    {
        var values = new T[length];
        fill(new RandomStream(seed: 1), values);
        Of<T>(name, values);
    }

    public static void Of<T>(string name, params ReadOnlySpan<T> values)
        where T : struct
    {
        // FNV-1a, which needs no native cryptography library.
        ulong hash = 0xcbf29ce484222325;
        foreach (byte part in MemoryMarshal.AsBytes(values))
        {
            hash = (hash ^ part) * 0x100000001b3;
        }

        Console.WriteLine($"{hash:x16} {name}");
    }
}
