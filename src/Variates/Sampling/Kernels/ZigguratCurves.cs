using Variates.Numerics;
using Variates.Streams;
using static Variates.ReproducibleMath;

namespace Variates.Sampling;

/// <summary>A density that falls from 1 at x = 0, as <see cref="Ziggurat{TCurve}"/> needs to know it.</summary>
/// <remarks>The constants make the layers end exactly at the mode. They come from tools/constants.py.</remarks>
internal interface IZigguratCurve
{
    static abstract double TailStart { get; }

    static abstract double LayerArea { get; }

    static abstract T Density<T>(T x)
        where T : struct, ILanes<T>;

    static abstract double InverseDensity(double y);

    /// <summary>
    /// A uniform place across a layer, from bits 2 to 53 of a word. It is signed if the law is symmetric.
    /// </summary>
    static abstract T Place<T>(T word)
        where T : struct, ILanes<T>;

    static abstract double Place(ulong word);

    /// <summary>A variate beyond <see cref="TailStart"/>.</summary>
    static abstract double Tail<TWords>(ref TWords words)
        where TWords : struct, IWords;
}

/// <summary>The standard normal.</summary>
internal readonly struct NormalCurve : IZigguratCurve
{
    // With the lowest bit set, the places in [2, 4) lie symmetrically about 3.
    private const ulong TwoAndLowestBit = 0x4000_0000_0000_0001;

    public static double TailStart => 4.038849846109504;

    public static double LayerArea => 0.001226324646353088;

    [MethodImpl(AggressiveInlining)]
    public static T Density<T>(T x)
        where T : struct, ILanes<T> => LaneMath.ExpInRange(T.Splat(-0.5) * x * x);

    public static double InverseDensity(double y) => Math.Sqrt(-2 * Log(y));

    [MethodImpl(AggressiveInlining)]
    public static T Place<T>(T word)
        where T : struct, ILanes<T> =>
        T.AndOr(word >> 2, T.SplatBits(LaneMath.MantissaMask), T.SplatBits(TwoAndLowestBit)) - T.Splat(3);

    [MethodImpl(AggressiveInlining)]
    public static double Place(ulong word) =>
        BitConverter.UInt64BitsToDouble(((word >> 2) & LaneMath.MantissaMask) | TwoAndLowestBit) - 3;

    // Marsaglia (1964): an exponential envelope.
    public static double Tail<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            double excess = -Log(words.Uniform()) / TailStart;
            if (-2 * Log(words.Uniform()) > excess * excess)
                return TailStart + excess;
        }
    }
}

/// <summary>The standard exponential. Its variates are strictly positive.</summary>
internal readonly struct ExponentialCurve : IZigguratCurve
{
    public static double TailStart => 9.256164544265543;

    public static double LayerArea => 0.0009796789906620208;

    [MethodImpl(AggressiveInlining)]
    public static T Density<T>(T x)
        where T : struct, ILanes<T> => LaneMath.ExpInRange(T.Splat(0) - x);

    public static double InverseDensity(double y) => -Log(y);

    [MethodImpl(AggressiveInlining)]
    public static T Place<T>(T word)
        where T : struct, ILanes<T> => UniformKernel.FromMantissa((word >> 2) & T.SplatBits(LaneMath.MantissaMask));

    [MethodImpl(AggressiveInlining)]
    public static double Place(ulong word) => UniformKernel.FromMantissa((word >> 2) & LaneMath.MantissaMask);

    public static double Tail<TWords>(ref TWords words)
        where TWords : struct, IWords => TailStart - Log(words.Uniform());
}
