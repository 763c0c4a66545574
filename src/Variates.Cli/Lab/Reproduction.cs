using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Variates.Cli.Lab.Page;
using Variates.Cli.Lab.Papers;

namespace Variates.Cli.Lab;

/// <summary>Runs the experiments of all five papers.</summary>
internal static class Reproduction
{
    private static readonly Func<Effort, Section>[] Papers =
    [
        effort => SurveySection.From(SurveyExperiment.Run(effort)),
        effort => DevroyeSection.From(DevroyeExperiment.Run(effort)),
        effort => BestSection.From(BestExperiment.Run(effort)),
        effort => HungSection.From(HungExperiment.Run(effort)),
        effort => LiuSection.From(LiuExperiment.Run(effort)),
    ];

    /// <summary>What the timings were made on.</summary>
    public static string Machine =>
        $"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.OSDescription}, "
        + $"{RuntimeInformation.ProcessArchitecture}, "
        + (Vector512.IsHardwareAccelerated ? "512-bit" : Vector256.IsHardwareAccelerated ? "256-bit"
            : Vector128.IsHardwareAccelerated ? "128-bit" : "no")
        + " vectors";

    public static Section[] Run(Effort effort, IProgress<double>? progress = null) =>
    [
        .. Papers.Select((paper, done) =>
        {
            progress?.Report((double)done / Papers.Length);
            return paper(effort);
        }),
    ];
}
