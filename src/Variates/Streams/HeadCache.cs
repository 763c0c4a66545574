using Variates.Numerics;

namespace Variates.Streams;

/// <summary>Head words made ahead at vector speed, so that single draws need not run Philox one by one.</summary>
internal unsafe struct HeadCache
{
    /// <summary>The components that are cached.</summary>
    public const int Components = 4;

    private const int Length = 64;

    // About as many words as scalar code makes in the time of one refill.
    private const int ShortRun = 8;

    private fixed ulong _words[Components * Length];

    // The last position that each component holds. That is never 0, so a cleared cache holds nothing.
    private fixed ulong _last[Components];

    // After a restart, the positions below _scalarEnd are made a pair at a time. A _spareAt of 0 means no spare word.
    private ulong _scalarEnd;
    private ulong _spareAt;
    private ulong _spare;

    [MethodImpl(AggressiveInlining)]
    public ulong Head(ulong key, ulong position, uint component)
    {
        if (component >= Components)
            return Philox.Head(key, position, component);
        if (_last[component] != (position | (Length - 1)))
            return Miss(key, position, component);
        return _words[component * Length + (uint)(position % Length)];
    }

    /// <summary>Empties the cache for another key, of which few words are likely to be wanted.</summary>
    public void Restart()
    {
        for (int component = 0; component < Components; component++)
            _last[component] = 0;
        _scalarEnd = ShortRun;
        _spareAt = 0;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private ulong Miss(ulong key, ulong position, uint component)
    {
        if (position >= _scalarEnd)
        {
            Refill(key, position, component);
            return _words[component * Length + (uint)(position % Length)];
        }

        if (component == 0 && position % 2 == 0)
        {
            (ulong first, _spare) = Philox.Block(key, position / 2, 0, 0);
            _spareAt = position + 1;
            return first;
        }

        return component == 0 && position == _spareAt ? _spare : Philox.Head(key, position, component);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private void Refill(ulong key, ulong position, uint component)
    {
        _last[component] = position | (Length - 1);
        fixed (ulong* words = &_words[component * Length])
            Simd.Run(new RefillKernel(key, position - position % Length, component, words));
    }

    private readonly struct RefillKernel(ulong key, ulong position, uint component, ulong* words) : IKernel
    {
        [MethodImpl(AggressiveInlining)]
        public void Run<T>()
            where T : struct, ILanes<T> => PhiloxKernels.EvenHeads<T>(key, position, component, words, Length);
    }
}
