using static Variates.Cli.Laws.LawParameters;

namespace Variates.Cli.Laws;

/// <summary>Every law that the tool knows. A row here puts a law in each command, the help and the tests.</summary>
internal static class LawTable
{
    public static IReadOnlyList<Law> All { get; } =
    [
        new("gamma", "Gamma law, for every positive shape", [Shape, Scale, Rate, Location, Lower, Upper], CreateGamma)
        {
            Methods = LawMethod.OfGamma,
        },
        new("exponential", "Exponential law, whose mean is the scale", [Scale, Rate], CreateExponential)
        {
            Methods = LawMethod.OfExponential,
        },
        new("normal", "Normal (Gaussian) law", [Mean, Deviation, Lower, Upper], CreateNormal)
        {
            Methods = LawMethod.OfNormal,
        },
        new("uniform", "Uniform law on the open interval (0, 1)", [], _ => new Uniform()),
        new("chi-squared", "Chi-squared law", [Df], given => new ChiSquared(given.Real(Df))),
        new("erlang", "Gamma law of a whole shape", [Stages, Scale, Rate], CreateErlang),
        new("inverse-gamma", "Law of the scale over a gamma variate", [Shape, Scale],
            given => new InverseGamma(given.Real(Shape), given.Real(Scale))),
        new("beta", "Beta law on (0, 1)", [A, B], given => new Beta(given.Real(A), given.Real(B))),
        new("dirichlet", "Dirichlet law: each variate is a row of parts that sum to 1", [Alpha],
            given => new Dirichlet(given.Reals(Alpha)))
        {
            Kind = LawKind.Vectors,
        },
        new("student-t", "Student's t law", [Df], given => new StudentT(given.Real(Df))),
        new("f", "Fisher's F law", [Df1, Df2], given => new FisherF(given.Real(Df1), given.Real(Df2))),
        new("poisson", "Poisson counts", [MeanCount], given => new Poisson(given.Real(MeanCount)))
        {
            Kind = LawKind.Counts,
        },
        new("negative-binomial", "Failures before a number of successes", [Successes, Probability],
            given => new NegativeBinomial(given.Real(Successes), given.Real(Probability)))
        {
            Kind = LawKind.Counts,
        },
        new("kolmogorov", "Limit of the Kolmogorov-Smirnov statistic sqrt(n) D", [Split], CreateKolmogorov)
        {
            Methods = LawMethod.OfKolmogorov,
        },
        new("smirnov", "Limit of the one-sided statistic sqrt(n) D+", [], _ => new Smirnov()),
        new("kuiper", "Limit of Kuiper's statistic sqrt(n) V", [], _ => new Kuiper()),
        new("watson", "Limit of Watson's statistic U^2", [], _ => new Watson()),
        new("cramer-von-mises", "Limit of the Cramer-von Mises statistic W^2", [], _ => new CramerVonMises()),
        new("anderson-darling", "Limit of the Anderson-Darling statistic A^2", [], _ => new AndersonDarling()),
        new("raab-green", "Density (1 + cos x)/(2 pi) on (-pi, pi)", [],
            given => new RaabGreen(given.Method<RaabGreenMethod>()))
        {
            Methods = LawMethod.OfRaabGreen,
        },
        new("polya-gamma", "Polya-Gamma law PG(shape, tilt)", [Shape, Tilt],
            given => new PolyaGamma(given.Real(Shape), given.Real(Tilt)))
        {
            Kind = LawKind.DrawsOnly,
        },
    ];

    private static Sampler CreateGamma(LawArguments given)
    {
        double shape = given.Real(Shape), location = given.Real(Location);
        GammaMethod method = given.Method<GammaMethod>();
        if (IsTruncated(given, method == GammaMethod.Default, out double lower, out double upper))
        {
            return given.Has(Rate)
                ? TruncatedGamma.FromRate(shape, given.Real(Rate), lower, upper, location)
                : new TruncatedGamma(shape, given.Real(Scale), lower, upper, location);
        }

        return given.Has(Rate)
            ? Gamma.FromRate(shape, given.Real(Rate), location, method)
            : new Gamma(shape, given.Real(Scale), location, method);
    }

    private static Gamma CreateErlang(LawArguments given)
    {
        double stages = given.Real(Stages);
        if (!double.IsInteger(stages))
            throw new UsageException("--shape must be a whole number for erlang; gamma takes any shape");
        return given.Has(Rate) ? Gamma.FromRate(stages, given.Real(Rate)) : new Gamma(stages, given.Real(Scale));
    }

    private static Exponential CreateExponential(LawArguments given) => given.Has(Rate)
        ? Exponential.FromRate(given.Real(Rate), given.Method<ExponentialMethod>())
        : new Exponential(given.Real(Scale), given.Method<ExponentialMethod>());

    private static Sampler CreateNormal(LawArguments given)
    {
        NormalMethod method = given.Method<NormalMethod>();
        return IsTruncated(given, method == NormalMethod.Default, out double lower, out double upper)
            ? new TruncatedNormal(given.Real(Mean), given.Real(Deviation), lower, upper)
            : new Normal(given.Real(Mean), given.Real(Deviation), method);
    }

    private static Kolmogorov CreateKolmogorov(LawArguments given)
    {
        KolmogorovMethod method = given.Method<KolmogorovMethod>();
        if (!given.Has(Split))
            return new Kolmogorov(method);

        // A split out of range is the first thing to report.
        Kolmogorov law = Kolmogorov.BySeries(given.Real(Split));
        return method == KolmogorovMethod.Series ? law : throw new UsageException("--split needs --method S1M");
    }

    private static bool IsTruncated(LawArguments given, bool defaultMethod, out double lower, out double upper)
    {
        lower = given.Has(Lower) ? given.Real(Lower) : double.NegativeInfinity;
        upper = given.Has(Upper) ? given.Real(Upper) : double.PositiveInfinity;
        bool truncated = given.Has(Lower) || given.Has(Upper);
        return truncated && !defaultMethod
            ? throw new UsageException(
                "--method does not apply with --lower or --upper: a truncated law has one algorithm")
            : truncated;
    }
}
