namespace Variates.Streams;

/// <summary>
/// The loan of a stream for the length of one variate. The object is reused, so that draws allocate nothing, and is
/// out of its home while on loan, so that a draw within a draw cannot disturb it.
/// </summary>
internal readonly ref struct Scratch
{
    /// <summary>The component of the fork block that gives the seed. Forks use component 0.</summary>
    public const uint Component = 1;

    [ThreadStatic]
    private static RandomStream? _idleForOtherGenerators;

    private readonly ref RandomStream? _home;

    public Scratch(RandomStream? parent, ulong seed)
    {
        _home = ref parent is null ? ref _idleForOtherGenerators : ref parent.IdleScratch;
        Stream = _home ?? new RandomStream(seed);
        _home = null;
        Stream.Restart(seed);
    }

    public RandomStream Stream { get; }

    public void Dispose() => _home = Stream;
}
