using Variates.Tests.Harness;
using Variates.Tests.Reference;
using static System.FormattableString;

namespace Variates.Tests.Cases;

/// <summary>The mode inside the interval and at each end of it, far tails, and bounds hard to standardise.</summary>
internal sealed class TruncatedCases : ICaseFamily
{
    private const double Infinity = double.PositiveInfinity;

    public IEnumerable<SamplerCase> Cases() => Rows().Select(row => row with { Draws = 200_000 });

    private static IEnumerable<SamplerCase> Rows() =>
    [
        SamplerCase.Of("truncated normal whole", new TruncatedNormal(), ReferenceLaws.Normal()),
        Normal(3, 2, 2, 8),
        Normal(0, 1, -Infinity, -0.5, start: -10),
        Normal(0, 1, 1e4, Infinity, end: 1e4 + 0.004),
        Normal(-1e20, 1e10, 1, 3),
        SamplerCase.Of("truncated gamma whole", new TruncatedGamma(0.5, 3), ReferenceLaws.Gamma(0.5, 3)),
        Gamma(2.5, 2, 1, 9, location: -1),
        Gamma(30, 1, 0, 5),
        Gamma(1e6, 1, 999_000, 1_003_000),
        Gamma(double.Epsilon, 1, 0.1, 4),
        Gamma(2, 1e20, 1, 2, location: -1e20),
        WithMoments(Gamma(0.05, 1, 1e-6, 1e-5), 3.9885334238874968e-6, 6.319653337934386e-12),
        WithMoments(Gamma(2, 1, 800, Infinity, end: 840), 801.00124844, 1.00249532),
        SamplerCase.OfLog("log truncated gamma whole", new TruncatedGamma(0.001, 5), ReferenceLaws.LogGamma(0.001, 5)),
        SamplerCase.OfLog(
            "log truncated gamma shape=1e-320",
            new TruncatedGamma(1e-320, lower: 1e-322),
            IntegratedLaw.Of(y => -Math.Exp(y), Math.Log(1e-322), 4)),
        SamplerCase.OfLog(
            "log truncated gamma scale=1e300 upper=1e-300",
            new TruncatedGamma(3, 1e300, upper: 1e-300),
            IntegratedLaw.Of(y => 3 * y, Math.Log(1e-300) - 12, Math.Log(1e-300))),
    ];

    private static SamplerCase WithMoments(SamplerCase row, double mean, double variance) =>
        row with { Law = row.Law with { Moments = (mean, Math.Sqrt(variance)) } };

    private static SamplerCase Normal(
        double mean, double sd, double lower, double upper, double? start = null, double? end = null)
    {
        double from = start ?? lower;
        ReferenceLaw law = IntegratedLaw.Of(
            x => -(x - from) * (x + from - 2 * mean) / (2 * sd * sd), from, end ?? upper);
        return SamplerCase.Of(
            Invariant($"truncated normal mean={mean} sd={sd} on [{lower}, {upper}]"),
            new TruncatedNormal(mean, sd, lower, upper),
            law with { Lower = Math.Max(lower, double.MinValue), Upper = Math.Min(upper, double.MaxValue) });
    }

    private static SamplerCase Gamma(
        double shape, double scale, double lower, double upper, double location = 0, double? end = null)
    {
        double to = end ?? upper;
        ReferenceLaw law = IntegratedLaw.Of(
            x => (shape - 1) * Math.Log((x - location) / (to - location)) - (x - to) / scale, lower, to);
        return SamplerCase.Of(
            Invariant($"truncated gamma shape={shape} scale={scale} location={location} on [{lower}, {upper}]"),
            new TruncatedGamma(shape, scale, lower, upper, location),
            law with { Lower = lower, Upper = Math.Min(upper, double.MaxValue) });
    }
}
