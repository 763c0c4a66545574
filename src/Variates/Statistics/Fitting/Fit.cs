using Variates.Numerics;
using Variates.Statistics;
using static System.FormattableString;
using static Variates.ReproducibleMath;

namespace Variates;

/// <summary>
/// Fits laws to data, with no starting values. The data may span many decades, or be nearly constant.
/// </summary>
/// <remarks>
/// A value outside the law's support throws <see cref="ArgumentOutOfRangeException"/> with its index. Too few values,
/// or values that are all equal, throw <see cref="ArgumentException"/>.
/// </remarks>
public static class Fit
{
    /// <summary>Fits the shape and scale of a gamma law. Its location is 0.</summary>
    /// <param name="data">At least two positive finite values.</param>
    /// <param name="method">How to estimate.</param>
    /// <returns>The law and its estimates.</returns>
    public static FitResult<Gamma> Gamma(ReadOnlySpan<double> data, FitMethod method = FitMethod.Likelihood)
    {
        Require.EachPositive(data, data.Length);
        CentralSums sums = Describe(data);
        LogMean logs = LogMean.Of(data, sums.Mean);
        double n = data.Length, gap = logs.Gap, shape, shapeVariance, scaleVariance;
        if (Require.Defined(method) == FitMethod.Likelihood)
        {
            // ln a − ψ(a) lies between 1/(2a) and 1/a.
            shape = RootFinder.OfFalling(a => Polygamma.LogMinusDigamma(a) - gap, (1 + gap) / (2 + gap) / gap);
            shapeVariance = 1 / Polygamma.TrigammaMinusReciprocal(shape);
            scaleVariance = Polygamma.Trigamma(shape) * shapeVariance / shape;
        }
        else
        {
            shape = Square(Math.ScaleB(sums.Mean, -sums.Exponent)) * n / sums.Squares;
            (shapeVariance, scaleVariance) = (2 * shape * (shape + 1), 2 + 3 / shape);
        }

        double scale = Representable(sums.Mean / shape, "scale");
        double meanLogDensity =
            (1 - shape) * gap - Log(sums.Mean) + Log(shape) / 2 - LogGamma.LogRootTwoPi - LogGamma.StirlingError(shape);
        return new(
            new Gamma(shape, scale), data.Length, n * meanLogDensity,
            new("shape", shape, Math.Sqrt(shapeVariance / n)),
            new("scale", scale, scale * Math.Sqrt(scaleVariance / n)));
    }

    /// <summary>
    /// Fits the shape, scale and location of a gamma law to the mean, variance and skewness, with divisor n.
    /// </summary>
    /// <param name="data">At least three finite values, skewed to the right.</param>
    /// <returns>The law and its estimates. The location can come out above the least value.</returns>
    public static FitResult<Gamma> GammaWithLocation(ReadOnlySpan<double> data)
    {
        CentralSums sums = Describe(data, least: 3);
        double skewness = sums.Skewness;

        // Below this the skewness is mostly rounding, and the location would be too far off to leave the data any
        // digits.
        if (skewness < 1e-8)
        {
            throw new ArgumentException(
                "data must be skewed to the right for a gamma law with a location, "
                + Invariant($"but the skewness is {skewness:G3}."),
                nameof(data));
        }

        double shape = Square(2 / skewness), scale = Representable(sums.StandardDeviation * (skewness / 2), "scale");
        var law = new Gamma(shape, scale, Math.FusedMultiplyAdd(-shape, scale, sums.Mean));
        double logLikelihood = sums.Minimum < law.Location ? double.NegativeInfinity : 0;
        for (int i = 0; i < data.Length && double.IsFinite(logLikelihood); i++)
            logLikelihood += law.LogPdf(data[i]);
        return new(
            law, data.Length, logLikelihood, new("shape", shape), new("scale", scale), new("location", law.Location));
    }

    /// <summary>Fits the two shapes of a beta law. Its support stays the interval from 0 to 1.</summary>
    /// <param name="data">At least two values strictly between 0 and 1.</param>
    /// <param name="method">How to estimate.</param>
    /// <returns>The law and its estimates.</returns>
    public static FitResult<Beta> Beta(ReadOnlySpan<double> data, FitMethod method = FitMethod.Likelihood)
    {
        Require.EachWithin(data, data.Length, double.Epsilon, Math.BitDecrement(1), "above 0 and below 1");
        CentralSums sums = Describe(data);
        LogMean x = LogMean.Of(data, sums.Mean), complement = LogMean.Of(data, sums.Mean, complement: true);

        // This is mean·(1 − mean)/variance − 1, which would cancel for values that all lie near 0 or 1.
        double products = 0;
        foreach (double value in data)
            products += value * (1 - value);
        double total = Representable(products / data.Length / sums.StandardDeviation / sums.StandardDeviation, "a + b");

        bool likelihood = Require.Defined(method) == FitMethod.Likelihood;
        (double a, double b) = likelihood
            ? BetaLikelihood.Maximise(x, complement, total)
            : (total * x.Mean, total * complement.Mean);
        var law = new Beta(Representable(a, "a"), Representable(b, "b"));
        (double? errorOfA, double? errorOfB) = likelihood
            ? BetaLikelihood.StandardErrors(a, b, data.Length)
            : default((double?, double?));
        double meanLogDensity = law.LogPdf(sums.Mean) + (a - 1) * x.AboveCentre + (b - 1) * complement.AboveCentre;
        return new(law, data.Length, data.Length * meanLogDensity, new("a", a, errorOfA), new("b", b, errorOfB));
    }

    /// <summary>Fits the scale of an exponential law. Likelihood and moments agree here.</summary>
    /// <param name="data">At least two finite values, none negative.</param>
    /// <returns>The law and its estimate.</returns>
    public static FitResult<Exponential> Exponential(ReadOnlySpan<double> data)
    {
        Require.EachWithin(data, data.Length, 0, double.MaxValue, "finite and not negative");
        double n = data.Length, scale = Representable(Describe(data).Mean, "scale");
        return new(
            new Exponential(scale), data.Length, -n * (Log(scale) + 1),
            new Estimate("scale", scale, scale / Math.Sqrt(n)));
    }

    /// <summary>Fits a normal law. Likelihood and moments agree here: the standard deviation has divisor n.</summary>
    /// <param name="data">At least two finite values.</param>
    /// <returns>The law and its estimates.</returns>
    public static FitResult<Normal> Normal(ReadOnlySpan<double> data)
    {
        CentralSums sums = Describe(data);
        double n = data.Length, deviation = Representable(sums.StandardDeviation, "standard deviation");
        return new(
            new Normal(sums.Mean, deviation), data.Length, -n * (Log(deviation) + LogGamma.LogRootTwoPi + 0.5),
            new("mean", sums.Mean, deviation / Math.Sqrt(n)),
            new("standardDeviation", deviation, deviation / Math.Sqrt(2 * n)));
    }

    private static CentralSums Describe(ReadOnlySpan<double> data, int least = 2)
    {
        Require.EachWithin(data, data.Length, double.MinValue, double.MaxValue, "finite");
        if (data.Length < least)
        {
            throw new ArgumentException(
                $"data must have at least {least} values for this fit, but has {data.Length}.", nameof(data));
        }

        CentralSums sums = Descriptors.Of(data).Sums;
        return sums.Minimum < sums.Maximum
            ? sums
            : throw new ArgumentException(
                Invariant($"data must not be constant, but all {data.Length} values are {data[0]}."), nameof(data));
    }

    private static double Representable(double estimate, string name) => estimate is > 0 and <= double.MaxValue
        ? estimate
        : throw new ArgumentException($"The fitted {name} is beyond the range of a double; rescale the data.");

    private static double Square(double x) => x * x;
}
