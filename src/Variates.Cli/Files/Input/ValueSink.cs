namespace Variates.Cli.Files.Input;

/// <summary>Takes the values that a reader finds: checks them, counts them and passes them on in chunks.</summary>
internal sealed class ValueSink(Support support, long limit, Action<ReadOnlySpan<double>> consume)
{
    // Large enough that the collector does not move a copy of it.
    private readonly double[] chunk = new double[16_384];
    private int filled;
    private long skipped;

    public long Count { get; private set; }

    /// <summary>What the user should know about how the file was read.</summary>
    public List<string> Notes { get; } = [];

    public void Skip(long cells = 1) => skipped += cells;

    /// <summary>Adds a value, found at the line or row (<paramref name="unit"/>) of that number.</summary>
    public void Add(double value, string unit, long place)
    {
        if (!double.IsFinite(value))
            throw new UsageException($"{unit} {place}: the value is infinite, or too large for a double");
        if (!support.Contains(value))
            throw new UsageException($"{unit} {place}: the value {value} must be {support.Description}");

        RequireRoomFor(++Count);
        chunk[filled++] = value;
        if (filled == chunk.Length)
            Flush();
    }

    public void RequireRoomFor(long count)
    {
        if (count > limit)
            throw new UsageException($"the data have more than {limit:N0} values, the most that this command holds");
    }

    public DataSummary Finish(string? name)
    {
        string missing = $"{skipped} empty or NA {(skipped == 1 ? "cell" : "cells")}";
        if (Count == 0)
            throw new UsageException($"the input has no numbers{(skipped > 0 ? $", only {missing}" : "")}");
        if (skipped > 0)
            Notes.Add($"skipped {missing}");

        Flush();
        return new DataSummary(string.IsNullOrEmpty(name) ? null : UserText.Printable(name), Count, skipped);
    }

    private void Flush()
    {
        if (filled > 0)
            consume(chunk.AsSpan(0, filled));

        filled = 0;
    }
}
