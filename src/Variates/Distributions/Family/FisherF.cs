using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The F law: that of (U/m)/(V/n), for chi-squared U and V with m and n degrees of freedom.</summary>
/// <remarks>
/// With infinite degrees of freedom, U/m or V/n is 1. With very few, many draws lie beyond the range of a double and
/// round to 0 or +∞: use <see cref="SampleLog"/> there.
/// </remarks>
public sealed partial class FisherF : ContinuousDistribution, ILogSampler
{
    private readonly GammaPair _pair;
    private readonly VarianceRatioFormula _formula;

    /// <summary>Creates the law from its degrees of freedom.</summary>
    /// <param name="numeratorDegreesOfFreedom">m: positive, and perhaps infinite.</param>
    /// <param name="denominatorDegreesOfFreedom">n: positive, and perhaps infinite.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public FisherF(double numeratorDegreesOfFreedom, double denominatorDegreesOfFreedom)
    {
        NumeratorDegreesOfFreedom = Require.That(numeratorDegreesOfFreedom > 0, numeratorDegreesOfFreedom, "positive");
        DenominatorDegreesOfFreedom =
            Require.That(denominatorDegreesOfFreedom > 0, denominatorDegreesOfFreedom, "positive");

        // So large a gamma variate equals its shape to the last bit, which is the limit at infinity.
        double m = Math.Min(numeratorDegreesOfFreedom, double.MaxValue);
        double n = Math.Min(denominatorDegreesOfFreedom, double.MaxValue);
        _pair = new GammaPair(m, n, unit: 2);
        _formula = new VarianceRatioFormula(m, n);
    }

    /// <summary>The degrees of freedom m of the numerator.</summary>
    public double NumeratorDegreesOfFreedom { get; }

    /// <summary>The degrees of freedom n of the denominator.</summary>
    public double DenominatorDegreesOfFreedom { get; }

    private RatioSource<LogVarianceRatioFormula> Logs => new(_pair, new(_formula));

    /// <inheritdoc/>
    public double SampleLog(Random random) => Logs.Draw(Slot.Take(random), 0);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<double> destination) => Bulk.Fill(random, Logs, destination);

    /// <inheritdoc/>
    public void FillLog(Random random, Span<float> destination) => Bulk.FillSingle(random, Logs, destination);

    internal override double Draw(Slot slot) => _pair.Draw(slot, _formula);

    internal override void DrawBlock(Slot first, Span<double> destination) => _pair.Fill(first, _formula, destination);
}
