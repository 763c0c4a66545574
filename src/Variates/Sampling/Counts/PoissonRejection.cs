using Variates.Numerics;
using Variates.Streams;
using static Variates.Numerics.LaneMath;

namespace Variates.Sampling;

/// <summary>
/// Poisson counts of large mean, by the transformed rejection PTRS of Hörmann (1993), Insurance: Mathematics and
/// Economics 12, 39–45. Trial n takes both words of tail block n. A count is held as an offset from the whole number
/// nearest the mean, so it is exact to the unit where doubles are not.
/// </summary>
internal static class PoissonRejection
{
    /// <summary>The squeeze serves uniforms within this of the middle.</summary>
    public const double SqueezeReach = 0.43;

    /// <summary>Adding this rounds a double below 2^51 to a whole number, which it leaves in the low bits.</summary>
    private const double Rounder = 1.5 * TwoTo52;

    private const double TwoTo32 = 4294967296;

    /// <summary>The mass at k comes from that at k + 8, where Stirling's series holds to double precision.</summary>
    private const double Lift = 8;

    public static long Draw(Slot slot, uint component, double mean)
    {
        var lane = new Lanes1(mean);
        for (uint block = 1; ; block++)
        {
            (ulong first, ulong second) = slot.Tail(component, block);
            double u = UniformKernel.FromWord(first) - 0.5, v = UniformKernel.FromWord(second);
            Lanes1 offset = Propose(lane, new(u), out Lanes1 hat);
            if ((Math.Abs(u) < SqueezeReach && v < Squeeze(mean)) || v * hat.Value < Mass(mean, offset.Value))
                return BitConverter.DoubleToInt64Bits(Count(lane, offset).Value);
        }
    }

    /// <summary>
    /// A lower bound of mass/hat within <see cref="SqueezeReach"/>. It saves time and changes no result.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static double Squeeze(double mean) => 0.91 - 3.6224 / (Width(new Lanes1(mean)).Value - 2);

    /// <summary>The offset that u in (−1/2, 1/2) proposes, and the hat there, which is never below its mass.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Propose<T>(T mean, T u, out T hat)
        where T : struct, ILanes<T>
    {
        T b = Width(mean), a = Line(b, -0.059, 0.02483), pole = T.Splat(1) / (T.Splat(0.5) - T.Abs(u));

        // The hat's area is the paper's 1.1239 + 1.1328/(b − 3.4), raised by 1%: as printed it is slightly too low.
        T shifted = b - T.Splat(3.4);
        hat = Line(shifted, 1.01 * 1.1328, 1.01 * 1.1239) / (shifted * T.Fma(a * pole, pole, b));

        // Rounding to nearest after subtracting 0.07 is the paper's floor after adding 0.43.
        T x = T.Fma(T.Fma(a + a, pole, b), u, mean - Whole(mean) - T.Splat(0.07));
        return x + T.Splat(Rounder) - T.Splat(Rounder);
    }

    /// <summary>The probability of the count at an offset.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static double Mass(double mean, double offset) =>
        Mass(new Lanes1(mean), new(offset), Exponent(new Lanes1(mean), new(offset))).Value;

    /// <summary>ln(√(2πn)·P(n)), where n is the count plus <see cref="Lift"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Exponent<T>(T mean, T offset)
        where T : struct, ILanes<T>
    {
        T whole = Whole(mean), n = T.Max(whole + offset, T.Splat(0)) + T.Splat(Lift), r = T.Splat(1) / n;
        T excess = offset + T.Splat(Lift) - (mean - whole);

        // n·ln(n/mean) − excess cancels near the mean. There it is excess·s + 2n·(atanh s − s) (Loader 2000).
        T s = excess / (n + mean), z = s * s, z2 = z * z;
        T series = T.Fma(Line(z, 2.0 / 15, 2.0 / 17), z2, Line(z, 2.0 / 11, 2.0 / 13));
        series = T.Fma(T.Fma(series, z2, Line(z, 2.0 / 7, 2.0 / 9)), z2, Line(z, 2.0 / 3, 2.0 / 5));
        T near = s * T.Fma(n * z, series, excess);
        T far = T.Splat(0) - T.Fma(n, LogOfNormal(mean * r), excess);
        return T.Splat(0) - T.IfLess(T.Abs(s), T.Splat(1.0 / 8), near, far) - StirlingError(r);
    }

    /// <summary>
    /// The probability, from its <see cref="Exponent"/>. One too small to be accepted may be inexact.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static T Mass<T>(T mean, T offset, T exponent)
        where T : struct, ILanes<T>
    {
        // (k + 1)(k + 2)…(k + 8), with the factors paired from the ends inwards.
        T count = Whole(mean) + offset, k = T.Max(count, T.Splat(0)), y = k * (k + T.Splat(9));
        T rising = (y + T.Splat(8)) * (y + T.Splat(14)) * ((y + T.Splat(18)) * (y + T.Splat(20)));
        T square = mean * mean, fourth = square * square;
        T factor = rising / (fourth * fourth * T.Sqrt(T.Splat(2 * Math.PI) * (k + T.Splat(Lift))));
        return T.IfLess(count, T.Splat(0), T.Splat(0), factor * ExpInRange(T.Max(exponent, T.Splat(-500))));
    }

    /// <summary>The count at an accepted offset, as an integer in the lane's bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Count<T>(T mean, T offset)
        where T : struct, ILanes<T>
    {
        T whole = Whole(mean), high = T.Fma(whole, T.Splat(1 / TwoTo32), T.Splat(Rounder));
        T low = T.Fma(high - T.Splat(Rounder), T.Splat(-TwoTo32), whole) + offset + T.Splat(Rounder);
        return T.AddBits(T.AddBits(high << 32, low), T.SplatBits(0 - BitConverter.DoubleToUInt64Bits(Rounder)));
    }

    [MethodImpl(AggressiveInlining)]
    private static T Width<T>(T mean)
        where T : struct, ILanes<T> => Line(T.Sqrt(mean), 0.931, 2.53);

    [MethodImpl(AggressiveInlining)]
    private static T Whole<T>(T mean)
        where T : struct, ILanes<T> =>
        T.IfLess(mean, T.Splat(TwoTo52), mean + T.Splat(TwoTo52) - T.Splat(TwoTo52), mean);

    /// <summary><see cref="LogGamma.StirlingError"/> of 1/r, for r ≤ 1/8.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T StirlingError<T>(T r)
        where T : struct, ILanes<T>
    {
        T z = r * r, z2 = z * z;
        T sum = T.Fma(T.Splat(1.0 / 156), z2, Line(z, 1.0 / 1188, -691.0 / 360360));
        sum = T.Fma(sum, z2, Line(z, 1.0 / 1260, -1.0 / 1680));
        return r * T.Fma(sum, z2, Line(z, 1.0 / 12, -1.0 / 360));
    }
}
