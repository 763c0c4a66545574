using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using Variates.Cli.Charts;
using Variates.Cli.Files.Input;
using Variates.Cli.Laws;

namespace Variates.Cli.Commands;

/// <summary><c>variates fit LAW FILE</c>: estimates a law's parameters from a column of data.</summary>
internal sealed class FitCommand(StandardStreams streams)
{
    private readonly DataOptions data = new(streams);
    private readonly Option<string> by =
        new("--by") { HelpName = "likelihood|moments", Description = "How to estimate (default likelihood)" };

    private readonly Option<bool> location =
        new("--fit-location") { Description = "Fit a location too, by moments: the three-parameter gamma" };

    private readonly Option<bool> json = new("--json") { Description = "Print JSON" };
    private readonly Option<string> plot = PlotFile.CreateOption("Also draw the data against the fitted law");

    public static Command Create(StandardStreams streams)
    {
        var fit = new FitCommand(streams);
        var command = new Command("fit", "Fit a law to a column of data.");
        foreach (Fitter fitter in Fitter.All)
        {
            var law = new Command(fitter.Law.Name, fitter.Law.Summary) { fit.by, fit.plot, fit.json };
            if (fitter.Law == Fitter.GammaWithLocation.Law)
                law.Add(fit.location);
            fit.data.AddTo(law);
            law.SetAction(parsed => fit.Run(parsed, parsed.GetValue(fit.location) ? Fitter.GammaWithLocation : fitter));
            command.Add(law);
        }

        return command;
    }

    private static string NameOf(FitMethod method) => method == FitMethod.Moments ? "moments" : "likelihood";

    private static string SampleCommandFor(Law law, Fitted fitted, long count) =>
        $"{Report.ToolName} sample {law.Name} "
        + string.Concat(fitted.Parameters.Select(each => $"--{each.Name} {Report.Text(each.Value)} "))
        + $"-n {count}";

    private static string PlotTitle(Law law, Fitted fitted)
    {
        var parameters = fitted.Parameters.Select(each => $"{each.Name} {ChartText.Number(each.Value, 4)}");
        return $"fitted {law.Name} ({string.Join(", ", parameters)})";
    }

    private static JsonObject ToJson(Law law, FitMethod method, DataSummary summary, Fitted fitted) => new()
    {
        ["law"] = law.Name,
        ["by"] = NameOf(method),
        ["column"] = summary.Name,
        ["n"] = summary.Count,
        ["skipped"] = summary.Skipped,
        ["parameters"] = ByName(fitted, parameter => parameter.Value),
        ["standardErrors"] = ByName(fitted, parameter => parameter.StandardError),
        ["logLikelihood"] = Report.Number(fitted.LogLikelihood),
        ["command"] = SampleCommandFor(law, fitted, summary.Count),
    };

    private static JsonObject ByName(Fitted fitted, Func<FittedParameter, double?> pick) => new(
        fitted.Parameters.Select(parameter =>
            KeyValuePair.Create(parameter.Name, pick(parameter) is { } value ? Report.Number(value) : null)));

    private static void PrintText(TextWriter output, Law law, FitMethod method, DataSummary summary, Fitted fitted)
    {
        output.WriteLine($"{law.Name}, fitted by {NameOf(method)} to {summary.Description}\n");
        Report.Table(output,
        [
            ["parameter", "estimate", "standard error"],
            .. fitted.Parameters.Select(each => (string[])
                [each.Name, Report.Text(each.Value),
                    each.StandardError?.ToString("G4", CultureInfo.InvariantCulture) ?? "-"]),
        ]);
        output.WriteLine($"\nlog-likelihood {Report.Text(fitted.LogLikelihood)}\n");
        output.WriteLine($"To draw from it:\n  {SampleCommandFor(law, fitted, summary.Count)}");
    }

    private void Run(ParseResult parsed, Fitter fitter)
    {
        FitMethod method = ChooseMethod(parsed);
        var plotFile = PlotFile.Named(parsed.GetValue(plot), data.Path(parsed), "the input");
        DataColumn column = data.Read(parsed, fitter.Support);
        Fitted fitted = UsageException.FromLibrary(() => fitter.Fit(column.Values.Span, method));
        plotFile?.Write(() =>
            FitPlot.Svg(column.Values.Span, fitted.Distribution, PlotTitle(fitter.Law, fitted), column.Summary.Name));
        if (double.IsNegativeInfinity(fitted.LogLikelihood))
        {
            Report.Notice(
                streams.Error, "warning: the fitted law cannot give the least value, which is not above its location");
        }

        TextWriter output = parsed.InvocationConfiguration.Output;
        if (parsed.GetValue(json))
            Report.Json(output, ToJson(fitter.Law, method, column.Summary, fitted));
        else
            PrintText(output, fitter.Law, method, column.Summary, fitted);
    }

    private FitMethod ChooseMethod(ParseResult parsed) =>
        (parsed.GetValue(by)?.ToLowerInvariant(), parsed.GetValue(location)) switch
        {
            ("moments", _) or (null, true) => FitMethod.Moments,
            ("likelihood" or null, false) => FitMethod.Likelihood,
            ("likelihood", true) =>
                throw new UsageException("--fit-location goes by moments: the likelihood has no maximum there"),
            _ => throw new UsageException($"--by must be likelihood or moments, but is '{parsed.GetValue(by)}'"),
        };
}
