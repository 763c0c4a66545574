using Variates.Cli.Lab;
using Variates.Cli.Lab.Page;
using Variates.Cli.Lab.Papers;
using static Variates.Cli.Lab.Page.Verdict;

namespace Variates.Tests.Lab;

public class SurveyTests
{
    // The paper's own IBM timings must give the paper's advice for the IBM, and not that for the CDC.
    [Fact]
    public void VerdictsFollowFromTheTimings()
    {
        Assert.Equal([Holds, Holds, Holds, Holds, Holds, Partly, Fails], Verdicts(printed => printed, noise: 0));
        Assert.DoesNotContain(Holds, Verdicts(printed => 1e5 / printed, noise: 0));
        Assert.All(Verdicts(printed => printed, noise: 1000), verdict => Assert.Equal(Undecided, verdict));
    }

    [Fact]
    public void StateSizesCountTheConstants()
    {
        SurveyData data = SurveyExperiment.Run(Effort.Token);
        Assert.Equal(16 + 1 * sizeof(double), data.StateBytes[GammaMethod.Fishman]);
        Assert.Equal(16 + 4 * sizeof(double), data.StateBytes[GammaMethod.Cheng]);
        Assert.Equal(7 * 8 - 2, data.Timings.Count);
    }

    private static IEnumerable<Verdict> Verdicts(Func<double, double> transform, double noise)
    {
        var timings = (
            from row in SurveyPrinted.Rows
            from at in SurveyPrinted.Shapes.Index()
            where GammaMethodInfo.Of(row.Method).Supports(at.Item)
            let time = transform(row.Ibm[at.Index] ?? 999)
            select ((row.Method, at.Item), new Timing(time, time - noise, time + noise))).ToDictionary();
        Section section = SurveySection.From(new(
            timings, new Dictionary<double, Timing> { [1] = new(1, 1, 1) },
            SurveyPrinted.Rows.ToDictionary(row => row.Method, _ => 1L)));
        return section.Claims.Select(claim => claim.Verdict);
    }
}
