using MathNet.Numerics;
using Variates.Tests.Harness;

namespace Variates.Tests.Reference;

/// <summary>The laws that several families of cases share.</summary>
internal static class ReferenceLaws
{
    /// <summary>On the open interval (0, 1).</summary>
    public static ReferenceLaw Uniform { get; } = new()
    {
        Cdf = x => x,
        Moments = (0.5, Math.Sqrt(1.0 / 12)),
        Lower = double.Epsilon,
        Upper = Math.BitDecrement(1),
    };

    public static double NormalCdf(double z) => SpecialFunctions.Erfc(-z / Math.Sqrt(2)) / 2;

    public static ReferenceLaw Normal(double mean = 0, double standardDeviation = 1) => new()
    {
        Cdf = x => NormalCdf((x - mean) / standardDeviation),
        Moments = (mean, standardDeviation),
    };

    /// <summary>For shapes below 0.05, where draws round to zero, use <see cref="LogGamma"/>.</summary>
    public static ReferenceLaw Gamma(double shape, double scale = 1, double location = 0) => new()
    {
        Cdf = x => IncompleteGamma.Lower(shape, (x - location) / scale),
        Moments = (location + shape * scale, Math.Sqrt(shape) * scale),
        Lower = location,
    };

    /// <summary>The law of the logarithm of a gamma variate.</summary>
    public static ReferenceLaw LogGamma(double shape, double scale = 1) => new()
    {
        Cdf = y => IncompleteGamma.LowerAtLog(shape, y - Math.Log(scale)),
        Moments = (SpecialFunctions.DiGamma(shape + 1) - 1 / shape + Math.Log(scale), RootTrigamma(shape)),
    };

    /// <summary>√ψ′(a), with 1/a² taken out of the sum because it overflows at tiny shapes.</summary>
    private static double RootTrigamma(double a)
    {
        const int Terms = 100;
        double x = a + Terms;
        double rest = (1 + (0.5 + 1 / (6 * x)) / x) / x;
        for (int k = 1; k < Terms; k++)
            rest += 1 / ((a + k) * (a + k));
        return double.Hypot(1 / a, Math.Sqrt(rest));
    }
}
