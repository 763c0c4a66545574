namespace Variates.Cli.Lab.Papers;

/// <summary>
/// Algorithm RGA of Devroye (1981) and his direct method, like for like: the same uniforms and the same loop, with only
/// the test changed. Timing the library's sampler against a bare cosine would charge its overhead to one side.
/// </summary>
internal static class RaabGreenDuel
{
    private interface ITest
    {
        static abstract bool Keeps(double x, double u);
    }

    public static Contender BySeries() => Create<Series>();

    public static Contender ByCosine() => Create<Cosine>();

    private static Contender Create<TTest>()
        where TTest : struct, ITest
    {
        var random = new RandomStream(1);
        var uniform = new Uniform();
        return destination =>
        {
            for (int i = 0; i < destination.Length; i++)
            {
                double x = Math.PI * (uniform.Sample(random) - 0.5);
                destination[i] = TTest.Keeps(x, uniform.Sample(random)) ? x : Math.CopySign(Math.PI, x) - x;
            }
        };
    }

    private readonly struct Series : ITest
    {
        public static bool Keeps(double x, double u)
        {
            double square = x * x, term = 0.5, sum = 0;
            for (int k = 2; ; k += 4)
            {
                term *= square / (k * (k - 1));
                sum += term;
                if (u >= sum)
                    return true;
                term *= square / ((k + 2) * (k + 1));
                sum -= term;
                if (u < sum)
                    return false;
            }
        }
    }

    // The platform's cosine is the rival that the paper means. It is only timed, so its last bit reaches no result.
    private readonly struct Cosine : ITest
    {
        public static bool Keeps(double x, double u) => 2 * u >= 1 - Math.Cos(x);
    }
}
