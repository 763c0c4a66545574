namespace Variates.Tests.Cli;

/// <summary>After an ordinary slip, the message or the report shows what went wrong.</summary>
public class SlipTests
{
    private const string Data = "pending\n1.5\n2.5\n4\n";

    [Theory]
    [InlineData("describe --colum depth -", "unknown option --colum; the options here are --json, --column")]
    [InlineData("describe --json --colum depth -", "unknown option --colum")]
    [InlineData("describe -- --absent", "cannot read '--absent'")]
    [InlineData("describe - --skip 9", "no numbers after --skip 9")]
    [InlineData("fit gamma - --shape 2", "unknown option --shape")]
    [InlineData("fit poisson -", "fit is not available for poisson; choose from gamma")]
    [InlineData("test gamma --shap 2 -", "gamma does not take --shap;")]
    [InlineData("test gamma - --scale 3", "gamma needs --shape, or no parameters at all")]
    [InlineData("sample gamma --shape 2 --n 2", "for the options see variates sample gamma --help")]
    [InlineData("sample gamma 2.5 -n 2", "'2.5'; see variates sample gamma --help")]
    [InlineData("sample gamma --shape 2 --shape 3 -n 2", "--shape is given more than once")]
    [InlineData("compare --shapes 5 --methods GS", "none of these methods serves these shapes")]
    public void TheErrorNamesTheSlip(string line, string cause) => ToolRun.Fed(Data, line).Failed(2, cause);

    [Fact]
    public void AFileInPlaceOfTheLawIsRecognised() =>
        ToolRun.Of("fit", typeof(SlipTests).Assembly.Location).Failed(2, "a law must come before the file");

    [Theory]
    [InlineData("fit gamma -", "gamma, fitted by likelihood to 3 values of column 'pending'")]
    [InlineData("test normal - --mean 2", "3 values of column 'pending' against normal --mean 2 --sd 1")]
    [InlineData("test exponential - --rate 2", "3 values of column 'pending' against exponential --rate 2")]
    [InlineData("test kolmogorov -", "3 values of column 'pending' against kolmogorov")]
    public void TheHeadingShowsWhatWasAssumed(string line, string heading) =>
        Assert.Equal(heading, ToolRun.Fed(Data, line).Succeeded().Lines[0]);

    [Fact]
    public void BootstrapOptionsWithAKnownLawGetANote() =>
        Assert.Contains("have no effect", ToolRun.Fed(Data, "test gamma - --shape 2 --replicates 99").Error);
}
