using Variates.Tests.Harness;
using Variates.Tests.Reference;

namespace Variates.Tests.GammaMethods;

/// <summary>
/// The harness must fail each misprint in the statement of Minh's algorithm by Hung, Trang and Chien.
/// </summary>
public class MisprintedMinhTests
{
    private const double Shape = 5.5;
    private const double M = Shape - 1;

    public enum Misprint
    {
        None,
        HeightIsASumOfLogarithms,
        LeftTailHasTheWrongSign,
        SqueezeAddsInsteadOfMultiplying,
        LastStepDeliversTheLeftTail,
    }

    [Theory]
    [InlineData(Misprint.None)]
    [InlineData(Misprint.HeightIsASumOfLogarithms)]
    [InlineData(Misprint.LeftTailHasTheWrongSign)]
    [InlineData(Misprint.SqueezeAddsInsteadOfMultiplying)]
    [InlineData(Misprint.LastStepDeliversTheLeftTail)]
    public void OnlyTheCorrectedStepsPass(Misprint misprint)
    {
        SamplerCase sampler =
            SamplerCase.Of($"Minh {misprint}", random => Sample(random, misprint), ReferenceLaws.Gamma(Shape));
        Assert.Equal(misprint == Misprint.None, SamplerHarness.Judge(sampler with { Draws = 200_000 }).Passed);
    }

    private static double G(double x) => Math.Exp(M * Math.Log(x / M) + M - x);

    private static double Sample(Random random, Misprint misprint)
    {
        double d = Math.Sqrt(M), d1 = d - 0.5, x1 = M - 2 * d1, x4 = M + d, x5 = M + 2 * d;
        double f1 = G(x1), f2 = G(M - d1), f4 = G(x4), f5 = G(x5), left = 2 * d1 / x1, right = 2 * d / x5;
        if (misprint == Misprint.HeightIsASumOfLogarithms)
            f1 = Enumerable.Range(0, (int)Shape).Sum(_ => -Math.Log(1 - random.NextDouble()));
        double p1 = 2 * d * f4, p2 = p1 + 2 * d1 * f2, p3 = p2 + f5 / right;
        double p4 = misprint == Misprint.LeftTailHasTheWrongSign ? p3 - f1 / left : p3 + f1 / left;
        while (true)
        {
            double u = 1 - random.NextDouble(), v = random.NextDouble(), p = u * p4, x, w;
            if (p <= p1)
            {
                (w, x) = (p / d - f4, x4 + v * d);
                if (w <= f5)
                    return w <= 0 ? M + p / f4 : x4 + w * d / f5;
                if (w >= 2 * f4 - G(x4 - v * d))
                    return x4 - v * d;
                if (w <= f4 * (1 - v * M / x4))
                    return x;
            }
            else if (p <= p2)
            {
                (w, x) = ((p - p1) / d1 - f2, x1 + v * d1);
                if (w <= f1)
                    return w <= 0 ? M - (p - p1) / f2 : x1 + w * d1 / f1;
                if (w >= f2 - (1 - f2) * (1 - v))
                    return M - v * d1;
                if (w <= (misprint == Misprint.SqueezeAddsInsteadOfMultiplying ? f2 + v : f2 * v))
                    return x;
                if (w >= 2 * f2 - G(M - v * d1))
                    return M - v * d1;
            }
            else
            {
                u = p <= p3 ? (p3 - p) / (p3 - p2) : (p4 - p) / (p4 - p3);
                (w, x) = p <= p3 ? (v * u * f5, x5 - Math.Log(u) / right) : (v * u * f1, x1 + Math.Log(u) / left);
                if (x > 0 && v * u <= 1 + Math.Log(u))
                    return x;
            }

            if (x > 0 && w <= G(x))
                return misprint == Misprint.LastStepDeliversTheLeftTail ? x1 + Math.Log(u) / left : x;
        }
    }
}
