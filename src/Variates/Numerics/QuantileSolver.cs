using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>What <see cref="QuantileSolver"/> asks of a law, at points strictly inside its support.</summary>
internal interface IInvertible
{
    Tails TailsAt(double x, out Scaled density);
}

/// <summary>
/// Inverts a cdf by Newton's method on the logarithm of the smaller tail. It keeps a bracket, and halves the number of
/// doubles in it whenever Newton's steps stall, so it ends within about 200 evaluations from any guess.
/// </summary>
internal static class QuantileSolver
{
    // One more step from here squares the residual, to below the rounding of the tail itself.
    private const double CloseEnough = 1e-10;

    // Where the tail is nearly flat, a small residual still asks for a long step, which may land anywhere or overflow.
    private const double ShortStep = 1e-5;
    private const double Rounding = 1e-15;

    /// <summary>The x whose lower tail, or with upper its upper tail, is p, for 0 &lt; p ≤ 1/2.</summary>
    public static double Solve<TLaw>(TLaw law, double p, bool upper, double guess, double minimum, double maximum)
        where TLaw : IInvertible
    {
        (double X, double Miss) low = (minimum, Miss(upper ? 1 : 0, p)), high = (maximum, Miss(upper ? 0 : 1, p));
        double x = guess, toBeat = double.PositiveInfinity;
        for (int step = 0; ; step++)
        {
            if (!(x > low.X && x < high.X))
                x = Middle(low.X, high.X);
            if (x == low.X || x == high.X)
                return Settle(low, high, minimum, maximum);

            Scaled tail = law.TailsAt(x, out Scaled density).Side(upper);
            double miss = Miss(tail, p);
            if (miss == 0)
                return x;
            if (miss < 0 != upper)
                low = (x, miss);
            else
                high = (x, miss);

            double next =
                NewtonStep(x, (upper ? miss : -miss) * (tail / density).Value, upper ? maximum : minimum, minimum);
            bool isShort = Math.Abs(next - x) <= ShortStep * Math.Abs(x);
            if (Math.Abs(miss) < CloseEnough && isShort && next >= low.X && next <= high.X)
                return next;
            if (Math.Abs(miss) < Rounding && !isShort)
                return x;

            // A step too small to move x: try the neighbour, which most likely closes the bracket.
            x = next != x ? next : x == low.X ? Math.BitIncrement(x) : Math.BitDecrement(x);
            if (step % 3 == 2)
            {
                x = Math.Abs(miss) < toBeat ? x : double.NaN;
                toBeat = Math.Min(toBeat, Math.Abs(miss) / 1024);
            }
        }
    }

    private static double Miss(Scaled tail, double p) => (tail / p).Logarithm;

    // Near a finite end of the support a tail is like a power of the distance, so the step is taken in its logarithm.
    private static double NewtonStep(double x, double step, double tailEnd, double minimum)
    {
        double end = double.IsFinite(tailEnd) ? tailEnd : step < 0 ? minimum : double.NaN;
        double ratio = step / (x - end);

        // An end that is very far away does not bend the step, and the ratio could underflow.
        if (!double.IsFinite(end) || Math.Abs(ratio) < 1e-17)
            return x + step;
        return Math.Abs(ratio) < 0.5 ? x + (x - end) * ExpM1(ratio) : end + (x - end) * Exp(ratio);
    }

    // The root lies between two neighbouring doubles. Next to an end of the support, it rounds to that end.
    private static double Settle(
        (double X, double Miss) low, (double X, double Miss) high, double minimum, double maximum)
    {
        if (low.X == minimum || high.X == maximum)
            return low.X == minimum ? minimum : maximum;
        return Math.Abs(low.Miss) < Math.Abs(high.Miss) ? low.X : high.X;
    }

    private static double Middle(double low, double high)
    {
        long middle = (long)(((Int128)Rank(low) + Rank(high)) >> 1);
        return Math.CopySign(BitConverter.Int64BitsToDouble(Math.Abs(middle)), middle);
    }

    private static long Rank(double x) => Math.Sign(x) * BitConverter.DoubleToInt64Bits(Math.Abs(x));
}
