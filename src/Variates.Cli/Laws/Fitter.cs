using Variates.Cli.Files.Input;

namespace Variates.Cli.Laws;

/// <summary>A law that the tool can fit to data.</summary>
internal sealed class Fitter(Law law, Support support, Func<ReadOnlySpan<double>, FitMethod, Fitted> fit)
{
    public static IReadOnlyList<Fitter> All { get; } =
    [
        Row("gamma", new("above 0 for gamma", x => x > 0), Variates.Fit.Gamma),
        Row("beta", new("above 0 and below 1 for beta", x => x is > 0 and < 1), Variates.Fit.Beta),
        Row("exponential", new("0 or more for exponential", x => x >= 0), (data, _) => Variates.Fit.Exponential(data)),
        Row("normal", Support.Any, (data, _) => Variates.Fit.Normal(data)),
    ];

    public static Fitter GammaWithLocation { get; } =
        Row("gamma", Support.Any, (data, _) => Variates.Fit.GammaWithLocation(data));

    public Law Law => law;

    public Support Support => support;

    public static Fitter? For(string lawName) => All.FirstOrDefault(fitter => fitter.Law.Name == lawName);

    /// <exception cref="ArgumentException">The data cannot be fitted.</exception>
    public Fitted Fit(ReadOnlySpan<double> data, FitMethod method) => fit(data, method);

    private static Fitter Row<TLaw>(
        string name, Support support, Func<ReadOnlySpan<double>, FitMethod, FitResult<TLaw>> fit)
        where TLaw : IContinuousDistribution
    {
        Law law = LawTable.All.Single(law => law.Name == name);
        return new(law, support, (data, method) =>
        {
            FitResult<TLaw> result = fit(data, method);
            return new(result.Distribution, [.. result.Parameters.Select(Rename)], result.LogLikelihood);
        });

        FittedParameter Rename(Estimate estimate) =>
            new(law.Parameters.Single(each => each.LibraryName == estimate.Name).Name, estimate.Value,
                estimate.StandardError);
    }
}

internal sealed record Fitted(
    IContinuousDistribution Distribution, IReadOnlyList<FittedParameter> Parameters, double LogLikelihood);

/// <summary>An estimate, named as the option that would set it.</summary>
internal sealed record FittedParameter(string Name, double Value, double? StandardError);
