using Variates.Tests.Harness;

namespace Variates.Tests.Functions;

public class DirichletFunctionTests
{
    [Fact]
    public void TheLogDensityMatchesTheTable()
    {
        double worst = DataTable.Rows("dirichlet.csv").Select(row =>
        {
            double expected = DataTable.Number(row[2]), actual = new Dirichlet(Numbers(row[0])).LogPdf(Numbers(row[1]));
            return Math.Abs(actual - expected) / Math.Max(1, Math.Abs(expected));
        }).Aggregate(Math.Max);
        TestContext.Current.TestOutputHelper.WriteLine($"dirichlet log pdf: {worst:G2}");
        Assert.True(worst <= FunctionTable.Tolerance, $"{worst}");

        static double[] Numbers(string cell) => [.. cell.Split(' ').Select(DataTable.Number)];
    }
}
