using Variates.Sampling;
using Variates.Streams;
using Variates.Tests.Harness;

namespace Variates.Tests.Samplers;

/// <summary>A draw is the exact variate rounded: never clamped, redrawn or NaN.</summary>
public class ExtremeParameterTests
{
    private const int Count = 200_000;

    [Theory]
    [InlineData(1e-3, -1000.57557)]
    [InlineData(1e-6, -1000000.57721)]
    [InlineData(1e-300, -1e300)]
    public void LogsAtTinyShapesAreFiniteWithTheRightMoments(double shape, double mean)
    {
        ReferenceLaw law = new() { Moments = (mean, 1 / shape) };
        SamplerCase sampler = SamplerCase.OfLog("tiny shape", new Gamma(shape), law);
        SamplerHarness.Judge(sampler with { Draws = Count }).AssertPassed();
    }

    [Theory]
    [InlineData(1, 0.47494)]
    [InlineData(1e300, 0.23804)]
    public void TheScaleAppliesBeforeADrawRoundsToZero(double scale, double share)
    {
        double[] draws = Draw(new Gamma(1e-3, scale).Fill);
        Check.Share("zeros", draws.Count(x => x == 0), Count, share).AssertPassed();
    }

    [Theory]
    [InlineData(1e-3, 1)]
    [InlineData(1e-3, 1e300)]
    [InlineData(0.5, 1e-310)]
    [InlineData(2.5, 5e-324)]
    [InlineData(0.5, 1e308)]
    [InlineData(2.5, 1e308)]
    [InlineData(1e300, 1e-300)]
    public void ADrawIsTheExponentialOfItsLog(double shape, double scale)
    {
        var gamma = new Gamma(shape, scale);
        foreach ((double x, double log) in Draw(gamma.Fill).Zip(Draw(gamma.FillLog)))
        {
            // A logarithm near 700 is itself rounded by 1e-13, and a subnormal by a whole step.
            double least = Math.Exp(log - 1e-12) - double.Epsilon, most = Math.Exp(log + 1e-12) + double.Epsilon;
            if (!(double.IsFinite(log) && x >= least && x <= most))
                Assert.Fail($"The draw {x} has the log {log}.");
        }
    }

    [Fact]
    public void TheSmallestShapeGivesZeros()
    {
        var gamma = new Gamma(double.Epsilon);
        Assert.Equal([0], Draw(gamma.Fill).Distinct());
        Assert.Equal(0, gamma.Sample(Seeds.Stream("smallest")));

        // The logarithm is about −2e323, which rounds to −∞.
        Assert.Equal([double.NegativeInfinity], Draw(gamma.FillLog).Distinct());
        Assert.Equal(double.NegativeInfinity, gamma.SampleLog(Seeds.Stream("smallest")));
    }

    [Theory]
    [InlineData(1e40)]
    [InlineData(1e300)]
    [InlineData(double.MaxValue)]
    public void AShapeWhoseSpreadIsBelowAnUlpGivesTheShape(double shape)
    {
        var gamma = new Gamma(shape);
        Assert.Equal([shape], Draw(gamma.Fill).Distinct());
        Assert.Equal(shape, gamma.Sample(Seeds.Stream("largest")));
        Assert.Equal(Math.Log(shape), Assert.Single(Draw(gamma.FillLog).Distinct()), 1e-12);
    }

    [Fact]
    public void AHugeShapeReachesEveryNearbyDouble()
    {
        // Rounding 1 + t before cubing it would leave gaps of several ulps. Doubles near 1e16 are 2 apart.
        long odd = Draw(new Gamma(1e16).Fill).Count(x => x % 4 == 2);
        Check.Share("odd mantissas", odd, Count, 0.5).AssertPassed();
        Check.Share("residue", Draw(new Gamma(1e16).Fill).Count(x => x % 6 == 0), Count, 1.0 / 3).AssertPassed();
    }

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    [InlineData(ulong.MaxValue >> 10)]
    [InlineData(ulong.MaxValue << 54)]
    public void ExtremeWordsGiveValuesInsideTheSupport(ulong first)
    {
        // The first word picks an end of the lowest or highest layer, and the second decides its wedge or tail.
        foreach (ulong second in (ulong[])[0, ulong.MaxValue])
        {
            ScriptedWords uniform = new(first, second), exponential = uniform, normal = uniform;
            Assert.InRange(uniform.Uniform(), double.Epsilon, Math.BitDecrement(1));
            Assert.InRange(exponential.Exponential(), double.Epsilon, double.MaxValue);
            Assert.InRange(normal.Normal(), double.MinValue, double.MaxValue);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(long.MaxValue - 1)]
    public void AGeneratorStuckAtItsLowestOrHighestValueGivesPositiveFiniteDraws(long value)
    {
        var stuck = new StuckRandom(value);
        Assert.InRange(new Exponential().Sample(stuck), double.Epsilon, double.MaxValue);
        Assert.InRange(new Gamma(2.5).Sample(stuck), double.Epsilon, double.MaxValue);
    }

    private static double[] Draw(Filler<double> fill)
    {
        var draws = new double[Count];
        fill(Seeds.Stream("extreme parameters"), draws);
        return draws;
    }

    /// <summary>Two chosen words, then ordinary ones so that rejection can end.</summary>
    private struct ScriptedWords(ulong first, ulong second) : IWords
    {
        private int _used;

        public readonly void CountTrial()
        {
        }

        public readonly void CountTerm()
        {
        }

        public readonly void CountQuickAcceptance()
        {
        }

        public ulong Next() => _used++ switch
        {
            0 => first,
            1 => second,
            _ => Seeds.Stream("scripted", (ulong)_used).NextUInt64(),
        };
    }

    private sealed class StuckRandom(long value) : Random
    {
        public override long NextInt64() => value;
    }
}
