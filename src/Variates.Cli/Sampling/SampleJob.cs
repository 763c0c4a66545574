namespace Variates.Cli.Sampling;

/// <summary>Which variates a run of <c>sample</c> writes, and how hard it may work.</summary>
internal sealed record SampleJob(ulong Seed, ulong Start, ulong Count, int Threads)
{
    /// <summary>What a format with metadata records, so that the file can be made again.</summary>
    public IReadOnlyDictionary<string, string> Provenance { get; init; } = new Dictionary<string, string>();

    public IProgress<double>? Progress { get; init; }
}
