using System.Net;
using System.Text;
using Variates.Cli.Charts;

namespace Variates.Cli.Lab.Page;

/// <summary>Renders the report as one page, with no script and nothing to fetch.</summary>
internal static class HtmlPage
{
    private const string Style = """
        body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff;
               max-width: 60rem; margin: 0 auto; padding: 1rem; }
        h1 { line-height: 1.2; } h2 { margin: 2.5rem 0 0; border-bottom: 2px solid #0072B2; }
        h3 { margin: 1.5rem 0 .4rem; }
        a { color: #0061a0; } .note { color: #555; font-size: .9rem; margin: .3rem 0; }
        .claims { list-style: none; padding: 0; margin: 0; }
        .claims li { display: grid; grid-template-columns: 5.6rem minmax(0, 1fr); gap: .6rem;
                     align-items: start; margin: .45rem 0; }
        .verdict { font-size: .8rem; font-weight: 600; text-align: center; border-radius: .3rem; padding: .15rem 0; }
        .holds { background: #d5f0e5; color: #00513b; } .fails { background: #fbdcc8; color: #7a2e00; }
        .partly { background: #fcefc7; color: #5e4500; } .undecided { background: #e6e6e6; color: #333; }
        .scroll { overflow-x: auto; }
        table { border-collapse: collapse; font-size: .9rem; font-variant-numeric: tabular-nums; }
        th, td { padding: .25rem .6rem; text-align: right; border-bottom: 1px solid #ddd; white-space: nowrap; }
        thead th { white-space: normal; vertical-align: bottom; border-bottom: 2px solid #999; }
        tr > :first-child { text-align: left; position: sticky; left: 0; background: #fff; white-space: normal; }
        figure { margin: 0; } figure > div > svg { max-width: 100%; height: auto; } .narrow { display: none; }
        @media (max-width: 40rem) {
          .wide { display: none; } .narrow { display: block; } th, td { padding: .2rem .4rem; }
        }
        """;

    public static string Render(IReadOnlyList<Section> sections, string machine)
    {
        var page = new StringBuilder($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>Five papers on random variates, reproduced</title>
            <style>
            {Style}
            </style>
            </head>
            <body>
            <h1>Five papers on random variates, reproduced</h1>
            <p>Each paper's printed figures stand beside those that <code>variates reproduce</code> has just computed,
            and each verdict follows from the numbers of this run. Timings belong to this machine: {Text(machine)}. They
            are medians of interleaved rounds of scalar draws. A wide table scrolls sideways.</p>
            <h2>Verdicts</h2>

            """);
        foreach ((int number, Section section) in sections.Index())
        {
            page.Append($"<h3><a href=\"#paper-{number}\">{Text(section.Authors)}</a></h3>\n"
                + Claims(section, withEvidence: false));
        }

        foreach ((int number, Section section) in sections.Index())
        {
            page.Append($"<h2 id=\"paper-{number}\">{Text(section.Authors)}</h2>\n" + Note(section.Title)
                + Claims(section, withEvidence: true));
            foreach (Exhibit exhibit in section.Exhibits)
            {
                page.Append($"<h3>{Text(exhibit.Title)}</h3>\n"
                    + (exhibit is Table table ? Html(table) : Html((Chart)exhibit)) + Note(exhibit.Note));
            }
        }

        return page.Append("</body>\n</html>\n").ToString();
    }

    private static string Claims(Section section, bool withEvidence) => "<ul class=\"claims\">\n"
        + string.Concat(section.Claims.Select(claim =>
            $"<li><span class=\"verdict {claim.Verdict.ToString().ToLowerInvariant()}\">{claim.Verdict}</span>"
            + $"<div>{Text(claim.Text)}{(withEvidence ? Note(claim.Evidence) : "")}</div></li>\n"))
        + "</ul>\n";

    private static string Html(Table table) => "<div class=\"scroll\" tabindex=\"0\"><table>\n"
        + $"<thead><tr>{Cells("th", table.Header)}</tr></thead>\n<tbody>\n"
        + string.Concat(table.Rows.Select(row => $"<tr>{Cells("th", row[..1])}{Cells("td", row[1..])}</tr>\n"))
        + "</tbody></table></div>\n";

    // A wide picture scaled down to a phone would have unreadable text, so each chart is drawn for both.
    private static string Html(Chart chart) => $"<figure aria-label=\"{Text(chart.Title)}\">\n"
        + $"<div class=\"wide\">{Svg.Render([CurveChart.Model(chart)], null, 720, 400)}</div>\n"
        + $"<div class=\"narrow\">{Svg.Render([CurveChart.Model(chart)], null, 360, 400)}</div>\n</figure>\n";

    private static string Cells(string tag, string[] cells) =>
        string.Concat(cells.Select(cell => $"<{tag}>{Text(cell)}</{tag}>"));

    private static string Note(string text) => text is "" ? "" : $"<p class=\"note\">{Text(text)}</p>\n";

    private static string Text(string text) => WebUtility.HtmlEncode(text);
}
