namespace Variates.Cli.Laws;

/// <summary>The parameters that the rows of the <see cref="LawTable"/> take.</summary>
internal static class LawParameters
{
    public static readonly LawParameter Shape = new("shape", "Shape, above 0") { Required = true };
    public static readonly LawParameter Stages = Shape with { Summary = "Number of stages, 1 or more", Example = "3" };
    public static readonly LawParameter Scale = new("scale", "Scale, above 0") { Default = 1 };
    public static readonly LawParameter Rate = new("rate", "Rate, the reciprocal of the scale") { InsteadOf = Scale };
    public static readonly LawParameter Location = new("location", "Lower end of the support") { Default = 0 };
    public static readonly LawParameter Lower = new("lower", "Truncate the law below this");
    public static readonly LawParameter Upper = new("upper", "Truncate the law above this");
    public static readonly LawParameter Mean = new("mean", "Mean") { Default = 0 };
    public static readonly LawParameter Deviation =
        new("sd", "Standard deviation") { Default = 1, LibraryName = "standardDeviation" };

    public static readonly LawParameter Df = Freedom("df", "Degrees of freedom", "degreesOfFreedom");
    public static readonly LawParameter Df1 =
        Freedom("df1", "Degrees of freedom of the numerator", "numeratorDegreesOfFreedom");
    public static readonly LawParameter Df2 =
        Freedom("df2", "Degrees of freedom of the denominator", "denominatorDegreesOfFreedom");
    public static readonly LawParameter A = new("a", "First shape, above 0") { Required = true };
    public static readonly LawParameter B = new("b", "Second shape, above 0") { Required = true };
    public static readonly LawParameter Alpha =
        new("alpha", "Concentrations, such as 1,2,3") { Required = true, Example = "1,2,3" };

    public static readonly LawParameter MeanCount = new("mean", "Mean, 0 or more") { Required = true };
    public static readonly LawParameter Successes =
        new("successes", "Successes to wait for, above 0") { Required = true };
    public static readonly LawParameter Probability =
        new("probability", "Probability of a success") { Required = true, Example = "0.5" };

    public static readonly LawParameter Split = new("split", "Split point c of --method S1M") { Default = 0.75 };
    public static readonly LawParameter Tilt = new("tilt", "Tilt z, any finite number") { Default = 0 };

    private static LawParameter Freedom(string name, string summary, string libraryName) =>
        new(name, summary) { Required = true, Example = "5", LibraryName = libraryName };
}
