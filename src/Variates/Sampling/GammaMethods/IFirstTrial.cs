using Variates.Numerics;

namespace Variates.Sampling;

/// <summary>
/// An algorithm whose first trial can run as vectors. In scalar code these spend their time waiting, on a chain of
/// logarithms or on branches that cannot be predicted.
/// </summary>
internal interface IFirstTrial
{
    /// <summary>The trial used all its words, and rejected.</summary>
    const double Rejected = -1;

    /// <summary>The scalar steps must run from the start.</summary>
    const double Undecided = 0;

    /// <summary>How many words the trial reads: at most three.</summary>
    static abstract uint TrialWords { get; }

    /// <summary>The variate that the scalar steps would accept from these words, or one of the constants.</summary>
    T FirstTrial<T>(LaneWords<T> words)
        where T : struct, ILanes<T>;
}

/// <summary>The first few words of a vector of positions.</summary>
internal readonly unsafe struct LaneWords<T>(ulong* first, ulong* second, ulong* third)
    where T : struct, ILanes<T>
{
    [MethodImpl(AggressiveInlining)]
    public T Uniform(int index) => UniformKernel.FromWord(T.Load(At(index)));

    /// <summary>A ziggurat's candidate, which stands only if its size is below the core's.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Candidate<TCurve>(int index, out T core)
        where TCurve : struct, IZigguratCurve => Ziggurat<TCurve>.Candidate(At(index), out core);

    [MethodImpl(AggressiveInlining)]
    private ulong* At(int index) => index == 0 ? first : index == 1 ? second : third;
}
