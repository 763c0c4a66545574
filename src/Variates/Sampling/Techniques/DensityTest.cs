using static System.FormattableString;

namespace Variates.Sampling;

/// <summary>
/// Accepts a point that is uniform under the envelope if it lies under the density (von Neumann 1951). This is exact
/// when squeeze ≤ density ≤ envelope, and the envelope is proportional to the density of the candidates.
/// </summary>
internal sealed class DensityTest(
    Func<double, double> density, Func<double, double> envelope, Func<double, double>? squeeze, bool check)
    : IAcceptanceTest
{
    // Bounds often touch the density, and the exponential of a large sum is good to far fewer than 16 digits.
    private const double RelativeSlack = 1e-9;

    // Below this, doubles have no relative accuracy.
    private const double SmallestNormal = 2.2250738585072014e-308;

    public bool Accepts(double x, double uniform)
    {
        double upper = UserFunction.NotNegative(envelope, x);
        double lower = squeeze is null ? 0 : UserFunction.Number(squeeze, x);

        // The comparisons are strict, so that a point of zero density is refused even where the envelope is zero.
        double height = uniform * upper;
        if (height < lower && !check)
            return true;

        double value = UserFunction.NotNegative(density, x);
        if (check)
            CheckBounds(x, lower, value, upper);
        return height < lower || height < value;
    }

    private static void CheckBounds(double x, double lower, double value, double upper)
    {
        double slack = RelativeSlack * upper + SmallestNormal;
        if (value > upper + slack)
            throw Broken("The envelope is below", upper);
        if (lower > value + slack)
            throw Broken("The squeeze is above", lower);

        SamplingException Broken(string fault, double bound) =>
            new(Invariant($"{fault} the density at x = {x}: {bound} against {value}."), x);
    }
}
