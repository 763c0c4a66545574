using CsCheck;

namespace Variates.Tests.Functions;

/// <summary>What must hold for every continuous law, at any parameters.</summary>
internal static class LawProperties
{
    private const double Slack = 1e-11;

    /// <summary>
    /// Positive doubles: half log-uniform over the whole range, subnormals included, and half of usual size.
    /// </summary>
    public static Gen<double> Positive { get; } = Gen.OneOf(
        Gen.Long[1, BitConverter.DoubleToInt64Bits(double.MaxValue)].Select(BitConverter.Int64BitsToDouble),
        Gen.Int[-6000, 6000].Select(i => Math.Pow(10, i / 1000.0)));

    /// <summary>Finite doubles of either sign, and often 0.</summary>
    public static Gen<double> Finite { get; } = Gen.Select(Gen.Int[-1, 1], Positive, (sign, size) => sign * size);

    /// <summary>Checks the laws of generated parameters. Every case follows from a fixed seed.</summary>
    public static void ForAll<T>(Gen<T> parameters, Func<T, IContinuousDistribution> create, int count = 400)
    {
        var generator = new PCG(1, 1);
        var random = new Random(1);
        for (int i = 0; i < count; i++)
        {
            T drawn = parameters.Generate(generator, null, out _);
            Exception failure = Record.Exception(() => Check(create(drawn), random));
            Assert.True(failure is null, $"{drawn}: {failure}");
        }
    }

    public static void Check(IContinuousDistribution law, Random random)
    {
        CheckLimits(law);
        List<double> points = [law.Minimum, law.Maximum, double.Epsilon, 1, double.MaxValue, -double.MaxValue];
        foreach (double p in (double[])[0.5, 0.5 * random.NextDouble(), Math.Exp(-1 - 30 * random.NextDouble()),
            Math.Exp(-1 - 700 * random.NextDouble())])
        {
            points.Add(CheckInverse("quantile", law.Quantile(p), p, law.Cdf, +1));
            points.Add(CheckInverse("inverse survival", law.InverseSurvival(p), p, law.Survival, -1));
            points.Add(law.Sample(random));
            Assert.InRange(points[^1], law.Minimum, law.Maximum);
            points.Add(BitConverter.Int64BitsToDouble(random.NextInt64(0x7FF0L << 48))
                * (law.Minimum < 0 && random.Next(2) == 0 ? -1 : 1));
        }

        (double Cdf, double Survival) before = (0, 1);
        foreach (double x in points.Order())
        {
            (double cdf, double survival, double pdf) = (law.Cdf(x), law.Survival(x), law.Pdf(x));
            string where = $"at {x}: cdf {cdf}, survival {survival}, pdf {pdf}, after {before}";
            Assert.True(
                cdf is >= 0 and <= 1 && survival is >= 0 and <= 1 && Math.Abs(cdf + survival - 1) < 1e-15, where);
            Assert.True(Below(before.Cdf, cdf) && Below(survival, before.Survival), $"not monotone {where}");
            Assert.True(Agree(pdf, law.LogPdf(x)) && Agree(cdf, law.LogCdf(x)) && Agree(survival, law.LogSurvival(x)),
                $"logarithms {where}");
            before = (cdf, survival);
        }
    }

    private static void CheckLimits(IContinuousDistribution law)
    {
        Assert.Equal((law.Minimum, law.Maximum), (law.Quantile(0), law.Quantile(1)));
        Assert.Equal((law.Minimum, law.Maximum), (law.InverseSurvival(1), law.InverseSurvival(0)));
        foreach (double x in (double[])[double.NegativeInfinity, Math.BitDecrement(law.Minimum)])
            Assert.Equal((0, 1, 0), (law.Cdf(x), law.Survival(x), law.Pdf(x)));
        foreach (double x in (double[])[double.PositiveInfinity, Math.BitIncrement(law.Maximum)])
            Assert.Equal((1, 0, 0), (law.Cdf(x), law.Survival(x), law.Pdf(x)));
        foreach (Func<double> moment in (Func<double>[])[() => law.Mean, () => law.Variance, () => law.Skewness])
        {
            double value = 0;
            Assert.True(Record.Exception(() => value = moment()) is null or InvalidOperationException);
            Assert.False(double.IsNaN(value), "a moment is NaN");
        }
    }

    // As far as conditioning allows: p lies between the tails a few doubles to either side of x.
    private static double CheckInverse(string name, double x, double p, Func<double, double> tail, int slope)
    {
        double left = x, right = x;
        for (int i = 0; i < 4; i++)
            (left, right) = (Math.BitDecrement(left), Math.BitIncrement(right));
        (double least, double most) = slope > 0 ? (tail(left), tail(right)) : (tail(right), tail(left));
        Assert.True(
            Below(least, p) && Below(p, most), $"{name}({p}) = {x}, where the tail runs from {least} to {most}");
        return x;
    }

    private static bool Below(double a, double b) => a <= b * (1 + Slack) + 1e-320;

    private static bool Agree(double value, double log) => Below(value, Math.Exp(log)) && Below(Math.Exp(log), value);
}
