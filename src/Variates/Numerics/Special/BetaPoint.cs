namespace Variates.Numerics;

/// <summary>
/// The parameters a and b of a beta law and a point x strictly inside (0, 1), with y = 1 − x and the shortfall from the
/// mean λ = a·y − b·x. Each is held to full relative accuracy, since none can be recovered from the others.
/// </summary>
internal readonly record struct BetaPoint(Unbounded A, Unbounded B, Unbounded X, Unbounded Y, Unbounded Shortfall)
{
    /// <summary>The same point as seen from 1, which exchanges the tails.</summary>
    public BetaPoint Mirrored => new(B, A, Y, X, -Shortfall);

    /// <summary>The smaller of x and y is taken as exact.</summary>
    public static BetaPoint Of(double a, double b, double x, double y) =>
        new(a, b, x, y, x <= y ? ShortfallOf(a, b, x) : -ShortfallOf(b, a, y));

    /// <summary>The point whose odds x/y are the given multiple of a/b. That multiple follows the F law.</summary>
    public static BetaPoint OfRatio(Unbounded a, Unbounded b, Unbounded ratio)
    {
        Unbounded part = a * ratio, whole = part + b, y = b / whole;
        return new(a, b, part / whole, y, a * y * (1 - ratio));
    }

    /// <summary>
    /// The parameter for so many degrees of freedom. Infinity becomes 1e1500, at which no double, nor the square of
    /// one, can tell the law from its limit.
    /// </summary>
    public static Unbounded Shape(double degreesOfFreedom) => double.IsFinite(degreesOfFreedom)
        ? (Unbounded)degreesOfFreedom / 2
        : (Unbounded)1e300 * 1e300 * 1e300 * 1e300 * 1e300;

    // a − a·x − b·x. Near the mean the leading parts cancel exactly, and their rounding errors are the result.
    private static double ShortfallOf(double a, double b, double x)
    {
        double ax = a * x, bx = b * x;
        (double ay, double ayError) = TwoSum(a, -ax);
        (double first, double firstError) = TwoSum(ay - bx, ayError);
        (double second, double secondError) = TwoSum(first, Math.FusedMultiplyAdd(-a, x, ax));
        return second + Math.FusedMultiplyAdd(-b, x, bx) + (firstError + secondError);
    }

    private static (double Sum, double Error) TwoSum(double u, double v)
    {
        double sum = u + v;
        return (sum, Math.Abs(u) >= Math.Abs(v) ? v - (sum - u) : u - (sum - v));
    }
}
