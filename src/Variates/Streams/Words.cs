namespace Variates.Streams;

/// <summary>An endless supply of random 64-bit words for one variate.</summary>
internal interface IWords : ITally
{
    ulong Next();
}

/// <summary>The words of one component of a position: its head word, then its tail.</summary>
internal struct Words : IWords
{
    private readonly Slot _slot;
    private readonly uint _component;
    private uint _used;
    private ulong _spare;

    /// <summary>Starts at the head word, or after the head word and a whole number of tail blocks.</summary>
    public Words(Slot slot, uint component, uint used = 0)
    {
        _slot = slot;
        _component = component;
        _used = used;
    }

    [MethodImpl(AggressiveInlining)]
    public ulong Next()
    {
        uint index = _used++;
        if (index == 0)
            return _slot.Head(_component);
        if (index % 2 == 0)
            return _spare;
        (ulong first, _spare) = _slot.Tail(_component, index / 2 + 1);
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
