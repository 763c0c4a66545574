using static System.FormattableString;
using static Variates.ReproducibleMath;

namespace Variates.Statistics;

/// <summary>The statistics of all the tests of fit, by the computing formulas of Stephens (1974).</summary>
internal readonly record struct Distances(
    double Plus, double Minus, double Watson, double CramerVonMises, double AndersonDarling)
{
    // Between this and its complement, the cdf has enough digits to give both logarithms.
    private const double TailStart = 0.01;

    public static IReadOnlyList<GoodnessOfFitTest> Tests { get; } = Enum.GetValues<GoodnessOfFitTest>();

    public double this[GoodnessOfFitTest test] => test switch
    {
        GoodnessOfFitTest.KolmogorovSmirnov => Math.Max(Plus, Minus),
        GoodnessOfFitTest.KolmogorovSmirnovPlus => Plus,
        GoodnessOfFitTest.KolmogorovSmirnovMinus => Minus,
        GoodnessOfFitTest.Kuiper => Plus + Minus,
        GoodnessOfFitTest.Watson => Watson,
        GoodnessOfFitTest.CramerVonMises => CramerVonMises,
        _ => AndersonDarling,
    };

    [MethodImpl(AggressiveOptimization)]
    public static Distances Between(ReadOnlySpan<double> sorted, IContinuousDistribution law)
    {
        double n = sorted.Length, plus = 0, minus = 0, gaps = 0, squares = 0, weighted = 0, excess = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            double x = sorted[i], u = law.Cdf(x), middle = (i + 0.5) / n, gap = u - middle;
            if (u is not (>= 0 and <= 1))
                throw new ArgumentException(Invariant($"The law's cdf at {x} is {u}."), nameof(law));

            plus = Math.Max(plus, (i + 1) / n - u);
            minus = Math.Max(minus, u - i / n);
            gaps += gap;
            squares += gap * gap;

            double logCdf = u < TailStart ? law.LogCdf(x) : Log(u);
            double logSurvival = u > 1 - TailStart ? law.LogSurvival(x) : Log(1 - u);

            // The partial sums of A² grow like n and then cancel, so their rounding errors are carried along.
            double term = -1 - 2 * (middle * logCdf + (n - i - 0.5) / n * logSurvival) - excess;
            double total = weighted + term;
            excess = double.IsFinite(total) ? total - weighted - term : 0;
            weighted = total;
        }

        double floor = 1 / (12 * n);
        return new(plus, minus, floor + Math.Max(0, squares - gaps * gaps / n), floor + squares, weighted);
    }
}
