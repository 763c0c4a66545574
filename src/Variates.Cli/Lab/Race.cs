using System.Diagnostics;

namespace Variates.Cli.Lab;

/// <summary>Work whose time is wanted for each element that it writes.</summary>
internal delegate void Contender(Span<double> destination);

/// <summary>Nanoseconds an element: the median of the rounds, and their quartiles.</summary>
internal sealed record Timing(double Nanoseconds, double Low, double High)
{
    /// <summary>Half the distance between the quartiles.</summary>
    public double Spread => (High - Low) / 2;

    /// <summary>Whether the difference stands out from the noise of the run.</summary>
    public bool IsClearlyBelow(Timing other) => High < other.Low;
}

/// <summary>How long the lab measures.</summary>
/// <param name="Rounds">Turns for each contender.</param>
/// <param name="Turn">About the length of a turn.</param>
/// <param name="WarmUp">The time given to the JIT first.</param>
internal sealed record Effort(int Rounds, TimeSpan Turn, TimeSpan WarmUp)
{
    public static Effort Full { get; } = new(21, TimeSpan.FromMilliseconds(1), TimeSpan.FromMilliseconds(600));

    /// <summary>For tests, which assert nothing about time.</summary>
    public static Effort Token { get; } = new(1, TimeSpan.Zero, TimeSpan.Zero);
}

/// <summary>
/// Times contenders against each other. They take turns in shuffled order, so that drift favours none.
/// </summary>
internal static class Race
{
    private const int ShortestTurn = 64;
    private const int LongestTurn = 1 << 17;

    /// <summary>Bulk fills, with whatever vector code the law has.</summary>
    public static Contender Filling(Sampler law)
    {
        var random = new RandomStream(1);
        return destination => law.Fill(random, destination);
    }

    /// <summary>The scalar steps, as the papers timed them.</summary>
    public static Contender OneAtATime(Func<Sampler> create)
    {
        // Equal laws in turn keep the stream from drawing ahead with vector code, which only some methods have.
        Sampler[] laws = [create(), create(), create(), create()];
        var random = new RandomStream(1);
        return destination =>
        {
            for (int i = 0; i < destination.Length; i++)
                destination[i] = laws[i % 4].Sample(random);
        };
    }

    public static Timing[] Run(IReadOnlyList<Contender> contenders, Effort effort, IProgress<double>? progress = null)
    {
        var buffer = new double[LongestTurn];
        int[] lengths = [.. contenders.Select(_ => ShortestTurn)], order = [.. Enumerable.Range(0, contenders.Count)];
        long start = Stopwatch.GetTimestamp();
        for (int pass = 0; pass < 3 || Stopwatch.GetElapsedTime(start) < effort.WarmUp; pass++)
        {
            foreach (int i in order)
            {
                lengths[i] =
                    (int)Math.Clamp(effort.Turn.TotalNanoseconds / Time(i), ShortestTurn, LongestTurn) & -ShortestTurn;
            }
        }

        double[][] times = [.. contenders.Select(_ => new double[effort.Rounds])];
        var random = new RandomStream(1);
        for (int round = 0; round < effort.Rounds; round++)
        {
            random.Shuffle(order);
            foreach (int i in order)
                times[i][round] = Time(i);
            progress?.Report((round + 1.0) / effort.Rounds);
        }

        RemoveDrift(times, effort.Rounds);
        return [.. times.Select(Summarise)];

        double Time(int i)
        {
            long start = Stopwatch.GetTimestamp();
            contenders[i](buffer.AsSpan(0, lengths[i]));
            return Math.Max(1, Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency / lengths[i];
        }
    }

    // A round in which all ran slowly says nothing about any one of them, so each round is scaled to the usual pace.
    // It takes three contenders to tell the pace from one's own noise.
    private static void RemoveDrift(double[][] times, int rounds)
    {
        double[] medians = [.. times.Select(each => Summarise(each).Nanoseconds)];
        for (int round = 0; round < rounds && times.Length > 2; round++)
        {
            double pace = Math.Exp(times.Select((each, i) => Math.Log(each[round] / medians[i])).Average());
            foreach (double[] each in times)
                each[round] /= pace;
        }
    }

    private static Timing Summarise(double[] rounds)
    {
        double[] times = [.. rounds.Order()];
        return new(times[times.Length / 2], times[times.Length / 4], times[^(times.Length / 4 + 1)]);
    }
}
