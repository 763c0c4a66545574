using Variates.Tests.Harness;
using Variates.Tests.Reference;
using static System.FormattableString;

namespace Variates.Tests.Cases;

/// <summary>
/// Each named gamma method at both ends of its range, inside it, and on both sides of each switch point.
/// </summary>
internal sealed class GammaMethodCases : ICaseFamily
{
    private static readonly Dictionary<GammaMethod, double[]> SwitchPoints = new()
    {
        [GammaMethod.TadikamallaErlang] = [Math.BitDecrement(2)],
        [GammaMethod.Wallace] = [Math.BitDecrement(2)],
        [GammaMethod.TadikamallaLaplace] = [1],
        [GammaMethod.Atkinson] = [1],
        [GammaMethod.BestXG] = [1],
        [GammaMethod.Minh] = [1, 2, 2.000001],
        [GammaMethod.SchmeiserLal] = [1, 2, 2.000001],
        [GammaMethod.Hung] = [Math.ScaleB(1, -53), 1, 2],
        [GammaMethod.MarsagliaTsang] = [Math.BitDecrement(1), 4096 + 1.0 / 3],
        [GammaMethod.Tanizaki] = [0.4],
        [GammaMethod.AhrensDieterGD] = [3.686, 13.022],
        [GammaMethod.ChengFeast] = [1, 2.5],
    };

    public IEnumerable<SamplerCase> Cases() => GammaMethodInfo.All.Skip(1).SelectMany(info =>
        Shapes(info).Distinct().Select(shape => Case(info, shape)).Append(Scaled(info)));

    private static IEnumerable<double> Shapes(GammaMethodInfo info)
    {
        var range = info.Shapes;

        // Beyond 1e-300 the logarithm overflows, and beyond 1e16 the doubles are too coarse for the harness.
        yield return Math.Max(1e-300, range.OpenBelow ? Math.BitIncrement(range.Least) : range.Least);
        yield return Math.Min(1e16, range.OpenAbove ? Math.BitDecrement(range.Most) : range.Most);
        double[] inside = [0.05, 0.5, 5.95, 6];
        foreach (double shape in inside.Where(shape => info.Supports(shape) && (shape != 6 || range.WholeOnly)))
            yield return shape;
        foreach (double point in SwitchPoints.GetValueOrDefault(info.Method, []))
        {
            yield return point;
            yield return Math.BitIncrement(point);
        }
    }

    private static SamplerCase Case(GammaMethodInfo info, double shape)
    {
        var gamma = new Gamma(shape, method: info.Method);
        string name = Invariant($"gamma {info.Abbreviation} shape={shape}");
        SamplerCase row = shape < 0.1
            ? SamplerCase.OfLog($"log {name}", gamma, ReferenceLaws.LogGamma(shape))
            : SamplerCase.Of(name, gamma, ReferenceLaws.Gamma(shape));
        bool slow = gamma.ExpectedTrials > 30 || (info.Shapes.Most == 1000 && shape == 1000);
        return slow ? row with { Draws = 50_000 } : row;
    }

    private static SamplerCase Scaled(GammaMethodInfo info)
    {
        double shape = info.Supports(3) ? 3 : 0.7;
        var gamma = new Gamma(shape, scale: 2.5, location: -1, info.Method);
        ReferenceLaw law = ReferenceLaws.Gamma(shape, 2.5, -1);
        return SamplerCase.Of($"gamma {info.Abbreviation} scaled", gamma, law) with { Draws = 100_000 };
    }
}
