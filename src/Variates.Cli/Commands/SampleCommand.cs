using System.CommandLine;
using Variates.Cli.Charts;
using Variates.Cli.Files;
using Variates.Cli.Laws;
using Variates.Cli.Sampling;

namespace Variates.Cli.Commands;

/// <summary><c>variates sample LAW</c>: draws variates and streams them out.</summary>
internal sealed class SampleCommand(StandardStreams streams)
{
    private const int MostThreads = 1024;

    private readonly Option<string> count = Valued("-n", "COUNT", "How many: 5, 1e6, 1_000_000 (required)");
    private readonly Option<string> seed = Valued("--seed", "S", "64-bit seed (default: picked, and reported)");
    private readonly Option<string> start = Valued("--start", "I", "Position of the first variate (default 0)");
    private readonly Option<bool> log = new("--log") { Description = "Draw ln X, which stays finite if X underflows" };
    private readonly Option<string> precision = Valued("--precision", "single|double", "Precision (default double)");
    private readonly Option<string> output = Valued("--output", "FILE", "Write here, not to standard output", "-o");
    private readonly Option<string> format = Valued(
        "--format", string.Join('|', OutputFormat.All), "Format (default: by the extension of -o, or text)");
    private readonly Option<string> threads =
        Valued("--threads", "T", "Threads; the output is the same (default: all cores)");
    private readonly Option<string> shard =
        Valued("--shard", "K/N|auto", "Write only part K of N, from 0, to its own file");
    private readonly Option<string> plot = PlotFile.CreateOption("Also draw the sample against its law");

    public static Command Create(StandardStreams streams)
    {
        var sample = new SampleCommand(streams);
        var command = new Command("sample", "Draw variates from a law.")
        {
            sample.count, sample.seed, sample.start, sample.log, sample.precision, sample.output, sample.format,
            sample.threads, sample.shard, sample.plot,
        };
        foreach (Option option in command.Options)
            option.Recursive = true;

        LawCommand.AddAll(command, LawTable.All, sample.Run);
        return command;
    }

    private static Option<string> Valued(string name, string value, string description, params string[] aliases) =>
        new(name, aliases) { HelpName = value, Description = description };

    private void Run(ParseResult parsed, Law law, LawArguments arguments)
    {
        object sampler = law.Create(arguments);
        bool single = IsSingle(parsed.GetValue(precision));
        Draws draws = Draws.Of(law.Name, sampler, parsed.GetValue(log), single);
        SampleJob job = ReadJob(parsed);
        string? path = parsed.GetValue(output) is { } name and not "-" ? name : null;
        OutputFormat chosen = ChooseFormat(parsed.GetValue(format), path);
        if (ReadShard(parsed, path) is { } part)
        {
            (ulong offset, ulong length) = part.Of(job.Count);
            job = job with { Start = job.Start + offset, Count = length };
            path = path is null ? null : ShardOption.FileFor(path, part);
        }

        PlotFile? plotFile = PlotFile.Named(parsed.GetValue(plot), path, "the file of -o");
        if (plotFile is not null && job.Count == 0)
            throw new UsageException("--plot has nothing to draw with -n 0");

        if (chosen == OutputFormat.Parquet)
            job = job with { Provenance = Provenance.Of(law, arguments, parsed.GetValue(log), job) };
        Destination.Write(path, streams.Output, stream =>
        {
            // The picture comes once -o has opened, so that a bad -o leaves none behind. It comes before the values,
            // so that it is there even if their reader stops early.
            plotFile?.Write(() =>
            {
                var random = new RandomStream(job.Seed) { Position = job.Start };
                string title = $"{law.Name} ({arguments})".Replace(" ()", "");
                return new SamplePlot(random, job.Count, parsed.GetValue(log), single).Svg(sampler, title);
            });

            if (parsed.GetValue(seed) is null)
                Report.Notice(streams.Error, $"using --seed {job.Seed}");

            // A bar would be mixed up with values on the terminal, or with the bars of other shards.
            using var progress = new ProgressBar(streams, "sampling");
            bool showProgress = (path is not null || !streams.OutputIsTerminal) && parsed.GetValue(shard) is null;
            draws.Write(job with { Progress = showProgress ? progress : null }, chosen, stream);
        });
    }

    private static int ReadThreads(string? text) => text is null
        ? Math.Min(Environment.ProcessorCount, MostThreads)
        : NumberText.TryParseInteger(text) is >= 1 and <= MostThreads and long value
            ? (int)value
            : throw new UsageException($"--threads must be a whole number from 1 to {MostThreads}, but is '{text}'");

    private static bool IsSingle(string? precision) => precision?.ToLowerInvariant() switch
    {
        null or "double" => false,
        "single" => true,
        _ => throw new UsageException($"--precision must be single or double, but is '{precision}'"),
    };

    private SampleJob ReadJob(ParseResult parsed)
    {
        string text = parsed.GetValue(count) ?? throw new UsageException("-n is required: how many variates to draw");
        ulong length = NumberText.ParseCount(count.Name, text);
        ulong first = NumberText.ParseCount(start.Name, parsed.GetValue(start) ?? "0");
        if ((UInt128)first + length > UInt128.One << 64)
            throw new UsageException($"--start {first} with -n {length} runs past the stream's 2^64 positions");

        ulong chosenSeed =
            parsed.GetValue(seed) is { } typed ? NumberText.ParseSeed(seed.Name, typed) : new RandomStream().Seed;
        return new(chosenSeed, first, length, ReadThreads(parsed.GetValue(threads)));
    }

    private Shard? ReadShard(ParseResult parsed, string? path)
    {
        if (parsed.GetValue(shard) is not { } text)
            return null;
        if (parsed.GetValue(seed) is null)
            throw new UsageException("--shard needs --seed: the parts join up only if all have the same seed");
        if (parsed.GetValue(plot) is not null)
            throw new UsageException("--plot does not go with --shard: every part would write the same picture file");

        Shard part = ShardOption.Parse(text);
        return path is null && ShardOption.IsAuto(text)
            ? throw new UsageException("--shard auto needs -o FILE: a launcher mixes up the output of its processes")
            : part;
    }

    private OutputFormat ChooseFormat(string? name, string? path)
    {
        if (path is "")
            throw new UsageException("-o needs a file name");

        OutputFormat chosen = name is null ? OutputFormat.ImpliedBy(path) : OutputFormat.Named(name);
        if (chosen.IsBinary && path is null && streams.OutputIsTerminal)
            throw new UsageException($"--format {chosen} is binary; use -o FILE or a pipe, not the terminal");

        if (OutputFormat.WithExtensionOf(path) is { } suggested && suggested != chosen)
            Report.Notice(streams.Error, $"writing {chosen} as --format asks, though '{path}' suggests {suggested}");

        return chosen;
    }
}
