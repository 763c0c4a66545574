using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>
/// The law of A² = ∫B(s)²/(s(1 − s)) ds for a Brownian bridge B: the limit of the statistic of Anderson and Darling
/// (1952, doi:10.1214/aoms/1177729437). Draws are by exact rejection under a table.
/// </summary>
public sealed class AndersonDarling : ContinuousDistribution
{
    private static readonly Lazy<CellTable> LazyTable =
        new(() => new(new AndersonDarling().Pdf, mode: 0.46641884980109245, tailRate: Form.FirstRate.Y));

    /// <summary>Creates the law, which has no parameters.</summary>
    public AndersonDarling()
    {
    }

    /// <inheritdoc/>
    public override double Mean => 1;

    /// <inheritdoc/>
    public override double Variance => 2 * (Math.PI * Math.PI - 9) / 3;

    /// <inheritdoc/>
    public override double Skewness => 8 * (10 - Math.PI * Math.PI) / (Variance * Math.Sqrt(Variance));

    internal static CellTable Table => LazyTable.Value;

    internal override double Draw(Slot slot) => Table.Draw(slot);

    internal override void DrawBlock(Slot first, Span<double> destination) => Table.Fill(first, destination);

    internal override Scaled DensityAt(double x) => QuadraticLaw<Form>.DensityAt(x);

    internal override Tails TailsAt(double x) => QuadraticLaw<Form>.TailsAt(x);

    private readonly struct Form : IQuadraticForm
    {
        public static double NearMedian => 0.8;

        public static double SecondWeight => -2.5;

        public static Decay FirstRate => new(1);

        public static double RateSlope => 1.5;

        public static Decay LowerDecay(double x) => Decay.PiSquared / (8 * x);

        public static double LowerFactor(double x) => Math.Sqrt(2 * Math.PI) / x;

        public static (double Value, double Slope) LowerIntegrand(double x, double cosh)
        {
            double exponent = x / (8 * cosh * cosh);
            return (cosh * ReproducibleMath.Exp(exponent), exponent - 1);
        }

        public static double ExtraRate(double offset) => offset * (offset + 3) / 2;

        public static double UpperWeight(double v) => (2 * v + 1) * Math.Sqrt(Math.PI / (v * (v + 1)));
    }
}
