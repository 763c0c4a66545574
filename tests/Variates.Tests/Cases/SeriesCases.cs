using Variates.Tests.Harness;
using Variates.Tests.Reference;
using static Variates.ReproducibleMath;

namespace Variates.Tests.Cases;

/// <summary>The three series schemes with a user's terms, and the examples of Devroye (1981).</summary>
internal sealed class SeriesCases : ICaseFamily
{
    private static readonly ReferenceLaw RaabGreenLaw = new()
    {
        Cdf = x => (Math.PI + x + Math.Sin(x)) / (2 * Math.PI),
        Moments = (0, Math.Sqrt(Math.PI * Math.PI / 3 - 2)),
        Lower = -Math.PI,
        Upper = Math.PI,
    };

    // The density 1/(1 + x) on (0, 1/2).
    private static readonly ReferenceLaw Reciprocal =
        new() { Cdf = x => Math.Log(1 + x) / Math.Log(1.5), Lower = 0, Upper = 0.5 };

    public IEnumerable<SamplerCase> Cases() =>
    [
        SamplerCase.Of("series S0", Technique.ConvergingSeries(UpToHalf, _ => 1, Bounds), Reciprocal),
        SamplerCase.Of("series S1", Technique.AlternatingSeries(UpToHalf, Power), Reciprocal),
        SamplerCase.Of("series S2", Technique.ExponentialSeries(UpToHalf, (x, n) => Power(x, n) / n), Reciprocal),
        SamplerCase.Of("series exponential", new Exponential(2, ExponentialMethod.Series), ReferenceLaws.Gamma(1, 2)),
        SamplerCase.OfLog(
            "series log exponential", new Exponential(2, ExponentialMethod.Series), ReferenceLaws.LogGamma(1, 2)),
        SamplerCase.Of("series exponential guard=0", Exponential.BySeries(guard: 0), ReferenceLaws.Gamma(1)),
        SamplerCase.Of("series exponential guard=5", Exponential.BySeries(guard: 5), ReferenceLaws.Gamma(1)),
        SamplerCase.Of("series normal", new Normal(1, 2, NormalMethod.Series), ReferenceLaws.Normal(1, 2)),
        SamplerCase.Of("raab-green RGA", new RaabGreen(), RaabGreenLaw),
        SamplerCase.Of("raab-green RG", new RaabGreen(RaabGreenMethod.Rejection), RaabGreenLaw),
    ];

    public static double UpToHalf(Random random) => random.NextDouble() / 2;

    public static double Power(double x, int n) => Exp(n * Log(x));

    // Partial sums of the geometric series, in closed form.
    public static (double, double) Bounds(double x, int n) =>
        ((1 - Power(x, 2 * n)) / (1 + x), (1 + Power(x, 2 * n + 1)) / (1 + x));
}
