using Variates.Numerics;

namespace Variates.Streams;

/// <summary>Head words made ahead at vector speed, so that single draws need not run Philox one by one.</summary>
internal unsafe struct HeadCache
{
    /// <summary>The components that are cached.</summary>
    public const int Components = 4;

    private const int Length = 64;

    private fixed ulong _words[Components * Length];

    // The last position that each component holds. That is never 0, so a cleared cache holds nothing.
    private fixed ulong _last[Components];

    [MethodImpl(AggressiveInlining)]
    public ulong Head(ulong key, ulong position, uint component)
    {
        if (component >= Components)
            return Philox.Head(key, position, component);
        if (_last[component] != (position | (Length - 1)))
            Refill(key, position, component);
        return _words[component * Length + (uint)(position % Length)];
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
