using System.Text.RegularExpressions;

namespace Variates.Tests.Docs;

public class ReadmeTests
{
    [Fact]
    public void TheCodeRuns()
    {
        #region README
        var random = new RandomStream(seed: 42);
        var gamma = new Gamma(shape: 2.5, scale: 3); // or Gamma.FromRate(shape, rate)

        double x = gamma.Sample(random);
        double[] values = new double[1_000_000];
        gamma.Fill(random, values); // what a million calls of Sample would give

        new Gamma(shape: 1e-6).FillLog(random, values); // ln X, finite where X underflows
        random.Position = 1_000_000_000_000; // seeking costs nothing
        #endregion

        Assert.Equal(new Gamma(2.5, 3).Sample(new RandomStream(42)), x);
        Assert.True(Array.TrueForAll(values, double.IsFinite));
        Assert.Contains(values, logarithm => Math.Exp(logarithm) == 0);
    }

    [Fact]
    public void TheCodeThatRunsIsAllThatTheReadmeShows()
    {
        string[] shown = CodeIn("README.md", "^```csharp(.*?)^```");
        string[] run = CodeIn("ReadmeTests.cs", "^ +#region README(.*?)^ +#endregion");

        Assert.Equal(["using Variates;", .. run], shown);
    }

    // The lines of every match, without the spaces that indent and align them.
    private static string[] CodeIn(string resource, string pattern)
    {
        using var reader = new StreamReader(typeof(ReadmeTests).Assembly.GetManifestResourceStream(resource));
        return [.. Regex.Matches(reader.ReadToEnd(), pattern, RegexOptions.Multiline | RegexOptions.Singleline)
            .SelectMany(match => match.Groups[1].Value.Split('\n'))
            .Select(line => Regex.Replace(line.Trim(), " +", " "))
            .Where(line => line.Length > 0)];
    }
}
