namespace Variates.Cli.Laws;

/// <summary>The parameters that the rows of the <see cref="LawTable"/> take.</summary>
internal static class LawParameters
{
    public static readonly LawParameter Shape = new("shape", "Shape, above 0") { Required = true };
    public static readonly LawParameter Scale = new("scale", "Scale, above 0") { Default = 1 };
    public static readonly LawParameter Rate = new("rate", "Rate, the reciprocal of the scale") { InsteadOf = Scale };
    public static readonly LawParameter Location = new("location", "Lower end of the support") { Default = 0 };
    public static readonly LawParameter Lower = new("lower", "Truncate the law below this");
    public static readonly LawParameter Upper = new("upper", "Truncate the law above this");
    public static readonly LawParameter Mean = new("mean", "Mean") { Default = 0 };
    public static readonly LawParameter Deviation =
        new("sd", "Standard deviation") { Default = 1, LibraryName = "standardDeviation" };

    public static readonly LawParameter Split = new("split", "Split point c of --method S1M") { Default = 0.75 };
    public static readonly LawParameter Tilt = new("tilt", "Tilt z, any finite number") { Default = 0 };
}
