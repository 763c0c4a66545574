using CsCheck;
using Variates.Tests.Functions;
using Variates.Tests.Harness;
using Check = Variates.Tests.Harness.Check;

namespace Variates.Tests.Statistics;

/// <summary>
/// Reference values solve the likelihood equations in mpmath. SciPy agrees on the first row of each law.
/// </summary>
public class FitTests
{
    [Theory]
    [InlineData(
        new[] { 1.0, 2.0, 3.0 },
        5.375209483690758, 0.37207852197543534, 4.259616939906223, 0.3090715387220465, -3.6186868274701123)]
    [InlineData(
        new[] { 1e-300, 3e-120, 1e-05, 2.0, 7e+200 },
        0.0017559487558623564, 7.972897815645263e+202, 0.000785972533728662, 8.516416832808585e+203, 477.6114793872068)]
    [InlineData(
        new[] { 1000000000.001, 1000000000.002, 1000000000.004, 1000000000.0 },
        4.5715929958463507e+23, 2.1874213231806246e-15, 3.232604408187879e+23, 1.5467404509330703e-15,
        20.389820238992716)]
    [InlineData(
        new[] { 1.0, 1.0000000000000002 },
        8.11296384146067e+31, 1.2325951644078308e-32, 8.11296384146067e+31, 1.2325951644078308e-32, 70.63572407294485)]
    [InlineData(
        new[] { 3e-310, 5e-308, 1e-306 },
        0.2651934291344618, 1.3201684564457584e-306, 0.16932754730652091, 1.703290451321738e-306, 2117.241273310869)]
    [InlineData(
        new[] { 1e+307, 1.7e+308, 9e+307 },
        1.0974372600492526, 8.20092439689544e+307, 0.7954032852378184, 7.467109714164417e+307, -2130.26452186177)]
    public void GammaByLikelihood(
        double[] data, double shape, double scale, double shapeError, double scaleError, double logLikelihood) =>
        AssertFit(Fit.Gamma(data), [shape, scale], [shapeError, scaleError], logLikelihood);

    [Theory]
    [InlineData(
        new[]
        {
            0.7122827, 0.04830956, 0.54410219, 0.04173127, 0.54462469, 0.54565197, 0.05497849, 0.07792652, 0.6817948,
            0.19735519
        },
        0.8477539215492832, 1.6924173908904727, 0.33469875283480005, 0.7576070427610028, 1.829587025426812)]
    [InlineData(
        new[] { 0.3, 0.30000000000099997, 0.300000000003 },
        4.050018600006416e+22, 9.450043399954972e+22, 3.3068263395989343e+22, 7.715928125681857e+22, 77.97350550861803)]
    [InlineData(
        new[] { 1e-300, 1e-30, 0.5, 0.9999999999999999 },
        0.004305392021700731, 0.019412860287412036, 0.002269064071572911, 0.017511636766491926, 771.3828592908751)]
    [InlineData(
        new[] { 1e-40, 3e-40, 8e-41 },
        2.9623086958644316, 1.8514429349152695e+40, 2.2955956661166392, 1.563399203039884e+40, 272.6393186323355)]
    [InlineData(
        new[] { 0.999999999999999, 0.999999999999997, 0.999999999999992 },
        419492315647530.06, 1.6766280989467688, 365791351563173.25, 1.2564060124116627, 96.66706290728271)]
    [InlineData(
        new[] { 1e-200, 1e-50, 1e-10 },
        0.005553763727559466, 166612912.31567645, 0.0032153268621451883, 1294385418.7402513, 580.0757002871729)]
    public void BetaByLikelihood(
        double[] data, double a, double b, double errorOfA, double errorOfB, double logLikelihood) =>
        AssertFit(Fit.Beta(data), [a, b], [errorOfA, errorOfB], logLikelihood);

    [Fact]
    public void MomentsHaveDivisorN()
    {
        Gamma gamma = Fit.Gamma([1, 2, 3], FitMethod.Moments).Distribution;
        Assert.Equal((6, 1.0 / 3, 0), (gamma.Shape, gamma.Scale, gamma.Location));

        Beta beta = Fit.Beta([0.2, 0.4], FitMethod.Moments).Distribution;
        Assert.Equal(0.3, beta.Mean, 1e-15);
        Assert.Equal(0.01, beta.Variance, 1e-15);

        Gamma located = Fit.GammaWithLocation([2, 3, 5, 9, 20, 4]).Distribution;
        Assert.Equal(43.0 / 6, located.Mean, 1e-14);
        Assert.Equal(535.0 / 6 - 43.0 * 43 / 36, located.Variance, 1e-13);
        Assert.Equal(Descriptors.Of([2, 3, 5, 9, 20, 4]).Skewness * 4 / Math.Sqrt(30), located.Skewness, 1e-14);
    }

    [Fact]
    public void TheLogLikelihoodIsTheSumOfTheLogDensity()
    {
        double[] data = [0.2, 0.3, 0.35, 0.45, 0.9];
        AssertSum(Fit.Gamma(data, FitMethod.Moments));
        AssertSum(Fit.Beta(data, FitMethod.Moments));
        AssertSum(Fit.GammaWithLocation(data));
        AssertSum(Fit.Exponential(data));
        AssertSum(Fit.Normal(data));

        void AssertSum<TLaw>(FitResult<TLaw> fit)
            where TLaw : IContinuousDistribution =>
                Assert.Equal(data.Sum(x => fit.Distribution.LogPdf(x)), fit.LogLikelihood, 1e-13);
    }

    [Fact]
    public void StandardErrorsAreTheSpreadOfTheEstimates()
    {
        AssertSpread(new Gamma(2.5, 3), data => Fit.Gamma(data).Parameters);
        AssertSpread(new Gamma(2.5, 3), data => Fit.Gamma(data, FitMethod.Moments).Parameters);
        AssertSpread(new Beta(0.5, 3), data => Fit.Beta(data).Parameters);
        AssertSpread(new Exponential(3), data => Fit.Exponential(data).Parameters);
        AssertSpread(new Normal(1, 3), data => Fit.Normal(data).Parameters);

        static void AssertSpread(Sampler law, Func<double[], IReadOnlyList<Estimate>> fit)
        {
            const int Samples = 1000;
            (RandomStream random, double[] data) = (Seeds.Stream("standard errors"), new double[2000]);
            IReadOnlyList<Estimate>[] fits = [.. Enumerable.Range(0, Samples).Select(_ =>
            {
                law.Fill(random, data);
                return fit(data);
            })];
            for (int i = 0; i < fits[0].Count; i++)
            {
                double spread = Descriptors.Of([.. fits.Select(each => each[i].Value)]).StandardDeviation;
                double error = fits.Average(each => each[i].StandardError.Value);
                Check.Normal("spread", (spread / error - 1) * Math.Sqrt(2 * Samples)).AssertPassed();
            }
        }
    }

    [Fact]
    public void NoOtherFitHasAHigherLikelihood() => LawProperties.Positive.Array[2, 6]
        .Where(data => data.Distinct().Count() > 1).Sample(
        data =>
        {
            AssertBest(method => Fit.Gamma(data, method).LogLikelihood);
            double[] shares = [.. data.Select(x => Math.Clamp(x / (1 + x), 1e-300, 1 - 1e-15))];
            if (shares.Distinct().Count() > 1)
                AssertBest(method => Fit.Beta(shares, method).LogLikelihood);
        },
        seed: "0000000000001", iter: 500, threads: 1);

    [Fact]
    public void DataThatCannotBeFittedGetClearErrors()
    {
        Assert.Contains("at least 2 values", Assert.Throws<ArgumentException>("data", () => Fit.Gamma([])).Message);
        Assert.Contains("but has 1", Assert.Throws<ArgumentException>("data", () => Fit.Exponential([1])).Message);
        Assert.Contains(
            "constant", Assert.Throws<ArgumentException>("data", () => Fit.Normal([0.1, 0.1, 0.1])).Message);
        Assert.Contains(
            "skewed", Assert.Throws<ArgumentException>("data", () => Fit.GammaWithLocation([1, 2, 3])).Message);
        Assert.Contains(
            "data[1]", Assert.Throws<ArgumentOutOfRangeException>("data", () => Fit.Gamma([1, 0, 2])).Message);
        Assert.Throws<ArgumentOutOfRangeException>("data", () => Fit.Beta([0.5, 1]));
        Assert.Throws<ArgumentOutOfRangeException>("data", () => Fit.Normal([1, 2, double.NaN]));
    }

    private static void AssertBest(Func<FitMethod, double> logLikelihood)
    {
        double best = 0, other = 0;
        if (Record.Exception(
            () => (best, other) = (logLikelihood(FitMethod.Likelihood), logLikelihood(FitMethod.Moments))) is { } error)
        {
            Assert.Contains("beyond the range of a double", error.Message);
        }
        Assert.True(double.IsFinite(best) && best >= other - 1e-10 * (1 + Math.Abs(other)), $"{best} against {other}");
    }

    private static void AssertFit<TLaw>(FitResult<TLaw> fit, double[] values, double[] errors, double logLikelihood)
        where TLaw : IContinuousDistribution
    {
        for (int i = 0; i < values.Length; i++)
        {
            Assert.Equal(1, fit.Parameters[i].Value / values[i], 1e-12);
            Assert.Equal(1, fit.Parameters[i].StandardError.Value / errors[i], 1e-12);
        }

        // Rounding the estimates of nearly constant data moves the law by a visible part of its width.
        Assert.Equal(1, fit.LogLikelihood / logLikelihood, values[0] > 1e20 ? 1e-5 : 1e-12);
    }
}
