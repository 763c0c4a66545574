namespace Variates.Cli.Laws;

/// <summary>Every law that the tool knows. A row here puts a law in each command, the help and the tests.</summary>
internal static class LawTable
{
    private static readonly LawParameter Shape = new("shape", "Shape, above 0") { Required = true };
    private static readonly LawParameter Scale = new("scale", "Scale, above 0") { Default = 1 };
    private static readonly LawParameter Rate = new("rate", "Rate, the reciprocal of the scale") { InsteadOf = Scale };
    private static readonly LawParameter Location = new("location", "Lower end of the support") { Default = 0 };
    private static readonly LawParameter Mean = new("mean", "Mean") { Default = 0 };
    private static readonly LawParameter Deviation =
        new("sd", "Standard deviation") { Default = 1, LibraryName = "standardDeviation" };

    public static IReadOnlyList<Law> All { get; } =
    [
        new("gamma", "Gamma law, for every positive shape", [Shape, Scale, Rate, Location],
            given => given.Has(Rate)
                ? Gamma.FromRate(given.Real(Shape), given.Real(Rate), given.Real(Location), given.Method<GammaMethod>())
                : new Gamma(given.Real(Shape), given.Real(Scale), given.Real(Location), given.Method<GammaMethod>()))
        {
            Methods = LawMethod.OfGamma,
        },
        new("exponential", "Exponential law, whose mean is the scale", [Scale, Rate],
            given => given.Has(Rate) ? Exponential.FromRate(given.Real(Rate)) : new Exponential(given.Real(Scale))),
        new("normal", "Normal (Gaussian) law", [Mean, Deviation],
            given => new Normal(given.Real(Mean), given.Real(Deviation))),
        new("uniform", "Uniform law on the open interval (0, 1)", [], _ => new Uniform()),
    ];
}
