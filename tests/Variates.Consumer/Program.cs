// A user of the public API alone, by which CI compares the ways to build and publish the library.
using System.Diagnostics;
using System.Runtime.InteropServices;
using Variates;
using Variates.Consumer;

switch (args)
{
    case ["tour"]:
        Tour.Run();
        return 0;
    case ["gamma", string path]:
        double[] values = new double[1_000_000];
        new Gamma(shape: 2.5).Fill(new RandomStream(seed: 1), values);
        File.WriteAllBytes(path, MemoryMarshal.AsBytes(values.AsSpan()));
        return 0;
    case ["time"]:
        Console.WriteLine($"{FastestGammaFill():F1} ns a variate");
        return 0;
    default:
        Console.Error.WriteLine("Usage: Variates.Consumer tour | gamma FILE | time");
        return 2;
}

static double FastestGammaFill()
{
    var gamma = new Gamma(shape: 2.5);
    var random = new RandomStream(seed: 1);
    double[] values = new double[65_536];
    double fastest = double.PositiveInfinity;
    for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 2;)
    {
        TimeSpan start = clock.Elapsed;
        gamma.Fill(random, values);
        fastest = Math.Min(fastest, (clock.Elapsed - start).TotalNanoseconds / values.Length);
    }

    return fastest;
}
