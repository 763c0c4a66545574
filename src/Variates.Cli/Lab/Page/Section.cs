namespace Variates.Cli.Lab.Page;

/// <summary>What the report says about one paper. All of it is plain text, which the page escapes.</summary>
/// <param name="Authors">The short name, such as "Best (1983)".</param>
/// <param name="Title">The paper's title.</param>
/// <param name="Claims">Its claims, each judged by the numbers of this run.</param>
/// <param name="Exhibits">The tables and charts behind them.</param>
internal sealed record Section(
    string Authors, string Title, IReadOnlyList<Claim> Claims, IReadOnlyList<Exhibit> Exhibits);

/// <summary>A claim of a paper in one short sentence, and the figures of this run that decide it.</summary>
internal sealed record Claim(string Text, Verdict Verdict, string Evidence)
{
    public Claim(string text, bool holds, string evidence)
        : this(text, holds ? Verdict.Holds : Verdict.Fails, evidence)
    {
    }
}

internal enum Verdict
{
    Holds,
    Partly,
    Fails,

    /// <summary>The difference is within the noise of this run.</summary>
    Undecided,
}

internal abstract record Exhibit(string Title, string Note);

/// <summary>A table whose first column names its rows.</summary>
internal sealed record Table(string Title, string Note, string[] Header, IReadOnlyList<string[]> Rows)
    : Exhibit(Title, Note);

internal sealed record Chart(string Title, string Note, ChartAxis X, ChartAxis Y, IReadOnlyList<Curve> Curves)
    : Exhibit(Title, Note);

/// <summary>Limits that are NaN follow the data.</summary>
internal sealed record ChartAxis(
    string Title, bool Logarithmic = false, double Minimum = double.NaN, double Maximum = double.NaN);

internal sealed record Curve(
    string Name, IReadOnlyList<(double X, double Y)> Points, CurveStyle Style = CurveStyle.Line);

internal enum CurveStyle
{
    Line,
    Dashed,
    Markers,
    LineAndMarkers,
}
