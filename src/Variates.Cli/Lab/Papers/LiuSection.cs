using Variates.Cli.Lab.Page;
using static Variates.Cli.Lab.Papers.LiuExperiment;

namespace Variates.Cli.Lab.Papers;

/// <summary>Judges the claims of Liu, Martin and Syring.</summary>
internal static class LiuSection
{
    private const double ChanceErrors = 4;
    private const double Significance = 0.001;
    private const double Rounding = 1e-12;

    /// <summary>Where the paper says that Kundu and Gupta's method takes the lead.</summary>
    private const double Crossing = 0.3;

    public static Section From(Data data) => new(
        "Liu, Martin and Syring",
        "Simulating from a gamma distribution with small shape parameter",
        [
            Converges(data),
            EnvelopeBounds(data),
            EquationIsRate(data),
            Leads(
                $"The proposed method has the highest acceptance rate at shapes up to {Crossing}.",
                "GS, RGS and KG3",
                [.. data.Acceptance.Where(r => r.Shape <= Crossing)],
                r => [r.AhrensDieter, r.Best, r.KunduGupta]),
            Leads(
                $"From shape {Crossing} to 0.4 it stays above Best's and Ahrens and Dieter's methods.",
                "GS and RGS",
                [.. data.Acceptance.Where(r => r.Shape > Crossing)],
                r => [r.AhrensDieter, r.Best]),
            HalfAreZeros(data),
        ],
        [EnvelopeChart(data), LimitTable(data), RateChart(data), RateTable(data), UnderflowTable(data)]);

    private static Claim Converges(Data data)
    {
        Limit first = data.Limits[0], last = data.Limits[^1];
        return new(
            "As the shape α tends to 0, −α ln Y tends to the standard exponential (Theorem 1).",
            last.Distance < first.Distance && last.PValue > Significance,
            $"The Kolmogorov–Smirnov distance is {first.Distance:F4} at shape {first.Shape} and {last.Distance:F4} at "
            + $"{last.Shape:0.######}, where p = {last.PValue:F3}; above {Significance} counts as a fit.");
    }

    private static Claim EnvelopeBounds(Data data)
    {
        double[] ratios = [.. data.Envelopes.SelectMany(e => e.Points).Select(p => p.Target / p.Bound)];
        return new(
            "The envelope of two exponentials bounds the target density (Figure 1).",
            ratios.Max() <= 1 + Rounding,
            $"At {ratios.Length:N0} points, the largest ratio of target to envelope is {ratios.Max():F6}.");
    }

    private static Claim EquationIsRate(Data data)
    {
        Rates worst = data.Acceptance.MaxBy(r => Gap(r, r.Equation2))!;
        return new(
            "Equation (2) is the method's acceptance rate.",
            Gap(worst, worst.Equation2) < ChanceErrors,
            $"At shape {worst.Shape} it gives {worst.Equation2:F4} and we observe {worst.Observed:F4}, "
            + $"{Gap(worst, worst.Equation2):F1} standard errors away; up to {ChanceErrors} counts as chance. "
            + $"Times Γ(1 + α), it is within {data.Acceptance.Max(r => Gap(r, r.True)):F1} at every shape.");

        static double Gap(Rates rates, double expected) => Math.Abs(rates.Observed - expected) / rates.Error;
    }

    private static Claim Leads(string text, string names, Rates[] rates, Func<Rates, double[]> rivals)
    {
        int leads = rates.Count(r => r.True > rivals(r).Max()), trails = rates.Count(r => r.True < rivals(r).Min());
        Rates last = rates[^1];
        return new(
            text,
            leads == rates.Length ? Verdict.Holds : leads == 0 ? Verdict.Fails : Verdict.Partly,
            $"Against {names}, its true rate is the highest at {leads} of {rates.Length} shapes and the lowest at "
            + $"{trails}. At {last.Shape} it is {last.True:F4}, and the best rival's is {rivals(last).Max():F4}.");
    }

    private static Claim HalfAreZeros(Data data)
    {
        double zeros = data.Underflows.Single(u => u.Method == GammaMethod.AhrensDieterGS).Zeros;
        Underflow proposed = data.Underflows.Single(u => u.Method == GammaMethod.LiuMartinSyring);
        return new(
            $"At shape {TinyShape} nearly half of Ahrens and Dieter's values are 0, which the log scale avoids.",
            zeros is > 0.45 and <= 0.5 && proposed.FiniteLogarithms == 1,
            $"{100 * zeros:F1}% are 0 (we take 45% to 50% as nearly half), and {100 * proposed.FiniteLogarithms:0.####}"
            + $"% of the proposed method's logarithms are finite. Off the log scale it gives "
            + $"{100 * proposed.Zeros:F1}% zeros itself.");
    }

    private static Chart EnvelopeChart(Data data) => new(
        "Figure 1: target and envelope",
        "The density of Z = −α ln Y and its bound, without the norming constant.",
        new("z"),
        new("Unnormalised density", Minimum: 0),
        [.. data.Envelopes.SelectMany(e => new Curve[]
        {
            new($"Target, {e.Shape}", [.. e.Points.Select(p => (p.Z, p.Target))]),
            new($"Envelope, {e.Shape}", [.. e.Points.Select(p => (p.Z, p.Bound))], CurveStyle.Dashed),
        })]);

    private static Table LimitTable(Data data) => new(
        "Theorem 1: the exponential limit",
        $"Kolmogorov–Smirnov tests of −α ln Y against the standard exponential, on {data.Draws:N0} draws each.",
        ["Shape", "Distance", "p-value"],
        [.. data.Limits.Select(l => new[] { $"{l.Shape:0.######}", $"{l.Distance:F4}", $"{l.PValue:F3}" })]);

    private static Chart RateChart(Data data)
    {
        return new(
            "Figure 2: acceptance rates",
            "Equation (2) is the weight of the envelope's right part. The true rate of the proposed method (LMS) is "
            + "that times Γ(1 + α).",
            new("Shape α", Minimum: 0),
            new("Acceptance rate", Maximum: 1),
            [
                Rate("Equation (2)", r => r.Equation2, CurveStyle.Dashed),
                Rate("LMS, true", r => r.True),
                Rate("LMS, observed", r => r.Observed, CurveStyle.Markers),
                Rate("GS", r => r.AhrensDieter),
                Rate("RGS", r => r.Best),
                Rate("KG3", r => r.KunduGupta),
            ]);

        Curve Rate(string name, Func<Rates, double> rate, CurveStyle style = CurveStyle.Line) =>
            new(name, [.. data.Acceptance.Select(r => (r.Shape, rate(r)))], style);
    }

    private static Table RateTable(Data data) => new(
        "The rates of Figure 2",
        "GS is Ahrens and Dieter's method, RGS Best's and KG3 Kundu and Gupta's. Observed rates are ± one standard "
        + "error.",
        ["Shape", "Equation (2)", "LMS, true", "LMS, observed", "GS", "RGS", "KG3"],
        [.. data.Acceptance.Select(r => new[]
        {
            $"{r.Shape}",
            $"{r.Equation2:F5}",
            $"{r.True:F5}",
            $"{r.Observed:F5} ± {r.Error:F5}",
            $"{r.AhrensDieter:F5}",
            $"{r.Best:F5}",
            $"{r.KunduGupta:F5}",
        })]);

    private static Table UnderflowTable(Data data) => new(
        $"Zeros at shape {TinyShape}",
        $"Of the gamma law itself, {100 * data.ExpectedZeros:F2}% rounds to 0 in double precision. Any of these "
        + "methods can return logarithms instead.",
        ["Method", "Zeros (%)", "Finite logarithms (%)"],
        [.. data.Underflows.Select(u => new[]
        {
            GammaMethodInfo.Of(u.Method).Abbreviation,
            $"{100 * u.Zeros:F2}",
            $"{100 * u.FiniteLogarithms:0.####}",
        })]);
}
