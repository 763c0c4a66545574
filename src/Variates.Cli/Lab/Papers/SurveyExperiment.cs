namespace Variates.Cli.Lab.Papers;

/// <summary>
/// Today's timings of the survey's algorithms at its shapes, and the bytes that each keeps for a shape.
/// </summary>
internal sealed record SurveyData(
    IReadOnlyDictionary<(GammaMethod Method, double Shape), Timing> Timings,
    IReadOnlyDictionary<double, Timing> DefaultFill,
    IReadOnlyDictionary<GammaMethod, long> StateBytes);

/// <summary>Repeats the comparison of Tadikamalla and Johnson (1978).</summary>
internal static class SurveyExperiment
{
    public static SurveyData Run(Effort effort)
    {
        (GammaMethod Method, double Shape)[] cells =
        [
            .. from row in SurveyPrinted.Rows
               from shape in SurveyPrinted.Shapes
               where GammaMethodInfo.Of(row.Method).Supports(shape)
               select (row.Method, shape),
        ];
        Timing[] timings = Race.Run(
            [
                .. cells.Select(cell => Race.OneAtATime(() => new Gamma(cell.Shape, method: cell.Method))),
                .. SurveyPrinted.Shapes.Select(shape => Race.Filling(new Gamma(shape))),
            ],
            effort with { Rounds = 3 * effort.Rounds });
        return new(
            cells.Zip(timings).ToDictionary(),
            SurveyPrinted.Shapes.Zip(timings[cells.Length..]).ToDictionary(),
            SurveyPrinted.Rows.ToDictionary(
                row => row.Method, row => Allocated(row.Method) - Allocated(GammaMethod.Default)));
    }

    // The least of several, since a first construction also loads types.
    private static long Allocated(GammaMethod method) => Enumerable.Range(0, 5).Min(_ =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        GC.KeepAlive(new Gamma(5.5, method: method));
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });
}
