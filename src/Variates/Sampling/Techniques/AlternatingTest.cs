using Variates.Streams;
using static System.FormattableString;

namespace Variates.Sampling;

/// <summary>
/// Schemes S1 and S2 of Devroye (1981), for a user's terms. They are exact when the terms decrease to 0 and the density
/// is the proposal's times 1 − a₁ + a₂ − …, or with <paramref name="exponential"/> times exp(−a₁ + a₂ − …).
/// </summary>
internal sealed class AlternatingTest(Func<double, int, double> term, bool exponential, RejectionOptions options)
    : IAcceptanceTest
{
    public bool Accepts(double x, double uniform, DrawCounter? counter)
    {
        var tally = new Tally(counter);
        var terms = new UserTerms(term, x, options);
        if (options.Check)
        {
            // Most trials end after one term, which would leave nothing to compare.
            UserTerms probe = terms;
            for (int n = 1; n <= Math.Min(RejectionOptions.CheckedTerms, options.MaxTerms); n++)
                probe.Term(n);
        }

        return SeriesTest.Accepts(exponential ? -ReproducibleMath.Log(uniform) : uniform, terms, ref tally);
    }

    private struct UserTerms(Func<double, int, double> term, double x, RejectionOptions options) : ITerms
    {
        private double _previous = double.PositiveInfinity;

        public double Term(int n)
        {
            options.RequireWithinMaxTerms(n, x);
            double value = term(x, n);
            if (value is not (>= 0 and <= double.MaxValue))
            {
                throw new SamplingException(
                    Invariant($"Term {n} must be finite and not negative, but is {value} at x = {x}."), x);
            }

            if (options.Check && value > _previous + RejectionOptions.Slack(_previous))
            {
                throw new SamplingException(
                    Invariant($"The terms do not decrease at x = {x}: term {n} is {value}, after {_previous}."), x);
            }

            return _previous = value;
        }
    }

    private readonly struct Tally(DrawCounter? counter) : ITally
    {
        public void CountTerm() => counter?.Terms += 1;

        public void CountTrial()
        {
        }

        public void CountQuickAcceptance()
        {
        }
    }
}
