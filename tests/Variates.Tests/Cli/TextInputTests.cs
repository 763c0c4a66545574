using System.Text;
using Variates.Cli.Files.Input;

namespace Variates.Tests.Cli;

public class TextInputTests
{
    private static readonly double[] Expected = [1.5, -2, 1234.25];

    [Theory]
    [InlineData("1.5\n-2\n1234.25")]
    [InlineData("x\r1.5\r-2\r1234.25\r\r")]
    [InlineData("\r\n x \r\n +1.5\u00A0\r\n\u22122\r\n1.23425E+03\r\n\u001A")]
    [InlineData("# a \"comment\n1.5\n# 7\n-2\n1234.25\n")]
    [InlineData("\"x\"\n\"1.5\"\n \"-2\" \n\"1,234.25\"\n")]
    [InlineData("x\n1.5\n-2\n1,234.25\n")]
    [InlineData("x\n1.5\n-2\n1'234.25\n")]
    [InlineData("k;x\na;1,5\n;\nb;-2\nc;1.234,25\n")]
    [InlineData("k\tx\na b\t1,5\nb\t-2\nc\t1\u202F234,25\n")]
    [InlineData("sep=;\nk;x\na,1;1.5\nb,2;-2\nc,3;1234.25\n")]
    [InlineData("k,x\n\"two\nlines, \"\"3\"\"\",1.5\nb,-2\nc,1234.25\n")]
    [InlineData("k,x\n5\" pipe,1.5\nb,-2\n6\" pipe,1234.25\n")]
    [InlineData("x,\n1.5,\n-2,\n1234.25,\n")]
    [InlineData("\"\",\"x\"\n\"1\",1.5\n\"2\",-2\n\"3\",1234.25\n")]
    [InlineData("#,Time\n1,1.5\n2,-2\n3,1234.25\n", "--column TIME")]
    [InlineData("0.1   1.5\n 0.2 -2\n0.3 1234.25\n", "--column 2")]
    [InlineData("k,2019,2020\na,1,1.5\nb,2,-2\nc,3,1234.25\n", "--column 2020")]
    [InlineData("1.2x\n1.5\n-2\n1234.25\n", "--header yes")]
    [InlineData("Station,42\nk,x\na,1.5\nb,-2\nc,1234.25\n", "--skip 1")]
    [InlineData("1,5\n-2,0\n1234,25\n", "--decimal comma")]
    public void EverySpellingGivesTheSameValues(string text, string options = "")
    {
        var run = InputRun.Of(text, options);

        Assert.Equal(Expected, run.Values);
        Assert.Empty(run.Notes);
    }

    [Theory]
    [InlineData("Rain, 2020\n\nx\n1.5\n-2\n1234.25\n", "1 line of title above the header 'x' on line 3")]
    [InlineData("Rain,2020\nk,m,x\na,a,1.5\nb,b,-2\nc,c,1234.25\n", "1 line of title")]
    [InlineData("about 12\n1.5\n-2\n1234.25\n", "took 'about 12' on line 1 as the column's name")]
    [InlineData("x\n1,5\n-2\n1 234,25\n", "took commas as decimal marks")]
    [InlineData("NA\n1.5\n\n-2\n#N/A\nNaN\n1234.25\n\n", "skipped 4 empty or NA cells")]
    [InlineData("k,x\nz,\na,1.5\nb,-2\nc,1234.25\n", "skipped 1 empty or NA cell")]
    [InlineData("k,x\na,1.5\nb,-2\nc,1234.25\nTotal,1233.75\n", "left out 1 row of totals", "--totals skip")]
    public void WhatIsPassedOverOrGuessedIsReportedInOneLine(string text, string note, string options = "")
    {
        var run = InputRun.Of(text, options);

        Assert.Equal(Expected, run.Values);
        Assert.Matches($@"\Avariates: [^\n]*{note}[^\n]*\n\z", run.Notes);
    }

    [Theory]
    [InlineData("1\n2\n3\n4\n10\n", "line 5, is the sum of the others")]
    [InlineData("0\n1.5\n2.5\n3.5\n", "took the 0 on line 1 as a value")]
    public void ADoubtfulValueIsKeptAndPointedOut(string text, string note)
    {
        var run = InputRun.Of(text);

        Assert.Equal(text.Count('\n'), run.Values.Length);
        Assert.Contains(note, run.Notes);
    }

    [Theory]
    [InlineData("", "no numbers")]
    [InlineData("x\nNA\n", "no numbers, only 1 empty or NA cell")]
    [InlineData("1.2x\n2\n3\n", "line 1: '1.2x' is not a number")]
    [InlineData("about 2.5\n2\n3\n", "line 1: 'about 2.5' is not a number")]
    [InlineData("Time, s\n1,5\n2,5\n", "line 2: '1,5' is ambiguous", "--column 1")]
    [InlineData("x\n12O\n2\n3\n", "line 2: '12O' is not a number")]
    [InlineData("day,x\n2024-01-01,oops\n2024-01-02,3\n", "line 2: 'oops' is not a number")]
    [InlineData("k,x\n# note\n\"a\nb\",1\n\nc,oops\n", "line 6: 'oops' is not a number")]
    [InlineData("1\n-inf\n", "line 2: the value is infinite")]
    [InlineData("1\n1e999\n", "line 2: the value is infinite")]
    [InlineData("x\n999\n1,234\n", "line 3: '1,234' is ambiguous")]
    [InlineData("k;x\na;1.234\nb;12\n", "--decimal point or --decimal comma")]
    [InlineData("1,5\n2,7\n", "--delimiter comma")]
    [InlineData("k;x\na;1.5\nb;2,5\n", "line 3: '2,5' is not a number with a decimal point, which line 2 has")]
    [InlineData("a,b,c\n1,x,2.5\n", "choose with --column from 1 'a', 3 'c'")]
    [InlineData("a,b\n1,2.5\n", "there is no column 'c'; there are 1 'a', 2 'b'", "--column c")]
    [InlineData("a,a\n1,2.5\n", "several columns have that name", "--column a")]
    [InlineData("id,t\n1,5s\n2,6s\n", "seems to count the rows")]
    [InlineData("k,x\na,1\nb,2,5\nc,3\n", "line 3 has 3 cells")]
    [InlineData("k,x\na,1\n2\nc,3\n", "line 3 has 1 cell")]
    [InlineData("k,x\na,1,5\nb,2,5\n", "line 1 has 2 names", "--column 2")]
    [InlineData("k,x\na,1\n\"b,2\nc,3\n", "line 3: a quote is not closed")]
    [InlineData("k,x\n\"a,1\nb,2\n\"c,3\n", "line 2: a quote is not closed")]
    [InlineData("k,2020\na,1.5\nb,2.5\nc,3.5\n", "--header yes")]
    [InlineData(",0\n0,1\n1,5\n2,3\n", "--header yes", "--column 2")]
    [InlineData("k,x\na,1\nb,2\nTotal,3\n", "line 4: 'Total' looks like a row of totals")]
    [InlineData("PK\u0003\u0004abc", "xlsx")]
    [InlineData("1\n22222\0\n", "line 2 holds binary data")]
    [InlineData("1\n", "--decimal must be point or comma", "--decimal dot")]
    [InlineData("1\n", "--encoding must be", "--encoding runes")]
    [InlineData("1\n", "the delimiter must be", "--delimiter x")]
    public void WhatCannotBeReadForSureIsRefused(string text, string cause, string options = "") =>
        InputRun.Refused(cause, () => InputRun.Of(text, options));

    [Theory]
    [InlineData("1,234\n2,500\n", "--decimal point", 1234, 2500)]
    [InlineData("1,234\n2,500\n", "--decimal comma", 1.234, 2.5)]
    [InlineData("1,234\n2,500\n", "--column 2", 234, 500)]
    [InlineData("1.234\n2.500\n", "", 1.234, 2.5)]
    [InlineData("x\n1 234\n2 500\n", "", 1234, 2500)]
    [InlineData("x;y\n1.234;0,5\n2.500;1\n", "--column x", 1234, 2500)]
    public void AnOptionOrTheRestOfTheFileSettlesAMark(string text, string options, double first, double second) =>
        Assert.Equal([first, second], InputRun.Of(text, options).Values);

    [Theory]
    [InlineData("1.234", "5,5", "line 3001: '5,5' is not a number with a decimal point")]
    [InlineData("12", "1,234", "line 3001: '1,234' is ambiguous")]
    [InlineData("1.5,", "2.5,7", "line 3001: column 2 holds numbers too")]
    [InlineData("a,1", "b,1,5", "line 3001 has 3 cells")]
    public void ALateRowThatBeliesTheFirstOnesIsRefused(string early, string late, string cause) =>
        InputRun.Refused(cause, () => InputRun.Of(string.Join('\n', Enumerable.Repeat(early, 3000).Append(late))));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    [InlineData("ibm850", false, "--encoding ibm850")]
    public void TheEncodingIsFound(string name, bool marked, string options = "")
    {
        Encoding encoding = TextEncodings.Named(name);
        byte[] bytes = encoding.GetBytes((marked ? "\uFEFF" : "") + "Durée;n\r\n1,5;1\r\n-2;2\r\n1234,25;3\r\n");

        var run = InputRun.Of(bytes, $"--column DURÉE {options}");

        Assert.Equal(Expected, run.Values);
        Assert.Equal("Durée", run.Summary.Name);
    }

    [Fact]
    public void ALongFileKeepsItsBitsAndItsLineNumbers()
    {
        var values = new double[40_000];
        new Gamma(0.1).Fill(new RandomStream(1), values);
        string text = string.Concat(values.Select(value => FormattableString.Invariant($"{value}\r\n")));

        Assert.Equal(values, InputRun.Of(text).Values);
        InputRun.Refused(
            "line 40001: the value -1 must be above 0",
            () => InputRun.Of(text + "-1", support: new("above 0", value => value > 0)));
    }

    [Fact]
    public void ALineMayReachTheLimitButNotPassIt()
    {
        string longest = "1\n" + "2".PadLeft(LineReader.MaxLength);

        Assert.Equal([1, 2], InputRun.Of(longest + "\n").Values);
        InputRun.Refused("line 2 is longer than the limit", () => InputRun.Of(longest + " \n"));
    }
}
