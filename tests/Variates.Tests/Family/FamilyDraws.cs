using CsCheck;
using Variates.Tests.Harness;

namespace Variates.Tests.Family;

/// <summary>What the tests of the family's draws share.</summary>
internal static class FamilyDraws
{
    public const string PropertySeed = "000000000000";

    private static readonly double[] Ends = [double.Epsilon, 1e-310, Math.BitDecrement(1), 1, 2, double.MaxValue];

    /// <summary>Log-uniform over all positive doubles or over ordinary sizes, and the ends of each regime.</summary>
    public static Gen<double> Parameter { get; } = Gen.OneOf(
        Gen.Int[-1074_000, 1023_999].Select(power => Math.Pow(2, power / 1000.0)),
        Gen.Int[-12_000, 6_000].Select(power => Math.Pow(2, power / 1000.0)),
        Gen.Int[0, Ends.Length - 1].Select(i => Ends[i]));

    public static T[] Draw<T>(Filler<T> fill, int count)
    {
        var draws = new T[count];
        fill(Stream(), draws);
        return draws;
    }

    /// <summary>Starts at an odd position, just short of a carry into the high half of the counter.</summary>
    public static RandomStream Stream() => Seeds.Stream("family draws", (1UL << 33) - 5);

    public static double[] OneByOne(Func<Random, int, double> sample, int count)
    {
        RandomStream random = Stream();
        return [.. Enumerable.Range(0, count).Select(i => sample(random, i))];
    }

    public static void AssertSameBits(double[] expected, double[] actual) => Assert.True(
        expected.Select(BitConverter.DoubleToInt64Bits).SequenceEqual(actual.Select(BitConverter.DoubleToInt64Bits)));

    /// <summary>A logarithm near 700 is itself rounded by 1e-13, and a subnormal by a whole step.</summary>
    public static void AssertLogs(double[] draws, double[] logs)
    {
        foreach ((double x, double log) in draws.Zip(logs))
        {
            if (!(x >= Math.Exp(log - 1e-12) - double.Epsilon && x <= Math.Exp(log + 1e-12) + double.Epsilon))
                Assert.Fail($"The draw {x} has the log {log}.");
        }
    }

    public static void AssertShare<T>(T[] draws, Func<T, bool> happens, double probability) =>
        Harness.Check.Share("share", draws.Count(happens), draws.Length, probability).AssertPassed();
}
