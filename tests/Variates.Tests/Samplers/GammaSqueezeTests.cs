using CsCheck;
using MathNet.Numerics.Integration;
using Variates.Sampling;

namespace Variates.Tests.Samplers;

/// <summary>The default method's acceptance test, against Q = −3d·∫₀ᵗ s³/(1 + s) ds by quadrature.</summary>
public class GammaSqueezeTests
{
    private const string Seed = "000000000000";
    private const int Points = 20_000;

    private static readonly GaussLegendreRule Rule = new(0, 1, 128);

    // Shapes from 1 to 1e18, half of them below 10, with a normal deviate for which 1 + t is positive.
    private static readonly Gen<(double D, double X, double T)[]> Proposals = (
        from power in Gen.OneOf(Evenly(0, 1), Evenly(1, 18))
        from x in Evenly(-8, 8)
        let d = Math.Pow(10, power) - 1.0 / 3
        let t = x / (3 * Math.Sqrt(d))
        where t > -0.99
        select (d, x, t)).Array[Points];

    [Fact]
    public void TheSqueezeNeverAcceptsWhatTheFullTestRejects() => ForEachProposal((d, x, t) =>
    {
        // The squeeze accepts when the 8 leading bits of q, as a whole number, exceed this. The full test needs
        // q > 1 − e^Q, and −Q is larger still.
        double threshold = x * x * x * x / (CubedNormal.SqueezeFactor * d * Math.Min(1, 1 + t));
        return threshold / 256 >= -LogAcceptance(d, t) * (1 - 1e-13) - 1e-300;
    });

    [Fact]
    public void TheFullTestKeepsItsDigitsAtEveryShape() => ForEachProposal((d, x, t) =>
    {
        // An absolute error in Q is a relative error in the probability of acceptance.
        double exact = LogAcceptance(d, t);
        return Math.Abs(CubedNormal.LogAcceptance(d, x, t) - exact) <= 1e-12 * Math.Max(1, -exact);
    });

    // Gen.Double favours round and tiny numbers.
    private static Gen<double> Evenly(double least, double most) =>
        Gen.UInt.Uniform.Select(i => least + (most - least) * i / uint.MaxValue);

    // CsCheck seeds only its first iteration, so all the points are drawn in that one.
    private static void ForEachProposal(Func<double, double, double, bool> holds) => Proposals.Sample(
        proposals => Assert.DoesNotContain(proposals, p => !holds(p.D, p.X, p.T)), seed: Seed, iter: 1, threads: 1);

    private static double LogAcceptance(double d, double t)
    {
        double integral = 0;
        for (int i = 0; i < Rule.Order; i++)
        {
            double s = t * Rule.GetAbscissa(i);
            integral += t * Rule.GetWeight(i) * s * s * s / (1 + s);
        }

        return -3 * d * integral;
    }
}
