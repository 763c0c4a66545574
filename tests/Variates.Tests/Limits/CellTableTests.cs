using Variates.Sampling;
using Variates.Streams;
using Variates.Tests.Cases;
using Variates.Tests.Harness;
using Variates.Tests.Kernels;

namespace Variates.Tests.Limits;

public class CellTableTests
{
    private static readonly Dictionary<string, CellTable> Tables = new()
    {
        ["kolmogorov"] = Kolmogorov.Table,
        ["kuiper"] = Kuiper.Table,
        ["cramer-von-mises"] = CramerVonMises.Table,
        ["anderson-darling"] = AndersonDarling.Table,
    };

    public static TheoryData<string> Names => [.. Tables.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void TheDensityLiesBetweenSqueezeAndHat(string name)
    {
        (CellTable table, ContinuousDistribution law) = (Tables[name], LimitLawCases.Laws[name]);
        Assert.Equal(0, table.Cell(0).Left);
        Assert.InRange(table.TailCell, 4080, CellTable.Cells - 1);
        for (int i = 0; i < table.TailCell; i++)
        {
            (double left, double right, double squeeze) = table.Cell(i);
            double hat = CellTable.Area / (right - left);
            for (int j = 0; j <= 4; j++)
                Assert.InRange(law.Pdf(left + (right - left) * j / 4), squeeze * hat, hat);
        }

        for (int i = table.TailCell; i < CellTable.Cells; i++)
            Assert.Equal(0, table.Cell(i).Squeeze);
        Assert.InRange(Enumerable.Range(0, CellTable.Cells).Average(i => table.Cell(i).Squeeze), 0.99, 1);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void TheTailLiesUnderItsHat(string name)
    {
        (CellTable table, ContinuousDistribution law) = (Tables[name], LimitLawCases.Laws[name]);
        for (double excess = 1e-9; excess < 1e4; excess *= 1.05)
        {
            double logHat = Math.Log(CellTable.Area * table.TailRate) - excess;
            Assert.True(law.LogPdf(table.TailStart + excess / table.TailRate) <= logHat, $"excess = {excess}");
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void TheOutermostCellsGetTheirShare(string name)
    {
        (CellTable table, ContinuousDistribution law) = (Tables[name], LimitLawCases.Laws[name]);
        double first = table.Cell(0).Right, last = table.TailStart;
        double[] values = new double[4_000_000];
        law.Fill(Seeds.Stream($"outermost cells of {name}"), values);
        Check.Share("first", values.Count(x => x < first), values.Length, law.Cdf(first)).AssertPassed();
        Check.Share("tail", values.Count(x => x > last), values.Length, law.Survival(last)).AssertPassed();
    }

    [Fact]
    [Trait("Category", "Bits")]
    public unsafe void EveryWidthGivesTheScalarBits()
    {
        var first = new Slot(Seeds.Stream("cell table widths"), 12345);
        double[] values = new double[Bulk.BlockLength];
        double[] expected = [.. Enumerable.Range(0, values.Length).Select(i => Kolmogorov.Table.Draw(first + i))];
        fixed (double* destination = values)
        {
            EveryWidth.Run(new CellTable.Kernel(Kolmogorov.Table, first, destination, values.Length), () =>
            {
                Assert.Equal(expected, values);
                Array.Clear(values);
            });
        }
    }
}
