using System.Globalization;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace Variates.Benchmarks;

/// <summary>
/// The baseline's best time over this row's. The built-in ratio has too few digits for a speed-up of 18.
/// </summary>
internal sealed class SpeedUpColumn : IColumn
{
    public string Id => nameof(SpeedUpColumn);

    public string ColumnName => "Speed-up";

    public string Legend => "The baseline's best time divided by this row's";

    public bool AlwaysShow => true;

    public ColumnCategory Category => ColumnCategory.Baseline;

    public int PriorityInCategory => 0;

    public bool IsNumeric => true;

    public UnitType UnitType => UnitType.Dimensionless;

    public string GetValue(Summary summary, BenchmarkCase benchmarkCase)
    {
        BenchmarkCase? baseline = summary.GetBaseline(summary.GetLogicalGroupKey(benchmarkCase));
        double? theirs = baseline is null ? null : summary[baseline]?.ResultStatistics?.Min;
        return (theirs / summary[benchmarkCase]?.ResultStatistics?.Min)?.ToString("F2", CultureInfo.InvariantCulture)
            ?? "-";
    }

    public string GetValue(Summary summary, BenchmarkCase benchmarkCase, SummaryStyle style) =>
        GetValue(summary, benchmarkCase);

    public bool IsAvailable(Summary summary) => true;

    public bool IsDefault(Summary summary, BenchmarkCase benchmarkCase) => false;
}
