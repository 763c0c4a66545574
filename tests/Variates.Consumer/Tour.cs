using static Variates.ReproducibleMath;

namespace Variates.Consumer;

/// <summary>Runs every law, method, technique, fit and test of fit once.</summary>
internal static class Tour
{
    private static readonly double[] Shapes = [1e-3, 0.3, 0.8, 1, 2.5, 4, 100];

    public static void Run()
    {
        Laws();
        Methods();
        VaryingParameters();
        Threads();
        Techniques();
        Fits();
    }

    private static void Laws()
    {
        Sampler[] laws =
        [
            new Uniform(), new Beta(0.2, 0.7), new Beta(2, 3), new ChiSquared(3), new FisherF(4, 9), new StudentT(5),
            new InverseGamma(3), new Smirnov(), new Kuiper(), new Watson(), new CramerVonMises(), new AndersonDarling(),
            new TruncatedGamma(0.5, 1, 0.1, 2), new TruncatedGamma(3, lower: 20), new TruncatedNormal(0, 1, -1, 2),
            new TruncatedNormal(lower: 6), new PolyaGamma(1, 2), new PolyaGamma(2.5, 0.5),
        ];
        foreach (Sampler law in laws)
        {
            Visit(law.GetType().Name, law);
        }

        DiscreteDistribution[] counts = [new Poisson(3), new Poisson(1e6), new NegativeBinomial(2.5, 0.3)];
        foreach (DiscreteDistribution law in counts)
        {
            string name = law.GetType().Name;
            Digest.OfFill<long>(name, law.Fill);
            long x = law.Quantile(0.3);
            Digest.Of($"{name} functions", x, law.Pmf(x), law.Cdf(x), law.Survival(x));
        }

        var dirichlet = new Dirichlet([0.1, 1, 5]);
        Digest.OfFill<double>("Dirichlet", dirichlet.Fill, 3 * Digest.Length);
        Digest.OfFill<double>("Dirichlet log", dirichlet.FillLog, 3 * Digest.Length);
    }

    private static void Methods()
    {
        foreach (GammaMethodInfo info in GammaMethodInfo.All)
        {
            foreach (double shape in Shapes.Where(info.Supports))
            {
                Visit($"Gamma {info.Method} {shape}", new Gamma(shape, method: info.Method));
            }
        }

        VisitEach<NormalMethod>(method => new Normal(method: method));
        VisitEach<ExponentialMethod>(method => new Exponential(method: method));
        VisitEach<KolmogorovMethod>(method => new Kolmogorov(method));
        VisitEach<RaabGreenMethod>(method => new RaabGreen(method));
    }

    private static void VaryingParameters()
    {
        double[] a = [.. Enumerable.Range(1, Digest.Length).Select(i => i / 100.0)];
        double[] b = [.. Enumerable.Reverse(a)];
        Digest.OfFill<double>("Varying gamma", (random, values) => Gamma.Fill(random, a, b, values));
        Digest.OfFill<double>("Varying beta", (random, values) => Beta.Fill(random, a, b, values));
        Digest.OfFill<double>("Varying PolyaGamma", (random, values) => PolyaGamma.Fill(random, 1, a, values));
        Digest.OfFill<long>("Varying Poisson", (random, values) => Poisson.Fill(random, a, values));
    }

    private static void Threads()
    {
        double[] values = new double[500_000];
        new Gamma(2.5).FillParallel(new RandomStream(seed: 1), values.AsSpan());
        Digest.Of<double>("Parallel gamma", values);
    }

    private static void Techniques()
    {
        Visit("Inversion", Technique.Inversion(u => 1 / Math.Sqrt(1 - u)));
        Visit("Transformation", Technique.Transformation(new Normal(), Exp));
        Visit("Function", Technique.FromFunction(random => random.Next(1, 7)));
        Visit("Mixture", Technique.Mixture([9, 1], [new Normal(), new Normal(0, 5)]));
        Visit("Rejection", Technique.Rejection(new Exponential(), x => Exp(-x * x / 2), x => Exp(0.5 - x)));

        // On (0, 1/2), 1/(1 + x) = 1 − x + x² − …, and its partial sum of n terms is within xⁿ of it.
        Sampler half = Technique.Inversion(u => u / 2);
        Visit("Alternating series", Technique.AlternatingSeries(half, Power));
        Visit("Exponential series", Technique.ExponentialSeries(half, Power));
        Visit("Converging series", Technique.ConvergingSeries(
            half, _ => 1, (x, n) => ((1 - Power(x, n)) / (1 + x), (1 + Power(x, n)) / (1 + x))));

        static double Power(double x, int n) => Exp(n * Log(x));
    }

    private static void Fits()
    {
        double[] data = new double[300];
        new Beta(4, 20).Fill(new RandomStream(seed: 1), data);
        foreach (FitMethod method in Enum.GetValues<FitMethod>())
        {
            Visit($"Fit gamma by {method}", Fit.Gamma(data, method).Distribution);
            Visit($"Fit beta by {method}", Fit.Beta(data, method).Distribution);
        }

        Visit("Fit gamma with location", Fit.GammaWithLocation(data).Distribution);
        Visit("Fit exponential", Fit.Exponential(data).Distribution);
        Visit("Fit normal", Fit.Normal(data).Distribution);

        var descriptors = Descriptors.Of(data);
        Digest.Of("Descriptors", descriptors.Mean, descriptors.Variance, descriptors.Skewness);

        GoodnessOfFitResult[] results =
        [
            .. GoodnessOfFit.TestAll(data, new Beta(4, 20)),
            .. GoodnessOfFit.Bootstrap(data, x => Fit.Gamma(x).Distribution, seed: 1, new() { Replicates = 99 }),
            GoodnessOfFit.TwoSample(data.AsSpan(..100), data.AsSpan(100..)),
        ];
        foreach (GoodnessOfFitResult result in results)
        {
            Digest.Of($"{result.Test} {result.Method}", result.Statistic, result.PValue);
        }
    }

    private static void VisitEach<TMethod>(Func<TMethod, Sampler> create)
        where TMethod : struct, Enum
    {
        foreach (TMethod method in Enum.GetValues<TMethod>())
        {
            Visit($"{typeof(TMethod).Name} {method}", create(method));
        }
    }

    private static void Visit(string name, Sampler sampler)
    {
        Digest.OfFill<double>(name, sampler.Fill);
        Digest.OfFill<float>($"{name} single", sampler.Fill);
        Digest.Of($"{name} one", sampler.Sample(new RandomStream(seed: 2)));
        if (sampler is ILogSampler logs and not Gamma { Location: not 0 })
        {
            Digest.OfFill<double>($"{name} log", logs.FillLog);
        }

        if (sampler is ContinuousDistribution law)
        {
            double x = law.Quantile(0.7);
            Digest.Of($"{name} functions", x, law.LogPdf(x), law.Cdf(x), law.Survival(x));
        }
    }
}
