using System.Globalization;

namespace Variates.Cli;

/// <summary>
/// Shows on standard error how much of a run is done, if that is a terminal and the run is not over in a moment.
/// Any thread may report. Disposing wipes the line.
/// </summary>
internal sealed class ProgressBar(StandardStreams streams, string label, TimeProvider? time = null)
    : IProgress<double>, IDisposable
{
    private const int Cells = 30;

    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.1);

    private readonly TimeProvider clock = time ?? TimeProvider.System;
    private readonly long start = (time ?? TimeProvider.System).GetTimestamp();
    private readonly Lock drawing = new();
    private TimeSpan due = Delay;
    private int width;

    /// <summary>Takes the share that is done, from 0 to 1.</summary>
    public void Report(double value)
    {
        if (!streams.ErrorIsTerminal)
            return;

        lock (drawing)
        {
            TimeSpan elapsed = clock.GetElapsedTime(start);
            if (elapsed < due)
                return;

            due = elapsed + Interval;
            string line = Line(Math.Clamp(value, 0, 1), elapsed);
            width = Math.Max(width, line.Length);
            streams.Error.Write($"\r{line.PadRight(width)}");
        }
    }

    public void Dispose()
    {
        lock (drawing)
        {
            if (width > 0)
                streams.Error.Write($"\r{new string(' ', width)}\r");
            (due, width) = (TimeSpan.MaxValue, 0);
        }
    }

    /// <summary>A length of time, in the unit that suits it.</summary>
    public static string Duration(double seconds) => seconds switch
    {
        < 100 => string.Create(CultureInfo.InvariantCulture, $"{Math.Ceiling(seconds)} s"),
        < 6000 => string.Create(CultureInfo.InvariantCulture, $"{seconds / 60:0} min"),
        _ => string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600:0.#} h"),
    };

    private string Line(double done, TimeSpan elapsed)
    {
        string bar = new string('#', (int)(done * Cells)).PadRight(Cells, '.');
        string left = done > 0 ? $", {Duration(elapsed.TotalSeconds * (1 - done) / done)} left" : "";
        return $"{label} [{bar}] {(int)(100 * done)}%{left}";
    }
}
