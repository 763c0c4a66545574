using System.Diagnostics.CodeAnalysis;

namespace Variates.Streams;

/// <summary>
/// Variates of one law, drawn ahead at vector speed for a caller who asks for them one at a time. A variate depends
/// only on its position, so this changes no value, and those that are never asked for cost only time.
/// </summary>
internal struct ReadAhead
{
    /// <summary>Blocks start only at multiples of this, which keeps the bookkeeping off most draws.</summary>
    public const int Step = 32;

    private const int Capacity = 512;

    private object? _law;
    private ulong _start;
    private ulong _length;
    private ulong _requests;
    private Buffer _values;

    [MethodImpl(AggressiveInlining)]
    public bool TryGet(object law, ulong position, out double value)
    {
        value = 0;
        if (_law != law)
            return false;
        _requests++;
        ulong offset = position - _start;
        if (offset >= _length)
            return false;
        value = _values[(int)(offset % Capacity)];
        return true;
    }

    /// <summary>
    /// Returns the span to fill from this position on. It is empty unless the law took at least half of the positions
    /// since the last call, and at most twice as long as that stretch, which bounds the waste.
    /// </summary>
    [UnscopedRef]
    public Span<double> Reserve(object law, ulong position)
    {
        ulong stretch = position - _start;
        bool busy = _law == law && stretch <= Capacity && 2 * _requests >= stretch;
        _law = law;
        _start = position;
        _length = busy ? Math.Min(2 * stretch, Capacity) : 0;
        _requests = 0;
        return ((Span<double>)_values)[..(int)_length];
    }

    /// <summary>Forgets the variates, which are served only to the law that drew them.</summary>
    public void Clear() => _law = null;

    [InlineArray(Capacity)]
    private struct Buffer
    {
        private double _first;
    }
}
