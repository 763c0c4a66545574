namespace Variates.Streams;

/// <summary>
/// Words for an algorithm that needs several for most variates: the head words of components 0 to 3, which the stream
/// makes ahead at vector speed, and only then the tail of component 0.
/// </summary>
internal struct WideWords(Slot slot, uint used = 0) : IWords
{
    private uint _used = used;
    private ulong _spare;

    [MethodImpl(AggressiveInlining)]
    public ulong Next()
    {
        uint index = _used++;
        if (index < HeadCache.Components)
            return slot.Head(index);
        if (index % 2 == 1)
            return _spare;
        (ulong first, _spare) = slot.Tail(0, (index - HeadCache.Components) / 2 + 1);
        return first;
    }

    public readonly void CountTrial()
    {
    }

    public readonly void CountTerm()
    {
    }

    public readonly void CountQuickAcceptance()
    {
    }
}
