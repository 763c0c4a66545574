using Variates.Numerics;
using Variates.Streams;
using static Variates.Numerics.LaneMath;
using NormalZiggurat = Variates.Sampling.Ziggurat<Variates.Sampling.NormalCurve>;

namespace Variates.Sampling;

/// <summary>
/// The definition of the default gamma stream at a shape a ≥ 1: Marsaglia and Tsang (2000,
/// doi:10.1145/358407.358414), arranged so that one word nearly always suffices. With d = a − 1/3, c = 1/(3√d), a
/// normal x and t = cx, the variate d(1 + t)³ is accepted with probability e^Q, where Q = −3d·∫₀ᵗ s³/(1 + s) ds.
/// </summary>
/// <remarks>
/// A word holds the ziggurat's layer (top 10 bits), the place in it (46 bits), and the leading 8 bits of q = 1 − u,
/// where u is the acceptance uniform. As Q ≥ −x⁴/(108·d·min(1, 1 + t)), those 8 bits decide most attempts.
/// <see cref="CubedNormalKernel"/> gives the same bits for a block.
/// </remarks>
internal static unsafe class CubedNormal
{
    /// <summary>The 108 of the bound on Q, over the 256 values of the leading bits.</summary>
    public const double SqueezeFactor = 108.0 / 256;

    /// <summary>
    /// Above this d, 1 + t would round away too many digits of t, and the closed form of Q would cancel.
    /// </summary>
    public const double HugeD = 4096;

    private const ulong LeadingMask = 0xFF;

    // The 46 bits of the place, at the top of a mantissa in [2, 4), then a 1 that centres them about 3.
    private const ulong PlaceMask = 0x000F_FFFF_FFFF_FFC0;
    private const ulong TwoAndMidpoint = 0x4000_0000_0000_0020;

    [MethodImpl(AggressiveInlining)]
    public static double Draw(Slot slot, uint component, double d, double c)
    {
        ulong word = slot.Head(component);
        double x = Normal(word, out double core);
        return IsSure(word, x, core, d, c) ? Cube(d, c * x) : Finish(slot, component, 0, word, d, c);
    }

    /// <summary>Goes on from the word of an attempt, after some attempts that each used one tail block.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static double Finish(Slot slot, uint component, uint attempts, ulong word, double d, double c)
    {
        var words = new Words(slot, component, used: 1 + 2 * attempts);
        return Finish(ref words, word, d, c);
    }

    /// <summary>Makes attempts, starting with the given word, until one is accepted.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Finish<TWords>(ref TWords words, ulong word, double d, double c)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double x = Normal(word, out double core);
            if (IsSure(word, x, core, d, c))
                return Cube(d, c * x);

            double u = (255 - (int)(word & LeadingMask) + words.Uniform()) / 256;
            ulong layer = word >> NormalZiggurat.LayerShift;
            word = words.Next();
            double wedge = 1;
            if (Math.Abs(x) >= core)
            {
                if (layer == 0)
                    x = Math.CopySign(NormalCurve.Tail(ref words), x);
                else
                    wedge = NormalZiggurat.WedgeAcceptance(layer, x);
            }

            double t = c * x;
            if (t > -1 && u < wedge * ReproducibleMath.Exp(LogAcceptance(d, x, t)))
                return Cube(d, t);
        }
    }

    /// <summary>The mean number of trials of Marsaglia and Tsang's method, √(2π)·d^(a−1/2)·e^(−d)/Γ(a).</summary>
    public static double ExpectedTrials(double a) =>
        ReproducibleMath.Exp((a - 0.5) * ReproducibleMath.LogP1(-1.0 / 3 / a) + 1.0 / 3 - LogGamma.StirlingError(a));

    /// <summary>Q, for t = cx &gt; −1.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static double LogAcceptance(double d, double x, double t) => d > HugeD
        ? LogAcceptanceSeries(new Lanes1(x), new Lanes1(t)).Value
        : LogAcceptanceClosed(new Lanes1(d), new Lanes1(1 + t), new(ReproducibleMath.LogOfNormal(1 + t))).Value;

    /// <summary>d(1 + t)³.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Cube(double d, double t) =>
        d > HugeD ? HugeCube(new Lanes1(d), new Lanes1(t)).Value : PlainCube(new Lanes1(d), new Lanes1(1 + t)).Value;

    [MethodImpl(AggressiveInlining)]
    public static T PlainCube<T>(T d, T v)
        where T : struct, ILanes<T> => d * v * (v * v);

    [MethodImpl(AggressiveInlining)]
    public static T HugeCube<T>(T d, T t)
        where T : struct, ILanes<T> => T.Fma(d, t * T.Fma(t, t + T.Splat(3), T.Splat(3)), d);

    /// <summary>c as a function of d.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Spread<T>(T d)
        where T : struct, ILanes<T> => T.Splat(1.0 / 3) / T.Sqrt(d);

    [MethodImpl(AggressiveInlining)]
    public static T Place<T>(T word)
        where T : struct, ILanes<T> =>
            T.AndOr(word >> 2, T.SplatBits(PlaceMask), T.SplatBits(TwoAndMidpoint)) - T.Splat(3);

    /// <summary>The leading bits of q, as a number from 0 to 255.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Leading<T>(T word)
        where T : struct, ILanes<T> => T.AndOr(word, T.SplatBits(LeadingMask), T.Splat(TwoTo52)) - T.Splat(TwoTo52);

    /// <summary>Q = 3d·(ln v − t + t²/2 − t³/3). Taking t as v − 1 cancels the rounding of v.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T LogAcceptanceClosed<T>(T d, T v, T log)
        where T : struct, ILanes<T>
    {
        T t = v - T.Splat(1);
        return T.Splat(3) * d * T.Fma(t, T.Fma(t, Line(t, 0.5, -1.0 / 3), T.Splat(-1)), log);
    }

    /// <summary>Q = −(xt)²/3 · Σ (−t)^j/(j + 4), to j = 11, which is enough for |t| &lt; 0.07.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T LogAcceptanceSeries<T>(T x, T t)
        where T : struct, ILanes<T>
    {
        T t2 = t * t;
        T sum = Line(t, 1.0 / 14, -1.0 / 15);
        sum = T.Fma(sum, t2, Line(t, 1.0 / 12, -1.0 / 13));
        sum = T.Fma(sum, t2, Line(t, 1.0 / 10, -1.0 / 11));
        sum = T.Fma(sum, t2, Line(t, 1.0 / 8, -1.0 / 9));
        sum = T.Fma(sum, t2, Line(t, 1.0 / 6, -1.0 / 7));
        sum = T.Fma(sum, t2, Line(t, 1.0 / 4, -1.0 / 5));
        return x * x * t2 * T.Splat(-1.0 / 3) * sum;
    }

    [MethodImpl(AggressiveInlining)]
    private static double Normal(ulong word, out double core)
    {
        double* edge = NormalZiggurat.Edges + (word >> NormalZiggurat.LayerShift);
        core = edge[1];
        return (BitConverter.UInt64BitsToDouble(((word >> 2) & PlaceMask) | TwoAndMidpoint) - 3) * edge[0];
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsSure(ulong word, double x, double core, double d, double c) =>
        Math.Abs(x) < core
        && x * x * (x * x) < (int)(word & LeadingMask) * (SqueezeFactor * d) * double.MinNative(1, 1 + c * x);
}
