namespace Variates.Tests.Harness;

/// <summary>
/// Judges whether a sampler follows its law, in one pass and constant memory, whatever the number of draws.
/// </summary>
internal static class SamplerHarness
{
    private const int ChunkLength = 8192;

    /// <param name="random">By default, the stream that the name of the case seeds.</param>
    public static Verdict Judge(SamplerCase sampler, Random? random = null)
    {
        ReferenceLaw law = sampler.Law;
        if (law.Cdf is null && law.Moments is null)
            throw new ArgumentException($"The law of '{sampler.Name}' needs a cdf or moments.", nameof(sampler));

        random ??= Seeds.Stream(sampler.Name);
        var pilot = new double[sampler.BulkCells * CellEdges.PilotPerCell];
        sampler.FillValues(random, pilot);
        long strays = CountStrays(pilot, law);
        var cells = new CellTally(CellEdges.Choose(pilot, law));
        MomentTally? moments = law.Moments is var (mean, deviation) ? new(mean, deviation) : null;

        var buffer = new double[ChunkLength];
        for (long left = sampler.Draws; left > 0; left -= ChunkLength)
        {
            Span<double> chunk = buffer.AsSpan(0, (int)Math.Min(left, ChunkLength));
            sampler.FillValues(random, chunk);
            strays += CountStrays(chunk, law);
            cells.Add(chunk);
            moments?.Add(chunk);
        }

        return new(sampler.Name, sampler.Draws,
        [
            new("support", strays == 0 ? 1 : 0),
            .. law.Cdf is null ? [] : cells.Against(law),
            .. moments?.Checks() ?? [],
            cells.LagOne(),
        ]);
    }

    /// <summary>Counts the draws outside the support, NaN among them.</summary>
    private static int CountStrays(ReadOnlySpan<double> values, ReferenceLaw law)
    {
        int strays = 0;
        foreach (double value in values)
        {
            if (!(value >= law.Lower && value <= law.Upper))
                strays++;
        }

        return strays;
    }
}
