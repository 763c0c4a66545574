using Variates.Numerics;

namespace Variates.Tests.Kernels;

[Trait("Category", "Bits")]
public unsafe class LaneMathTests
{
    private const int Count = 20_000;

    [Fact]
    public void LogMatchesTheScalarLog() => AssertSameBits(
        "log", ReproducibleMath.Log,
        Arguments(AnyPositive, 0, double.Epsilon, 1, double.MaxValue, double.PositiveInfinity));

    [Fact]
    public void LogP1MatchesTheScalarLogP1() => AssertSameBits(
        "log1p", ReproducibleMath.LogP1,
        Arguments(r => r.Next(2) == 0 ? AnyPositive(r) : -r.NextDouble(), 0, double.MaxValue));

    [Fact]
    public void ExpMatchesTheScalarExpThroughUnderflowAndOverflow() => AssertSameBits(
        "exp", ReproducibleMath.Exp, Arguments(r => 1540 * (r.NextDouble() - 0.5), 0, double.NegativeInfinity, 1e300));

    [Fact]
    public void ExpM1MatchesTheScalarExpM1() => AssertSameBits(
        "expm1", ReproducibleMath.ExpM1,
        Arguments(r => (r.NextDouble() - 0.5) * Math.ScaleB(1400, -r.Next(70)), 0, -1e300));

    [Fact]
    public void ScaleRoundsOnceLikeScaleB()
    {
        var random = new Random(1);
        for (int i = 0; i < Count; i++)
        {
            double mantissa = Math.ScaleB(1 + random.NextDouble(), random.Next(-249, 249));
            int k = random.Next(-1500, 1500);
            Assert.Equal(Math.ScaleB(mantissa, k), LaneMath.Scale(new Lanes1(mantissa), new Lanes1(k)).Value);
        }
    }

    private static double AnyPositive(Random random) => BitConverter.Int64BitsToDouble(random.NextInt64(0x7FF0L << 48));

    private static double[] Arguments(Func<Random, double> draw, params double[] edges)
    {
        var random = new Random(1);
        return [.. edges, .. Enumerable.Range(0, Count - edges.Length).Select(_ => draw(random))];
    }

    private static void AssertSameBits(string function, Func<double, double> scalar, double[] arguments)
    {
        long[] expected = [.. arguments.Select(x => BitConverter.DoubleToInt64Bits(scalar(x)))];
        var kernel = new Evaluation(function, arguments);
        EveryWidth.Run(kernel, () => Assert.Equal(-1, FirstDifference(expected, kernel.Bits)));
    }

    private static int FirstDifference(long[] a, long[] b) =>
        a.SequenceEqual(b) ? -1 : a.AsSpan().CommonPrefixLength(b);

    private sealed class Evaluation(string function, double[] arguments) : IKernel
    {
        public long[] Bits { get; private set; } = [];

        public void Run<T>()
            where T : struct, ILanes<T>
        {
            Func<T, T> apply = function switch
            {
                "log" => LaneMath.Log,
                "log1p" => LaneMath.LogP1,
                "exp" => LaneMath.Exp,
                _ => LaneMath.ExpM1,
            };
            Bits = new long[arguments.Length];
            fixed (void* source = arguments, destination = Bits)
            {
                for (int i = 0; i < arguments.Length; i += T.Count)
                    T.Store(apply(T.Load((double*)source + i)), (double*)destination + i);
            }
        }
    }
}
