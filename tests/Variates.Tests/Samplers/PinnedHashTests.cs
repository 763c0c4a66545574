using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Variates.Tests.Harness;

namespace Variates.Tests.Samplers;

/// <summary>Seeded output is the same on every processor and in every release.</summary>
[Trait("Category", "Bits")]
public class PinnedHashTests
{
    // Enough to reach rare paths, such as the tail of a ziggurat.
    private const int Draws = 1 << 15;

    private static readonly Dictionary<string, string> Pinned = Directory
        .GetFiles(Path.Combine(AppContext.BaseDirectory, "Data", "Hashes"), "*.txt")
        .SelectMany(File.ReadLines)
        .Select(line => line.Split(' ', 2))
        .ToDictionary(fields => fields[1], fields => fields[0]);

    [Theory]
    [ClassData(typeof(EveryCase))]
    public void OutputHasItsPinnedHash(string name)
    {
        long[] bits = CaseTable.Get(name).NextBits(Seeds.Stream(name), Draws);
        string hash = Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(bits.AsSpan())), 0, 8);
        if (Pinned.TryGetValue(name, out string? pinned))
            Assert.Equal(pinned, hash);
        else if (Environment.GetEnvironmentVariable("VARIATES_PIN") == "1")
            Pin(name, hash);
        else
            Assert.Fail($"'{name}' has no pinned hash. Run this test once with VARIATES_PIN=1, then build again.");
    }

    [Fact]
    public void EveryPinnedHashHasItsCase() => Assert.DoesNotContain(Pinned.Keys, name => !CaseTable.Contains(name));

    /// <summary>
    /// Adds a line to the family's file in the source tree. A line that is there already is never changed.
    /// </summary>
    private static void Pin(string name, string hash, [CallerFilePath] string thisFile = "")
    {
        string folder = Path.Combine(Path.GetDirectoryName(thisFile)!, "..", "Data", "Hashes");
        string path = Path.Combine(folder, CaseTable.FamilyOf(name) + ".txt");
        IEnumerable<string> lines = (File.Exists(path) ? File.ReadAllLines(path) : [])
            .Append($"{hash} {name}")
            .DistinctBy(NameIn)
            .OrderBy(NameIn, StringComparer.Ordinal);
        File.WriteAllText(path, string.Join('\n', lines) + '\n');

        static string NameIn(string line) => line.Split(' ', 2)[1];
    }
}
