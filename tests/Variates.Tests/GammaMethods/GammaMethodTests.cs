using Variates.Sampling;
using Variates.Streams;
using Variates.Tests.Cli;
using Variates.Tests.Harness;
using Variates.Tests.Reference;

namespace Variates.Tests.GammaMethods;

public class GammaMethodTests
{
    [Fact]
    public void TheTableFollowsTheEnumeration() =>
        Assert.Equal(Enum.GetValues<GammaMethod>(), GammaMethodInfo.All.Select(info => info.Method));

    [Theory]
    [InlineData(GammaMethod.Cheng, 0.5, "[1, 1e6]")]
    [InlineData(GammaMethod.Cheng, 2e6, "[1, 1e6]")]
    [InlineData(GammaMethod.AhrensDieterGO, 2.5, "[2.5328, 1e12]")]
    [InlineData(GammaMethod.MarsagliaSqueeze, 1.0 / 3, "(1/3, 1e6]")]
    [InlineData(GammaMethod.Erlang, 2.5, "whole numbers")]
    [InlineData(GammaMethod.Fishman, 1e9, "[1, 1000]")]
    [InlineData(GammaMethod.LiuMartinSyring, 0.9999999, "(0, 0.999]")]
    [InlineData(GammaMethod.Johnk, 1, "(0, 1)")]
    public void AShapeOutOfRangeIsRefusedWithTheRangeAndAnotherMethod(GammaMethod method, double shape, string range)
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>(nameof(shape), () => new Gamma(shape, method: method));
        Assert.Contains(range, error.Message);
        Assert.Contains(nameof(GammaMethod.MarsagliaTsang), error.Message);
    }

    [Fact]
    public void AnUndefinedMethodIsRefused() =>
        Assert.Throws<ArgumentOutOfRangeException>("method", () => new Gamma(1, method: (GammaMethod)(-1)));

    [Theory]
    [ClassData(typeof(EveryMethod))]
    public void LogDrawsAreTheLogarithmsOfPlainDraws(GammaMethod method)
    {
        foreach (double shape in new[] { 0.4, 4 }.Where(GammaMethodInfo.Of(method).Supports))
        {
            var gamma = new Gamma(shape, 3, method: method);
            double[] plain = new double[500], logs = new double[500];
            gamma.Fill(new RandomStream(1), plain);
            gamma.FillLog(new RandomStream(1), logs);
            Assert.All(plain.Zip(logs), pair => Assert.Equal(Math.Log(pair.First), pair.Second, 1e-13));
        }
    }

    [Fact]
    public void TheScaleAppliesBeforeRoundingAndTheLeastShapeGivesZeros()
    {
        double[] values = new double[50_000];
        foreach (GammaMethodInfo info in GammaMethodInfo.All.Where(info => info.Supports(0.001)))
        {
            new Gamma(0.001, 1e300, method: info.Method).Fill(Seeds.Stream(info.Abbreviation), values);
            Check.Share(info.Abbreviation, values.Count(x => x == 0), values.Length, 0.23804).AssertPassed();
            new Gamma(double.Epsilon, method: info.Method).Fill(new RandomStream(1), values);
            Assert.True(values.All(x => x == 0));
        }
    }

    // Without its correction the generator puts 0.0928 in this interval instead of 0.0922: 9 standard errors here.
    [Fact]
    public void KindermanRamageHasNoExcessAboutZero()
    {
        const int Draws = 20_000_000;
        var first = new Slot(Seeds.Stream("Kinderman-Ramage"), 0);
        int near = 0;
        for (int i = 0; i < Draws; i++)
        {
            var words = new WideWords(first + i);
            near += Math.Abs(KindermanRamage.Draw(ref words)) < 0.1158 ? 1 : 0;
        }

        Check.Share("near zero", near, Draws, 2 * ReferenceLaws.NormalCdf(0.1158) - 1).AssertPassed();
    }

    [Theory]
    [ClassData(typeof(EveryMethod))]
    public void TheToolTakesEitherNameInAnyCase(GammaMethod method)
    {
        GammaMethodInfo info = GammaMethodInfo.Of(method);
        string shape = info.Supports(3) ? "3" : "0.5";
        double expected = new Gamma(DataTable.Number(shape), method: method).Sample(new RandomStream(1));
        foreach (string name in (string[])[info.Abbreviation.ToLowerInvariant(), method.ToString().ToUpperInvariant()])
        {
            ToolRun run = ToolRun.Of($"sample gamma --shape {shape} -n 1 --seed 1 --method {name}").Succeeded();
            Assert.Equal(expected, DataTable.Number(run.Lines.Single()));
        }
    }

    [Theory]
    [InlineData("--shape 1 --method Greenwood", "unknown method 'Greenwood'; choose from")]
    [InlineData("--shape 2 --method RGS", "--shape must be in (0, 1] for method RGS, but is 2;")]
    public void TheToolExplainsAWrongMethod(string options, string cause) =>
        ToolRun.Of($"sample gamma -n 1 {options}").Failed(2, cause);
}

internal sealed class EveryMethod() : TheoryData<GammaMethod>(Enum.GetValues<GammaMethod>());
