using System.CommandLine;
using Variates.Cli.Files.Input;
using Variates.Cli.Laws;
using static System.FormattableString;

namespace Variates.Cli.Commands;

/// <summary><c>variates test LAW FILE</c>: the tests of fit, against a law that is given or else fitted.</summary>
internal sealed class TestCommand(StandardStreams streams)
{
    // Above this many values the default is the fewest replicates that still resolve a p-value of 0.005.
    private const int LargeSample = 100_000;
    private const int ReplicatesWhenLarge = 199;

    // To draw, fit, sort and test one value, on one core of a current desktop processor.
    private const double SecondsPerValue = 4e-7;
    private const double SecondsWorthAnnouncing = 5;

    private readonly DataOptions data = new(streams);
    private readonly Option<bool> json = new("--json") { Description = "Print JSON", Recursive = true };
    private readonly Option<string> seed = new("--seed")
    {
        Description = "64-bit seed of the bootstrap (default: picked, and reported)",
        HelpName = "S",
        Recursive = true,
    };

    private readonly Option<string> replicates = new("--replicates")
    {
        Description = "Samples of the bootstrap (default 999, or 199 above 100,000 values)",
        HelpName = "R",
        Recursive = true,
    };

    public static Command Create(StandardStreams streams)
    {
        var test = new TestCommand(streams);
        var command = new Command("test", "Test whether data come from a law; with no parameters, from the fitted law.")
        {
            test.seed, test.replicates, test.json,
        };
        LawCommand.AddAll(command, LawTable.All, test.Run, Refusal);
        foreach (Command law in command.Subcommands)
        {
            if (Fitter.For(law.Name) is not null)
            {
                foreach (Option option in law.Options)
                    option.Description = option.Description?.Replace("(required)", "(give no parameters to fit them)");
            }

            test.data.AddTo(law);
        }

        return command;
    }

    /// <summary>What to tell the user before a bootstrap that will take a while, or null.</summary>
    public static string? Announcement(int count, BootstrapOptions options)
    {
        double seconds = SecondsPerValue * count * options.Replicates / options.MaxDegreeOfParallelism;
        return seconds < SecondsWorthAnnouncing
            ? null
            : $"fitting {options.Replicates} samples of {count} values will take roughly "
                + $"{ProgressBar.Duration(seconds)}; --replicates sets how many";
    }

    private static string? Refusal(Law law) => law.Kind == LawKind.Continuous
        ? null
        : $"test needs a continuous law of one variable with a cdf; {law.Name} is not one";

    private static ReadOnlyMemory<double> Varied(ReadOnlyMemory<double> values) => values.Span switch
    {
        [] or [_] => throw new UsageException($"a test needs 2 or more values, but the data have {values.Length}"),
        [var first, .. var rest] when !rest.ContainsAnyExcept(first) => throw new UsageException(
            Invariant($"all {values.Length} values are {first}; data from a continuous law vary")),
        _ => values,
    };

    // With the defaults shown, nobody takes a parameter that was left out for one that was fitted.
    private static IEnumerable<LawParameter> InEffect(Law law, LawArguments arguments) =>
        law.Parameters.Where(each => arguments.Has(each) || (each.Default is not null && each != LawParameters.Split
            && !law.Parameters.Any(other => other.InsteadOf == each && arguments.Has(other))));

    private static int ParseReplicates(string text) =>
        NumberText.TryParseInteger(text) is long count and >= 1 and <= 1_000_000_000
            ? (int)count
            : throw new UsageException($"--replicates must be a whole number from 1 to 1e9, but is '{text}'");

    private void Run(ParseResult parsed, Law law, LawArguments arguments)
    {
        ulong? givenSeed = parsed.GetValue(seed) is { } text ? NumberText.ParseSeed(seed.Name, text) : null;
        int? givenReplicates = parsed.GetValue(replicates) is { } count ? ParseReplicates(count) : null;

        TestReport report = !law.Parameters.Any(arguments.Has) && Fitter.For(law.Name) is { } fitter
            ? TestFitted(fitter, data.Read(parsed, fitter.Support), givenSeed, givenReplicates)
            : TestKnown(parsed, law, arguments);
        if (report.Seed is null && (givenSeed is not null || givenReplicates is not null))
            Report.Notice(streams.Error, "--seed and --replicates have no effect: a known law needs no bootstrap");

        if (parsed.GetValue(json))
            report.PrintJson(parsed.InvocationConfiguration.Output);
        else
            report.PrintText(parsed.InvocationConfiguration.Output);
    }

    private TestReport TestKnown(ParseResult parsed, Law law, LawArguments arguments)
    {
        if (Fitter.For(law.Name) is not null
            && law.Parameters.FirstOrDefault(each => each.Required && !arguments.Has(each)) is { } missing)
        {
            throw new UsageException($"{law.Name} needs {missing.Option}, or no parameters at all to fit them");
        }

        var known = (IContinuousDistribution)law.Create(arguments);
        var support = new Support(
            Invariant($"from {known.Minimum} to {known.Maximum} for this {law.Name} law"),
            x => x >= known.Minimum && x <= known.Maximum);
        DataColumn column = data.Read(parsed, support);
        ReadOnlySpan<double> values = Varied(column.Values).Span;
        if (values.Count(known.Minimum) + values.Count(known.Maximum) is > 0 and var atEnds)
            Report.Notice(streams.Error, $"values at an end of the support ({atEnds}) make anderson-darling infinite");

        var parameters = InEffect(law, arguments).Select(each => (each.Name, arguments.Real(each)));
        return new(law.Name, column.Summary, [.. parameters], Seed: null, GoodnessOfFit.TestAll(values, known));
    }

    private TestReport TestFitted(Fitter fitter, DataColumn column, ulong? givenSeed, int? givenReplicates)
    {
        ReadOnlyMemory<double> values = Varied(column.Values);
        Fitted fitted = UsageException.FromLibrary(() => fitter.Fit(values.Span, FitMethod.Likelihood));
        ulong chosenSeed = givenSeed ?? new RandomStream().Seed;
        if (givenSeed is null)
            Report.Notice(streams.Error, $"using --seed {chosenSeed}");

        var results = UsageException.FromLibrary(() => Bootstrap(fitter, values.Span, chosenSeed, givenReplicates));
        if (results[0] is { UnfittableReplicates: > 0 and var lost, Replicates: var kept })
        {
            Report.Notice(
                streams.Error,
                $"{lost} of {lost + kept} samples of the fitted law could not be fitted in turn, as when draws round "
                + $"to an end of the support; the p-values rest on the other {kept}");
        }

        var parameters = fitted.Parameters.Select(each => (each.Name, each.Value));
        return new(fitter.Law.Name, column.Summary, [.. parameters], chosenSeed, results);
    }

    private IReadOnlyList<GoodnessOfFitResult> Bootstrap(
        Fitter fitter, ReadOnlySpan<double> values, ulong chosenSeed, int? count)
    {
        using var progress = new ProgressBar(streams, "bootstrap");
        int usual = values.Length > LargeSample ? ReplicatesWhenLarge : new BootstrapOptions().Replicates;
        var options = new BootstrapOptions { Replicates = count ?? usual, Progress = progress };
        if (Announcement(values.Length, options) is { } announcement)
            Report.Notice(streams.Error, announcement);

        return GoodnessOfFit.Bootstrap(
            values, sample => fitter.Fit(sample, FitMethod.Likelihood).Distribution, chosenSeed, options);
    }
}
