using Variates.Streams;

namespace Variates.Sampling;

/// <summary>The variates that the algorithms are made of, each from the next words.</summary>
internal static class BasicVariates
{
    /// <summary>Uniform on the open interval (0, 1).</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Uniform<TWords>(this ref TWords words)
        where TWords : struct, IWords => UniformKernel.FromWord(words.Next());

    /// <summary>Standard exponential, strictly positive.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Exponential<TWords>(this ref TWords words)
        where TWords : struct, IWords => Ziggurat<ExponentialCurve>.Draw(ref words);

    /// <summary>Standard normal.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Normal<TWords>(this ref TWords words)
        where TWords : struct, IWords => Ziggurat<NormalCurve>.Draw(ref words);
}
