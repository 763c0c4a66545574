using static System.FormattableString;

namespace Variates.Sampling;

/// <summary>
/// Scheme S0 of Devroye (1981): a point under the envelope is accepted once a lower bound of the density is above it,
/// and rejected once an upper bound is below it. This is exact when both bounds converge to the density.
/// </summary>
internal sealed class BoundsTest(
    Func<double, double> envelope, Func<double, int, (double Lower, double Upper)> bounds, RejectionOptions options)
    : IAcceptanceTest
{
    public bool Accepts(double x, double uniform, DrawCounter? counter)
    {
        double top = UserFunction.NotNegative(envelope, x), height = uniform * top;
        if (options.Check)
            CheckBounds(x, top);

        for (int n = 1; ; n++)
        {
            options.RequireWithinMaxTerms(n, x);
            counter?.Terms += 1;
            (double lower, double upper) = BoundsAt(x, n);
            if (height < lower)
                return true;
            if (height >= upper)
                return false;
        }
    }

    private (double Lower, double Upper) BoundsAt(double x, int n)
    {
        (double lower, double upper) = bounds(x, n);
        return double.IsNaN(lower) || double.IsNaN(upper)
            ? throw new SamplingException(
                Invariant($"Bounds {n} must be numbers, but are ({lower}, {upper}) at x = {x}."), x)
            : (lower, upper);
    }

    // No density lies between the bounds unless every lower one is below every upper one and the envelope.
    private void CheckBounds(double x, double top)
    {
        double highestLower = double.NegativeInfinity, lowestUpper = double.PositiveInfinity;
        for (int n = 1; n <= Math.Min(RejectionOptions.CheckedTerms, options.MaxTerms); n++)
        {
            (double lower, double upper) = BoundsAt(x, n);
            (highestLower, lowestUpper) = (Math.Max(highestLower, lower), Math.Min(lowestUpper, upper));
        }

        if (highestLower > lowestUpper + RejectionOptions.Slack(top))
        {
            throw new SamplingException(
                Invariant($"The bounds cross at x = {x}: {highestLower} is above {lowestUpper}."), x);
        }

        if (highestLower > top + RejectionOptions.Slack(top))
        {
            throw new SamplingException(
                Invariant($"The envelope is below the density at x = {x}: {top} against {highestLower} or more."), x);
        }
    }
}
