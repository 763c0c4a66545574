namespace Variates.Numerics;

/// <summary>
/// The regularised incomplete beta function I_x(a, b) and its complement, at a cost that is bounded for all positive
/// parameters. Reproducible.
/// </summary>
internal static class IncompleteBeta
{
    /// <summary>The tails at x in [0, 1], with y = 1 − x. The smaller of x and y is taken as exact.</summary>
    public static Tails At(double a, double b, double x, double y) =>
        x == 0 || y == 0 ? new(HoldsUpper: y == 0, 0) : At(BetaPoint.Of(a, b, x, y));

    /// <summary>x^a·y^b/B(a, b) for x in [0, 1], with y = 1 − x. The smaller of x and y is taken as exact.</summary>
    public static Scaled Kernel(double a, double b, double x, double y) =>
        x == 0 || y == 0 ? 0 : BetaKernel.At(BetaPoint.Of(a, b, x, y)).Over(1);

    /// <summary>Works from the end of the support that is on the same side of (a + 1)/(a + b + 2) as x.</summary>
    public static Tails At(in BetaPoint point) =>
        point.Shortfall < point.X - point.Y ? FromZero(point.Mirrored).Swapped : FromZero(point);

    private static Tails FromZero(in BetaPoint point)
    {
        if (point.A.Value < 1)
            return BetaSeries.At(point);

        // From a = 1 on, the lower tail is here at most 1 − e^(−2), so the upper follows by subtraction.
        BetaKernel kernel = BetaKernel.At(point);
        return Tails.FromLower(BetaExpansion.Covers(point, kernel)
            ? BetaExpansion.Lower(point, kernel)
            : kernel.Over(BetaFraction.At(point)));
    }
}
