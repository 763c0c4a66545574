using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using Variates.Streams;

namespace Variates;

/// <summary>
/// A random stream in which every value has an address. The value at a <see cref="Position"/> depends only on the
/// <see cref="Seed"/> and on what is asked for, so it is the same in any order, on any processor and in any release.
/// </summary>
/// <remarks>
/// The engine is Philox4x32-10 (Salmon, Moraes, Dror and Shaw 2011, doi:10.1145/2063384.2063405). It is not for
/// cryptography. A stream belongs to one thread at a time: give each thread its own <see cref="Fork(ulong)"/>, or its
/// own stream with the same seed and another position. To save a stream, store its seed and position.
/// Inherited helpers such as <c>Shuffle</c> and <c>GetItems</c> follow the runtime's algorithms, which it may change.
/// </remarks>
[SuppressMessage("Naming", "CA1711", Justification = "A stream is what the field calls a sequence of random numbers.")]
public sealed class RandomStream : Random
{
    // No variate reaches this block, so the seeds of children are unrelated to the parent's values.
    internal const uint ForkBlock = uint.MaxValue;

    private HeadCache _cache;
    private ReadAhead _readAhead;
    private RandomStream? _idleScratch;

    /// <summary>Starts a stream with an unpredictable seed, which <see cref="Seed"/> gives.</summary>
    public RandomStream()
        : this(Shared.NextInt64(long.MinValue, long.MaxValue))
    {
    }

    /// <summary>Starts a stream at position 0.</summary>
    /// <param name="seed">Any number. Different seeds, even adjacent ones, give unrelated streams.</param>
    public RandomStream(ulong seed)
        : base(0) => Seed = seed;

    /// <summary>Starts a stream at position 0.</summary>
    /// <param name="seed">Any number. A negative one stands for the unsigned seed with the same bits.</param>
    public RandomStream(long seed)
        : this((ulong)seed)
    {
    }

    /// <summary>The seed.</summary>
    public ulong Seed { get; private set; }

    /// <summary>
    /// The address of the next value. Every variate of every law advances it by exactly 1, and setting it costs
    /// nothing. After 2^64 − 1 it wraps to 0.
    /// </summary>
    public ulong Position { get; set; }

    internal ref ReadAhead ReadAhead => ref _readAhead;

    /// <summary>Where this stream's <see cref="Scratch"/> waits between variates.</summary>
    internal ref RandomStream? IdleScratch => ref _idleScratch;

    /// <summary>Derives a stream that is unrelated to this one and to its other children.</summary>
    /// <param name="index">Which child.</param>
    /// <returns>A stream at position 0 that depends only on this stream's seed and the index.</returns>
    public RandomStream Fork(ulong index) => new(Philox.Block(Seed, index, ForkBlock, 0).First);

    /// <inheritdoc cref="Fork(ulong)"/>
    public RandomStream Fork(long index) => Fork((ulong)index);

    /// <summary>Returns 64 random bits.</summary>
    /// <returns>The head word of the current position.</returns>
    public ulong NextUInt64() => Head(Position++, 0);

    /// <inheritdoc/>
    public override int Next() => (int)Below(int.MaxValue);

    /// <inheritdoc/>
    public override int Next(int maxValue) => (int)NextInt64(maxValue);

    /// <inheritdoc/>
    public override int Next(int minValue, int maxValue) => (int)NextInt64(minValue, maxValue);

    /// <inheritdoc/>
    public override long NextInt64() => (long)Below(long.MaxValue);

    /// <inheritdoc/>
    public override long NextInt64(long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxValue);
        return (long)Below((ulong)maxValue);
    }

    /// <inheritdoc/>
    public override long NextInt64(long minValue, long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(minValue, maxValue);
        return minValue + (long)Below((ulong)(maxValue - minValue));
    }

    /// <inheritdoc/>
    public override double NextDouble() => (long)(NextUInt64() >> 11) * (1.0 / (1L << 53));

    /// <inheritdoc/>
    public override float NextSingle() => (int)(NextUInt64() >> 40) * (1f / (1 << 24));

    /// <inheritdoc/>
    public override void NextBytes(byte[] buffer)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        NextBytes(buffer.AsSpan());
    }

    /// <summary>Fills a buffer with random bytes, using one position for each eight bytes or part of eight.</summary>
    /// <param name="buffer">The buffer to fill.</param>
    public override void NextBytes(Span<byte> buffer)
    {
        for (; buffer.Length >= sizeof(ulong); buffer = buffer[sizeof(ulong)..])
            BinaryPrimitives.WriteUInt64LittleEndian(buffer, NextUInt64());

        ulong word = buffer.IsEmpty ? 0 : NextUInt64();
        for (int i = 0; i < buffer.Length; i++)
            buffer[i] = (byte)(word >> (8 * i));
    }

    [MethodImpl(AggressiveInlining)]
    internal ulong Head(ulong position, uint component) => _cache.Head(Seed, position, component);

    /// <summary>Makes this the same as a new stream with the seed, tuned for giving only a few values.</summary>
    internal void Restart(ulong seed)
    {
        Seed = seed;
        Position = 0;
        _cache.Restart();
        _readAhead.Clear();
    }

    /// <inheritdoc/>
    protected override double Sample() => NextDouble();

    // Lemire (2019): the high half of word·bound is unbiased once 2^64 mod bound of the words are rejected.
    private ulong Below(ulong bound)
    {
        var words = new Words(new Slot(this, Position++), 0);
        while (true)
        {
            ulong high = Math.BigMul(words.Next(), bound, out ulong low);
            if (low >= bound || low >= (0 - bound) % bound)
                return high;
        }
    }
}
