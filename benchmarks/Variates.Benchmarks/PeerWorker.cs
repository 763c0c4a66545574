using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using MathNetGamma = MathNet.Numerics.Distributions.Gamma;

namespace Variates.Benchmarks;

/// <summary>The worker for Variates and for Math.NET in benchmarks/peers/run, which describes the protocol.</summary>
internal static class PeerWorker
{
    public static int Run(string library, string shapesFile)
    {
        double[] shapes = MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(shapesFile)).ToArray();
        double[] values = new double[shapes.Length];
        switch (library)
        {
            case "variates":
                var stream = new RandomStream(1);
                Console.WriteLine($"{VersionOf<Gamma>()} on {RuntimeInformation.FrameworkDescription}");
                Serve(values, shape => new Gamma(shape).Fill(stream, values), () => Gamma.Fill(stream, shapes, values));
                return 0;
            case "mathnet":
                // Without a seed, Random is xoshiro256**; with one, it is a slower legacy generator.
                var random = new Random();
                Console.WriteLine($"{VersionOf<MathNetGamma>()}, System.Random without a seed");
                Serve(values, shape => MathNetGamma.Samples(random, values, shape, 1), () =>
                {
                    for (int i = 0; i < values.Length; i++)
                        values[i] = MathNetGamma.Sample(random, shapes[i], 1);
                });
                return 0;
            default:
                Console.Error.WriteLine($"Unknown library '{library}': use variates or mathnet.");
                return 2;
        }
    }

    private static void Serve(double[] values, Action<double> fillFixed, Action fillVarying)
    {
        while (Console.ReadLine() is string request)
        {
            double? shape = request == "varying" ? null : double.Parse(request, CultureInfo.InvariantCulture);
            long start = Stopwatch.GetTimestamp();
            if (shape is null)
                fillVarying();
            else
                fillFixed(shape.Value);
            double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            Console.WriteLine(FormattableString.Invariant($"{seconds} {values.Sum()} {values.Sum(x => x * x)}"));
        }
    }

    private static string? VersionOf<T>() => typeof(T).Assembly.GetName().Version?.ToString(3);
}
