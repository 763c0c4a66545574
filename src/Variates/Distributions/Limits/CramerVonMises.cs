using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>
/// The law of W² = ∫B² for a Brownian bridge B: the limit of the Cramér–von Mises statistic. Draws are by exact
/// rejection under a table.
/// </summary>
public sealed class CramerVonMises : ContinuousDistribution
{
    private static readonly Lazy<CellTable> LazyTable =
        new(() => new(new CramerVonMises().Pdf, mode: 0.059754912656356304, tailRate: Form.FirstRate.Y));

    /// <summary>Creates the law, which has no parameters.</summary>
    public CramerVonMises()
    {
    }

    /// <inheritdoc/>
    public override double Mean => 1.0 / 6;

    /// <inheritdoc/>
    public override double Variance => 1.0 / 45;

    /// <inheritdoc/>
    public override double Skewness => 8 * Math.Sqrt(5) / 7;

    internal static CellTable Table => LazyTable.Value;

    internal override double Draw(Slot slot) => Table.Draw(slot);

    internal override void DrawBlock(Slot first, Span<double> destination) => Table.Fill(first, destination);

    internal override Scaled DensityAt(double x) => QuadraticLaw<Form>.DensityAt(x);

    internal override Tails TailsAt(double x) => QuadraticLaw<Form>.TailsAt(x);

    private readonly struct Form : IQuadraticForm
    {
        public static double NearMedian => 0.12;

        public static double SecondWeight => Math.Sqrt(5) / 2;

        public static Decay FirstRate => Decay.PiSquared * 0.5;

        public static double RateSlope => Math.PI * Math.PI;

        public static Decay LowerDecay(double x) => new Decay(0.125) / x;

        public static double LowerFactor(double x) => 2 / (Math.PI * Math.Sqrt(x));

        public static (double Value, double Slope) LowerIntegrand(double x, double cosh) =>
            (Math.Sqrt((1 + cosh) / 2), -0.5);

        public static double ExtraRate(double offset) => Math.PI * Math.PI / 2 * offset * (offset + 2);

        public static double UpperWeight(double v) => 2 * Math.Sqrt(Math.PI / v);
    }
}
