using MathNet.Numerics;
using Variates.Tests.Harness;
using Variates.Tests.Reference;
using static System.FormattableString;

namespace Variates.Tests.Cases;

/// <summary>Beta, F, Student's t, and single parts of Dirichlet vectors.</summary>
internal sealed class GammaRatioCases : ICaseFamily
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly (double A, double B)[] BetaShapes = [(1, 1), (2, 5), (0.5, 0.5), (0.1, 3), (40, 0.7)];
    private static readonly (double A, double B)[] LogShapes = [(2, 5), (0.001, 0.002), (0.001, 2.5)];
    private static readonly (double M, double N)[] Degrees = [(5, 10), (1, 7), (9, 0.5), (0.3, 1.5)];
    private static readonly double[] StudentDegrees = [0.2, 1, 2, 7.5];

    public IEnumerable<SamplerCase> Cases() => All().Select(sampler => sampler with { Draws = 200_000 });

    private static IEnumerable<SamplerCase> All() =>
    [
        .. BetaShapes.Select(s =>
            SamplerCase.Of(Invariant($"beta a={s.A} b={s.B}"), new Beta(s.A, s.B), BetaLaw(s.A, s.B))),
        .. LogShapes.Select(s => LogComplement(Invariant($"log complement beta a={s.B} b={s.A}"), new Beta(s.B, s.A))),
        SamplerCase.OfLog("log beta a=2 b=5", new Beta(2, 5), LogBetaLaw(2, 5)),
        SamplerCase.OfLog("log beta a=0.001 b=2.5", new Beta(0.001, 2.5), LogBetaLaw(0.001, 2.5)),
        SamplerCase.OfLog("log beta a=1e-300 b=1", new Beta(1e-300, 1), LogBetaLaw(1e-300, 1)),
        SamplerCase.Of("beta a=1e20 b=1e20", new Beta(1e20, 1e20), ReferenceLaws.Normal(0.5, Math.Sqrt(0.125e-20))),
        SamplerCase.Of("beta a=0.5 b=1e308", new Beta(0.5, 1e308), Unmeasured(ReferenceLaws.Gamma(0.5, 1e-308))),
        .. Degrees.Select(d =>
            SamplerCase.Of(Invariant($"f df1={d.M} df2={d.N}"), new FisherF(d.M, d.N), FLaw(d.M, d.N))),
        SamplerCase.Of("f df1=3 df2=inf", new FisherF(3, Infinity), ReferenceLaws.Gamma(1.5, 1 / 1.5)),
        SamplerCase.OfLog("log f df1=5 df2=10", new FisherF(5, 10), LogFLaw(5, 10)),
        SamplerCase.OfLog("log f df1=0.002 df2=0.01", new FisherF(0.002, 0.01), LogFLaw(0.002, 0.01)),
        SamplerCase.OfLog("log f df1=0.5 df2=inf", new FisherF(0.5, Infinity), ReferenceLaws.LogGamma(0.25, 4)),
        .. StudentDegrees.Select(df => SamplerCase.Of(Invariant($"student-t df={df}"), new StudentT(df), TLaw(df))),
        SamplerCase.Of("student-t df=inf", new StudentT(Infinity), ReferenceLaws.Normal()),
        Part("dirichlet alpha=5,9,0,8 part=3", [5, 9, 0, 8], 3, log: false, BetaLaw(8, 14)),
        Part("dirichlet alpha=0.2,0.3,0.5 part=1", [0.2, 0.3, 0.5], 1, log: false, BetaLaw(0.3, 0.7)),
        Part("dirichlet alpha=0.4,3,1 part=0", [0.4, 3, 1], 0, log: false, BetaLaw(0.4, 4)),
        Part("log dirichlet alpha=0.001,0.5,0.3 part=0", [0.001, 0.5, 0.3], 0, log: true, LogBetaLaw(0.001, 0.8)),
        Part("log dirichlet alpha=2,0.5,7 part=2", [2, 0.5, 7], 2, log: true, LogBetaLaw(7, 2.5)),
    ];

    private static SamplerCase LogComplement(string name, Beta law) => SamplerCase.Of(
        name, new Calls(law.SampleLogComplement, law.FillLogComplement), LogBetaLaw(law.B, law.A)) with
    {
        FillSingle = law.FillLogComplement,
    };

    private static SamplerCase Part(string name, double[] alpha, int part, bool log, ReferenceLaw reference)
    {
        const int BlockRows = 200;
        var law = new Dirichlet(alpha);
        Filler<double> one = log ? law.SampleLog : law.Sample, many = log ? law.FillLog : law.Fill;
        return SamplerCase.Of(name, new Calls(Sample, Fill), reference);

        double Sample(Random random)
        {
            Span<double> row = stackalloc double[alpha.Length];
            one(random, row);
            return row[part];
        }

        void Fill(Random random, Span<double> destination)
        {
            ArgumentNullException.ThrowIfNull(random);
            Span<double> rows = stackalloc double[BlockRows * alpha.Length];
            for (int i = 0; i < destination.Length; i++)
            {
                if (i % BlockRows == 0)
                    many(random, rows[..(Math.Min(BlockRows, destination.Length - i) * alpha.Length)]);
                destination[i] = rows[i % BlockRows * alpha.Length + part];
            }
        }
    }

    private static ReferenceLaw Unmeasured(ReferenceLaw law) => law with { Moments = null };

    private static ReferenceLaw BetaLaw(double a, double b) => new()
    {
        Cdf = x => SpecialFunctions.BetaRegularized(a, b, x),
        Moments = (a / (a + b), Math.Sqrt(a * b / (a + b + 1)) / (a + b)),
        Lower = 0,
        Upper = 1,
    };

    /// <summary>Logarithms closer to 0 than any double round to it, so the cdf jumps there.</summary>
    private static ReferenceLaw LogBetaLaw(double a, double b) => new()
    {
        Cdf = y => LogitCdf(a, b, y - Math.Log(y > -1e-8 ? -y : 1 - Math.Exp(y))),
        Upper = 0,
    };

    private static ReferenceLaw FLaw(double m, double n) =>
        new() { Cdf = x => LogitCdf(m / 2, n / 2, Math.Log(x) + Math.Log(m / n)), Lower = 0 };

    private static ReferenceLaw LogFLaw(double m, double n) =>
        new() { Cdf = y => LogitCdf(m / 2, n / 2, y + Math.Log(m / n)) };

    private static ReferenceLaw TLaw(double df) =>
        new() { Cdf = t => 0.5 + Math.Sign(t) * LogitCdf(0.5, df / 2, 2 * Math.Log(Math.Abs(t)) - Math.Log(df)) / 2 };

    /// <summary>The cdf of the logit of a beta variate. Far out, the first term of the series is enough.</summary>
    private static double LogitCdf(double a, double b, double z) => z switch
    {
        > 0 => 1 - LogitCdf(b, a, -z),
        > -40 => SpecialFunctions.BetaRegularized(a, b, 1 / (1 + Math.Exp(-z))),
        _ => Math.Exp(a * z - SpecialFunctions.BetaLn(a, b) - Math.Log(a)),
    };

    private sealed class Calls(Func<Random, double> sample, Filler<double> fill) : ISampler<double>
    {
        public double Sample(Random random) => sample(random);

        public void Fill(Random random, Span<double> destination) => fill(random, destination);
    }
}
