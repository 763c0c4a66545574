using Variates.Numerics;
using Variates.Streams;
using static Variates.Numerics.LaneMath;

namespace Variates.Sampling;

/// <summary>
/// PG(1, z) by the series method, after Devroye (2009) and Polson, Scott and Windle (2013), arranged so that a trial
/// is a formula on three words. Throughout, c = |z|/2 and x = 4·PG.
/// </summary>
/// <remarks>
/// The density of x is proportional to e^(−c²x/2)·L(x)·(1 − a₁ + a₂ − …), with aₙ = (2n + 1)·e^(−n(n+1)w). Up to
/// t = 0.64, L = √(2/(πx³))·e^(−1/(2x)) and w = 2/x. Beyond t, L = (π/2)·e^(−π²x/8) and w = π²x/2.
/// <para>
/// For c &lt; 1.25 the hat has two pieces. Beyond t it is the leading term. Up to t, 1/x is 1/t plus twice an
/// exponential, which leaves a factor √x·e^(−c²x/2) that is greatest at t because c²t ≤ 1. Both areas then hold the
/// factor e^(−c²t/2), so the choice between them needs no special function.
/// </para>
/// <para>
/// For larger c the hat is the left form of the leading term on the whole line: an inverse Gaussian, drawn as Michael,
/// Schucany and Haas (1976) do. The mean number of trials is at most 1.17.
/// </para>
/// </remarks>
internal static class UnitPolyaGamma
{
    /// <summary>The words of a trial, and the components that one variate takes.</summary>
    public const uint TrialWords = 3;

    /// <summary>Since a₁ &lt; 0.0058 on both sides of t, a level below this accepts.</summary>
    public const double Squeeze = 0.994;

    private const double Cut = 0.64;
    private const double Steep = 1.25;
    private const double Decay = Math.PI * Math.PI / 8;

    // The areas of the two pieces are as 4√(t/(2π))·e^(−1/(2t)) to (π/2)·e^(−π²t/8)/κ, where κ = π²/8 + c²/2.
    private const double LeftArea = 0.5844770732448701;
    private const double RightAreaTimesRate = 0.7132055246079979;

    /// <summary>The variate that starts at a component. This defines the stream.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static double Draw(Slot slot, uint component, double c) =>
        Trial(c, slot.Head(component), slot.Head(component + 1), slot.Head(component + 2), out double x)
            ? x / 4
            : Retry(slot, component, c, 1);

    /// <summary>Goes on from an odd block of the tail. Each trial takes two blocks.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static double Retry(Slot slot, uint component, double c, uint block)
    {
        for (; ; block += 2)
        {
            (ulong first, ulong second) = slot.Tail(component, block);
            if (Trial(c, first, second, slot.Tail(component, block + 1).First, out double x))
                return x / 4;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static T Exponential<T>(T word)
        where T : struct, ILanes<T> => T.Splat(0) - LogOfNormal(UniformKernel.FromWord(word));

    /// <summary>The candidate x, from an exponential and two uniforms. Leaves in u a uniform for the test.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Propose<T>(T c, T e, T v, ref T u)
        where T : struct, ILanes<T>
    {
        uint gentle = T.LessBits(c, T.Splat(Steep));
        T x = gentle == 0 ? default : FromTwoPieces(T.Min(c, T.Splat(Steep)), e, v);
        if (gentle == (1u << T.Count) - 1)
            return x;

        T root = FromInverseGaussian(T.Max(c, T.Splat(Steep)), e, v, u, out T rest);
        u = T.IfLess(c, T.Splat(Steep), u, rest);
        return T.IfLess(c, T.Splat(Steep), x, root);
    }

    /// <summary>u·hat/(leading term). The trial accepts if this is at most 1 − a₁ + a₂ − ….</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Level<T>(T c, T x, T u)
        where T : struct, ILanes<T>
    {
        // The hat is the leading term itself except left of t for a gentle tilt, and right of t for a steep one.
        T cut = T.Splat(Cut), steep = T.Splat(Steep);
        T gentle = T.Min(c, steep), left = T.Min(x, cut), right = T.Max(x, cut);
        T stretched = right * T.Splat(Math.PI / 2);
        T exponent = T.IfLess(
            c, steep, T.Splat(0.5) * gentle * gentle * (left - cut), T.Splat(Decay) * right - T.Splat(0.5) / right);
        T square = T.IfLess(c, steep, left * T.Splat(1 / Cut), stretched * stretched * stretched);
        T level = u * ExpInRange(exponent) / T.Sqrt(square);
        return T.IfLess(c, steep, level, T.IfLess(cut, x, level, u));
    }

    /// <summary>Decides a trial that the squeeze left open.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static bool SeriesAccepts(double x, double level)
    {
        Words untallied = default;
        return level < 1 && SeriesTest.Accepts(1 - level, new Terms(x > Cut ? 4 * Decay * x : 2 / x), ref untallied);
    }

    [MethodImpl(AggressiveOptimization)]
    private static bool Trial(double c, ulong first, ulong second, ulong third, out double x)
    {
        Lanes1 v = new(UniformKernel.FromWord(second)), u = new(UniformKernel.FromWord(third));
        x = Propose(new(c), Exponential(Lanes1.SplatBits(first)), v, ref u).Value;
        double level = Level(new(c), new(x), u).Value;
        return level < Squeeze || SeriesAccepts(x, level);
    }

    [MethodImpl(AggressiveInlining)]
    private static T FromTwoPieces<T>(T c, T e, T v)
        where T : struct, ILanes<T>
    {
        T rate = Line(c * c, Decay, 0.5), area = T.Splat(RightAreaTimesRate);
        T choice = v * Line(rate, RightAreaTimesRate, LeftArea);

        // t + e/κ on the right, t/(1 + 2te) on the left.
        return T.IfLess(choice, area, T.Fma(rate, T.Splat(Cut), e), T.Splat(Cut))
            / T.IfLess(choice, area, rate, Line(e, 1, 2 * Cut));
    }

    /// <summary>
    /// A squared normal is 2e·sin²(πv/2). Its two roots are 1/(cr) and r/c, with odds r to 1; u picks one, and what is
    /// left of u is uniform again.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static T FromInverseGaussian<T>(T c, T e, T v, T u, out T rest)
        where T : struct, ILanes<T>
    {
        T one = T.Splat(1), sine = Sine(v * T.Splat(Math.PI / 2)), mean = one / c;
        T y = e * sine * sine * mean;
        T r = one + y + T.Sqrt(y * (y + T.Splat(2))), inverse = one / r;
        T small = T.Fma(u, inverse, u);
        rest = T.IfLess(small, one, small, (one - u) * (one + r));
        return mean * T.IfLess(small, one, inverse, r);
    }

    /// <summary>sin x for x up to π/2, where the Taylor terms left out are below 2e-18.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Sine<T>(T x)
        where T : struct, ILanes<T>
    {
        T x2 = x * x, x4 = x2 * x2;
        T p = Line(x2, -1 / 121645100408832e3, 1 / 5109094217170944e4);
        p = T.Fma(p, x4, Line(x2, -1.0 / 1307674368000, 1.0 / 355687428096000));
        p = T.Fma(p, x4, Line(x2, -1.0 / 39916800, 1.0 / 6227020800));
        p = T.Fma(p, x4, Line(x2, -1.0 / 5040, 1.0 / 362880));
        p = T.Fma(p, x4, Line(x2, -1.0 / 6, 1.0 / 120));
        return T.Fma(p * x2, x, x);
    }

    private readonly struct Terms(double w) : ITerms
    {
        public double Term(int n) => (2 * n + 1) * ReproducibleMath.Exp(-n * (n + 1) * w);
    }
}
