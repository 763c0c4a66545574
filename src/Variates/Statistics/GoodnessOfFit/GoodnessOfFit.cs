using Variates.Numerics;
using Variates.Statistics;
using static System.FormattableString;

namespace Variates;

/// <summary>Tests of whether data come from a continuous law. The data are copied, never reordered.</summary>
/// <remarks>
/// <see cref="Test"/> and <see cref="TestAll"/> are for a law that was chosen without looking at the data. Against a
/// law fitted to the same data their p-values are far too large: use <see cref="Bootstrap"/>.
/// </remarks>
public static class GoodnessOfFit
{
    /// <summary>Runs one test against a known law.</summary>
    /// <param name="data">Two or more finite values.</param>
    /// <param name="distribution">The law that they are said to come from.</param>
    /// <param name="test">The test.</param>
    /// <returns>The statistic and its p-value.</returns>
    /// <exception cref="ArgumentException">There are too few values, or one is not finite.</exception>
    public static GoodnessOfFitResult Test(
        ReadOnlySpan<double> data, IContinuousDistribution distribution,
        GoodnessOfFitTest test = GoodnessOfFitTest.KolmogorovSmirnov)
    {
        Require.Defined(test);
        return Judge(test, Measure(data, distribution), data.Length);
    }

    /// <summary>Runs every test against a known law, with one sort and one pass.</summary>
    /// <param name="data">Two or more finite values.</param>
    /// <param name="distribution">The law that they are said to come from.</param>
    /// <returns>A result for each <see cref="GoodnessOfFitTest"/>, in that order.</returns>
    /// <exception cref="ArgumentException">There are too few values, or one is not finite.</exception>
    public static IReadOnlyList<GoodnessOfFitResult> TestAll(
        ReadOnlySpan<double> data, IContinuousDistribution distribution)
    {
        Distances distances = Measure(data, distribution);
        int count = data.Length;
        return [.. Distances.Tests.Select(test => Judge(test, distances, count))];
    }

    /// <summary>The two-sided Kolmogorov–Smirnov test of whether two samples come from one law.</summary>
    /// <param name="first">One or more finite values. Ties are allowed, within a sample and between the two.</param>
    /// <param name="second">The other sample.</param>
    /// <returns>D and its p-value: exact, given the ties, if the product of the sizes is at most 1e8.</returns>
    /// <exception cref="ArgumentException">A sample is empty, or a value is not finite.</exception>
    public static GoodnessOfFitResult TwoSample(ReadOnlySpan<double> first, ReadOnlySpan<double> second) =>
        TwoSampleTest.Run(Sorted(first, least: 1), Sorted(second, least: 1));

    /// <summary>Runs every test against a law fitted to the data, with p-values by parametric bootstrap.</summary>
    /// <param name="data">Two or more finite values.</param>
    /// <param name="fit">
    /// Fits the law to a sample, such as <c>sample => Fit.Gamma(sample).Distribution</c>. Several threads call it at
    /// once. It throws <see cref="ArgumentException"/> for a sample that it cannot fit; such a replicate is counted in
    /// <see cref="GoodnessOfFitResult.UnfittableReplicates"/>, and is not drawn again.
    /// </param>
    /// <param name="seed">Replicate i is drawn from fork i of the <see cref="RandomStream"/> with this seed.</param>
    /// <param name="options">The number of replicates, the threads and the progress.</param>
    /// <param name="cancellationToken">Stops the run between replicates.</param>
    /// <returns>A result for each <see cref="GoodnessOfFitTest"/>, in that order.</returns>
    /// <exception cref="ArgumentException">
    /// The data cannot be tested or fitted, or so many replicates cannot be fitted that fewer than 19 remain.
    /// </exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static IReadOnlyList<GoodnessOfFitResult> Bootstrap(
        ReadOnlySpan<double> data, Func<ReadOnlySpan<double>, IContinuousDistribution> fit, ulong seed,
        BootstrapOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(fit);
        double[] sorted = Sorted(data, least: 2);
        IContinuousDistribution fitted = fit(data);
        return new ParametricBootstrap(fitted, Distances.Between(sorted, fitted), data.Length, fit, options ?? new())
            .Run(seed, cancellationToken);
    }

    private static Distances Measure(ReadOnlySpan<double> data, IContinuousDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        return Distances.Between(Sorted(data, least: 2), distribution);
    }

    private static GoodnessOfFitResult Judge(GoodnessOfFitTest test, Distances distances, int count)
    {
        double statistic = distances[test];
        (double pValue, PValueMethod method) = test switch
        {
            GoodnessOfFitTest.KolmogorovSmirnov => SupremumPValues.TwoSided(count, statistic),
            GoodnessOfFitTest.Kuiper => SupremumPValues.Kuiper(count, statistic),
            GoodnessOfFitTest.Watson => (QuadraticPValues.Watson(count, statistic), PValueMethod.Asymptotic),
            GoodnessOfFitTest.CramerVonMises =>
                (QuadraticPValues.CramerVonMises(count, statistic), PValueMethod.Asymptotic),
            GoodnessOfFitTest.AndersonDarling =>
                (QuadraticPValues.AndersonDarling(count, statistic), PValueMethod.Asymptotic),
            _ => SupremumPValues.OneSided(count, statistic),
        };
        return new(test, statistic, Math.Clamp(pValue, 0, 1), method);
    }

    private static double[] Sorted(
        ReadOnlySpan<double> values, int least, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        if (values.Length < least)
        {
            throw new ArgumentException(
                Invariant($"{name} must have {least} or more values, but has {values.Length}."), name);
        }

        Require.EachWithin(values, values.Length, double.MinValue, double.MaxValue, "finite", name);
        double[] sorted = values.ToArray();
        Array.Sort(sorted);
        return sorted;
    }
}
