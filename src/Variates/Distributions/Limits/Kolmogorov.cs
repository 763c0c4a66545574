using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>
/// Kolmogorov's law: that of K = sup |B| for a Brownian bridge B, and the limit of √n times the two-sided
/// Kolmogorov–Smirnov statistic. P(K &gt; x) = 2·Σ (−1)^(k−1)·e^(−2k²x²) over k ≥ 1.
/// </summary>
/// <example>
/// <code>
/// double pValue = new Kolmogorov().Survival(1.36);
/// double draw = Kolmogorov.BySeries(split: 0.7).Sample(new RandomStream(seed: 42));
/// </code>
/// </example>
public sealed class Kolmogorov : ContinuousDistribution, ICountingSampler
{
    internal const double Apery = 1.2020569031595942;

    private const double DefaultSplit = 0.75;
    private const double NearMedian = 0.83;
    private const double RootTwoPi = 2.5066282746310007;

    private static readonly Lazy<CellTable> LazyTable =
        new(() => new(new Kolmogorov().Pdf, mode: 0.735467907916572, tailRate: 7));

    // Null for the default method.
    private readonly KolmogorovSeries? _series;

    /// <summary>Creates the law, which has no parameters.</summary>
    /// <param name="method">The algorithm for draws.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such method.</exception>
    public Kolmogorov(KolmogorovMethod method = KolmogorovMethod.Default)
        : this(method, DefaultSplit)
    {
    }

    private Kolmogorov(KolmogorovMethod method, double split)
    {
        _series = method == KolmogorovMethod.Series ? new(split, Cdf(split)) : null;
        Method = Require.Defined(method);
        HasKernel = _series is null;
    }

    /// <summary>The algorithm for draws.</summary>
    public KolmogorovMethod Method { get; }

    /// <summary>The mean number of trials that the method takes for a variate, in theory.</summary>
    public double ExpectedTrials => _series?.ExpectedTrials ?? CellTable.ExpectedTrials;

    /// <inheritdoc/>
    public override double Mean => RootTwoPi / 2 * ReproducibleMath.Log(2);

    /// <inheritdoc/>
    public override double Variance => Math.PI * Math.PI / 12 - Mean * Mean;

    /// <inheritdoc/>
    public override double Skewness =>
        (9 * RootTwoPi * Apery / 32 - Mean * (3 * Variance + Mean * Mean)) / (Variance * Math.Sqrt(Variance));

    internal static CellTable Table => LazyTable.Value;

    /// <summary>Creates the law, drawn by <see cref="KolmogorovMethod.Series"/> with a chosen split point.</summary>
    /// <param name="split">
    /// Where the method changes from one series to the other, from 0.58 to 1.25. Below 1/√3 the terms of one series do
    /// not decrease, and towards π/2 the candidates of the other take ever more trials.
    /// </param>
    /// <returns>The law.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The split is out of range.</exception>
    public static Kolmogorov BySeries(double split = DefaultSplit) =>
        new(KolmogorovMethod.Series, Require.That(split is >= 0.58 and <= 1.25, split, "from 0.58 to 1.25"));

    /// <inheritdoc/>
    public double Sample(Random random, DrawCounter counter)
    {
        Slot slot = Counted.Take(random, counter);
        return _series?.Draw(new Counted<WideWords>(new(slot), counter)) ?? Table.Draw(slot, counter);
    }

    internal override double Draw(Slot slot) => _series?.Draw(new WideWords(slot)) ?? Table.Draw(slot);

    internal override void DrawBlock(Slot first, Span<double> destination)
    {
        if (_series is null)
            Table.Fill(first, destination);
        else
            base.DrawBlock(first, destination);
    }

    internal override Scaled DensityAt(double x)
    {
        Decay decay = DecayAt(x);
        return decay.Times(x <= NearMedian
            ? RootTwoPi / (x * x) * ThetaSeries.Odd(decay.Y, -1, 2 * decay.Y)
            : 8 * x * ThetaSeries.Alternating(decay.Y, 0, 1));
    }

    internal override Tails TailsAt(double x)
    {
        Decay decay = DecayAt(x);
        return x <= NearMedian
            ? Tails.FromLower(decay.Times(RootTwoPi / x * ThetaSeries.Odd(decay.Y, 1)))
            : Tails.FromUpper(decay.Times(ThetaSeries.Alternating(decay.Y, 2)));
    }

    private static Decay DecayAt(double x) => x <= NearMedian ? Decay.PiSquared / (8 * x) / x : new Decay(2 * x) * x;
}
