using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The normal law, with density exp(−(x − μ)²/(2σ²)) / (σ√(2π)).</summary>
/// <remarks>Drawn by default by the ziggurat of Marsaglia and Tsang (2000, doi:10.18637/jss.v005.i08).</remarks>
public sealed class Normal : ContinuousDistribution, ICountingSampler
{
    /// <summary>Creates the law.</summary>
    /// <param name="mean">The mean μ: finite.</param>
    /// <param name="standardDeviation">The standard deviation σ: positive and finite.</param>
    /// <param name="method">The algorithm for draws.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public Normal(double mean = 0, double standardDeviation = 1, NormalMethod method = NormalMethod.Default)
    {
        Mean = Require.Finite(mean);
        StandardDeviation = Require.Positive(standardDeviation);
        Method = Require.Defined(method);
        HasKernel = method == NormalMethod.Default;
    }

    /// <summary>The mean μ.</summary>
    public override double Mean { get; }

    /// <summary>The standard deviation σ.</summary>
    public double StandardDeviation { get; }

    /// <inheritdoc/>
    public override double Minimum => double.NegativeInfinity;

    /// <inheritdoc/>
    public override double Variance => StandardDeviation * StandardDeviation;

    /// <inheritdoc/>
    public override double Skewness => 0;

    /// <summary>The algorithm for draws.</summary>
    public NormalMethod Method { get; }

    /// <summary>The mean number of trials for a variate, in theory. The ziggurat counts as one.</summary>
    public double ExpectedTrials => HasKernel ? 1 : SeriesNormal.Trials;

    /// <inheritdoc/>
    public double Sample(Random random, DrawCounter counter)
    {
        if (HasKernel)
            return Locate(Counted.Ziggurat<NormalCurve>(random, counter));
        Counted<WideWords> words = Counted.Start(random, counter);
        return Locate(SeriesNormal.Draw(ref words));
    }

    internal override double Draw(Slot slot) =>
        Locate(HasKernel ? Ziggurat<NormalCurve>.Draw(slot, 0) : DrawBySeries(slot));

    internal override void DrawBlock(Slot first, Span<double> destination)
    {
        if (!HasKernel)
        {
            base.DrawBlock(first, destination);
            return;
        }

        Ziggurat<NormalCurve>.Fill(first, 0, destination);
        Affine.Apply(destination, StandardDeviation, Mean);
    }

    internal override Scaled DensityAt(double x) =>
        Erfc.NormalDensity(Standard.Score(x, Mean, StandardDeviation, out double low), low) / StandardDeviation;

    internal override Tails TailsAt(double x) =>
        Erfc.NormalTails(Standard.Score(x, Mean, StandardDeviation, out double low), low);

    internal override double Invert(double p, bool upper)
    {
        double z = p == 0.5
            ? 0
            : QuantileSolver.Solve(new StandardLaw(), p, upper: true, Erfc.RoughNormalQuantile(p), Minimum, Maximum);
        return Math.FusedMultiplyAdd(upper ? z : -z, StandardDeviation, Mean);
    }

    private static double DrawBySeries(Slot slot)
    {
        var words = new WideWords(slot);
        return SeriesNormal.Draw(ref words);
    }

    private double Locate(double z) => z * StandardDeviation + Mean;

    private readonly struct StandardLaw : IInvertible
    {
        public Tails TailsAt(double x, out Scaled density)
        {
            density = Erfc.NormalDensity(x);
            return Erfc.NormalTails(x);
        }
    }
}
