using System.Globalization;
using Variates.Cli.Files;

namespace Variates.Cli.Sampling;

/// <summary>The meaning of <c>--shard</c>.</summary>
internal static class ShardOption
{
    public static bool IsAuto(string text) => text.Equals("auto", StringComparison.OrdinalIgnoreCase);

    public static Shard Parse(string text)
    {
        if (!IsAuto(text))
        {
            return text.Split('/').Select(Whole).ToArray() is [int index, int count] && index < count
                ? new Shard(index, count)
                : throw new UsageException($"--shard must be auto, or K/N with K from 0 to N - 1, but is '{text}'");
        }

        try
        {
            return Shard.FromEnvironment();
        }
        catch (InvalidOperationException error)
        {
            throw new UsageException($"--shard auto: {error.Message.TrimEnd('.')}; use --shard K/N");
        }

        static int? Whole(string part) =>
            int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
    }

    /// <summary>The shard's own file: out.npy becomes out.part-00002-of-00010.npy. A device keeps its name.</summary>
    public static string FileFor(string path, Shard shard)
    {
        if (Path.EndsInDirectorySeparator(path) || Destination.IsWrittenInPlace(path))
            return path;

        string count = $"{shard.Count:D5}", index = $"{shard.Index}".PadLeft(count.Length, '0');
        string extension = Path.GetExtension(path);
        return $"{path[..^extension.Length]}.part-{index}-of-{count}{extension}";
    }
}
