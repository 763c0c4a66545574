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
    public bool Accepts(double x, double uniform, DrawCounter? counter)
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
        double slack = RejectionOptions.Slack(upper);
        if (value > upper + slack)
            throw Broken("The envelope is below", upper);
        if (lower > value + slack)
            throw Broken("The squeeze is above", lower);

        SamplingException Broken(string fault, double bound) =>
            new(Invariant($"{fault} the density at x = {x}: {bound} against {value}."), x);
    }
}
