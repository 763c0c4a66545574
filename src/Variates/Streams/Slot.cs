namespace Variates.Streams;

/// <summary>One position of one stream: all the randomness that a variate may use.</summary>
internal readonly struct Slot
{
    // Null when the caller's generator is not a RandomStream.
    private readonly RandomStream? _stream;

    public Slot(RandomStream? stream, ulong position)
    {
        _stream = stream;
        Position = position;
    }

    public ulong Position { get; }

    public ulong Key => _stream is null ? 0 : _stream.Seed;

    /// <summary>
    /// Takes the next position of a <see cref="RandomStream"/>. Any other generator picks one of 2^63 positions of
    /// stream 0 at random, so samplers have one code path, and not even a stuck generator can make them hang.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Slot Take(Random random) =>
        random is RandomStream stream ? new(stream, stream.Position++) : new(null, PickPosition(random));

    public static Slot operator +(Slot slot, int offset) => new(slot._stream, slot.Position + (ulong)offset);

    [MethodImpl(AggressiveInlining)]
    public ulong Head(uint component) =>
        _stream is null ? Philox.Head(0, Position, component) : _stream.Head(Position, component);

    /// <summary>Two words of the tail. Blocks count from 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public (ulong First, ulong Second) Tail(uint component, uint block) =>
        Philox.Block(Key, Position, block, component);

    /// <summary>Lends a whole stream of this position, for code that wants a <see cref="Random"/>.</summary>
    public Scratch BorrowScratch() => new(_stream, Tail(Scratch.Component, RandomStream.ForkBlock).First);

    private static ulong PickPosition(Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return (ulong)random.NextInt64();
    }
}
