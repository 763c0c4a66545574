namespace Variates.Cli.Lab.Papers;

/// <summary>
/// One algorithm's printed figures: microseconds at each shape, null for a dash, and bytes of core on the IBM.
/// </summary>
internal sealed record SurveyRow(GammaMethod Method, int CoreBytes, double?[] Ibm, double?[] Cdc)
{
    public string Name => GammaMethodInfo.Of(Method).Abbreviation;
}

/// <summary>Tables 1 and 2 and the core storage figures of Tadikamalla and Johnson (1978).</summary>
internal static class SurveyPrinted
{
    /// <summary>What GO and MS need besides, for the Kinderman–Ramage generator.</summary>
    public const int NormalBytes = 1162;

    public static IReadOnlyList<double> Shapes { get; } = [1.5, 2.25, 3.5, 4.5, 5.5, 10.5, 15.5, 50.5];

    public static IReadOnlyList<SurveyRow> Rows { get; } =
    [
        new(GammaMethod.AhrensDieterGO, 1196, [null, null, 267, 260, 259, 237, 235, 232],
            [null, null, 255, 257, 256, 241, 232, 207]),
        new(GammaMethod.Atkinson, 1068, [181, 197, 230, 232, 256, 309, 337, 523],
            [224, 251, 281, 294, 311, 376, 427, 656]),
        new(GammaMethod.Cheng, 766, [178, 176, 168, 169, 164, 162, 158, 155], [221, 200, 194, 190, 190, 184, 186, 182]),
        new(GammaMethod.Fishman, 526, [161, 212, 245, 277, 297, 416, 490, null],
            [213, 267, 326, 382, 398, 541, 574, 1172]),
        new(GammaMethod.MarsagliaSqueeze, 882, [209, 208, 207, 210, 206, 207, 209, 212],
            [194, 190, 185, 184, 186, 180, 177, 176]),
        new(GammaMethod.TadikamallaErlang, 696, [161, 195, 233, 248, 271, 406, 492, null], new double?[8]),
        new(GammaMethod.TadikamallaLaplace, 966, [171, 177, 185, 192, 191, 193, 197, 194],
            [234, 251, 267, 274, 276, 280, 278, 277]),
    ];
}
