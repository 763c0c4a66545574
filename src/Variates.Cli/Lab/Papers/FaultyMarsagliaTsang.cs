namespace Variates.Cli.Lab.Papers;

/// <summary>Inexact variants of Marsaglia and Tsang (2000), to set against Hung, Trang and Chien's tables.</summary>
internal static class FaultyMarsagliaTsang
{
    private static readonly Normal StandardNormal = new();
    private static readonly Exponential StandardExponential = new();

    /// <summary>As that paper describes it, with the logistic of Rao et al. (2011) in place of the normal.</summary>
    public static double Logistic(Random random, double shape) =>
        Sample(random, shape, r => -Math.Log(1 / r.NextDouble() - 1) / 1.702, third: 1.0 / 3, half: 0.5);

    /// <summary>With 1/3 read as 0 and, below shape 1, 1/2 as well: what integer division would do.</summary>
    public static double Slipped(Random random, double shape) =>
        Sample(random, shape, r => StandardNormal.Sample(r), third: 0, half: shape < 1 ? 0 : 0.5);

    private static double Sample(Random random, double shape, Func<Random, double> normal, double third, double half)
    {
        double d = (shape < 1 ? shape + 1 : shape) - third, c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            double z = normal(random), root = 1 + c * z, v = root * root * root;
            if (v > 0 && -StandardExponential.Sample(random) < half * z * z + d - d * v + d * Math.Log(v))
                return shape < 1 ? d * v * Math.Exp(-StandardExponential.Sample(random) / shape) : d * v;
        }
    }
}
