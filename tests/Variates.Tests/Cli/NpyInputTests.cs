using System.Runtime.InteropServices;
using System.Text;
using Variates.Cli.Files;
using Variates.Cli.Files.Input;

namespace Variates.Tests.Cli;

public class NpyInputTests
{
    [Theory]
    [InlineData("gamma --shape 2", "")]
    [InlineData("poisson --mean 30", "")]
    [InlineData("dirichlet --alpha 1,2,3", "--column 2")]
    public void EveryFormatThatTheToolWritesReadsBackAlike(string law, string options)
    {
        double[] ReadBack(string format) =>
            InputRun.Of(ToolRun.Of($"sample {law} -n 9000 --seed 1 --format {format}").Output, options).Values;

        double[] values = ReadBack("npy");

        Assert.Equal(9000, values.Length);
        Assert.Equal(values, ReadBack("text"));
        Assert.Equal(values, ReadBack("csv"));
    }

    [Fact]
    public void SinglesAreWidenedAndNaNIsMissing()
    {
        var run = InputRun.Of(Npy(3, null, 0.1f, float.NaN, 2f));

        Assert.Equal([0.1f, 2], run.Values);
        Assert.Equal(1, run.Summary.Skipped);
    }

    [Fact]
    public void FortranOrderIsHonoured() =>
        Assert.Equal([3, 4], InputRun.Of(Edit(Npy(2, 3, 1.0, 2, 3, 4, 5, 6), "False", "True "), "--column 2").Values);

    [Fact]
    public void DamagedAndForeignArraysAreRefused()
    {
        byte[] good = Npy(2, null, 1.0, 2);

        InputRun.Refused("truncated", () => InputRun.Of(good[..^1]));
        InputRun.Refused("inside its header", () => InputRun.Of(good[..20]));
        InputRun.Refused("goes on after", () => InputRun.Of([.. good, 0]));
        InputRun.Refused("the type '>f8'", () => InputRun.Of(Edit(good, "<f8", ">f8")));
        InputRun.Refused("one or two dimensions", () => InputRun.Of(Edit(good, "(2,), }  ", "(1,1,2),}")));
        InputRun.Refused("--column from 1 to 2", () => InputRun.Of(Npy(1, 2, 1.0, 2)));
        InputRun.Refused("row 2: the value is infinite", () => InputRun.Of(Npy(2, null, 1, double.PositiveInfinity)));
    }

    [Fact]
    public void TooManyValuesAreRefusedFromTheHeader() =>
        InputRun.Refused("more than 50", () => InputRun.Of(Npy<double>(DataColumn.MaxCount + 1, null)));

    private static byte[] Npy<T>(ulong rows, int? parts, params T[] values)
        where T : unmanaged => [.. NpyHeader.Create<T>(rows, parts), .. MemoryMarshal.AsBytes(values.AsSpan())];

    private static byte[] Edit(byte[] file, string old, string replacement) =>
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(file).Replace(old, replacement));
}
