using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Perfolizer.Mathematics.OutlierDetection;

namespace Variates.Benchmarks;

/// <summary>Runs the benchmark classes under BenchmarkDotNet.</summary>
internal static class Suite
{
    public static int Run(string[] args)
    {
        // In process, so that a DOTNET_Enable… setting holds for both rivals and a table takes about a minute.
        // Many short iterations, so that some escape the noise of a shared machine.
        Job job = Job.Default
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(20))
            .WithWarmupCount(15)
            .WithIterationCount(80)
            .WithOutlierMode(OutlierMode.DontRemove)
            .WithUnrollFactor(1)
            .WithMinInvokeCount(1)
            .WithGcForce(false)
            .WithEvaluateOverhead(false);
        IConfig config = DefaultConfig.Instance
            .AddJob(job)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddColumn(StatisticColumn.Min, StatisticColumn.Median, new SpeedUpColumn())
            .HideColumns(Column.Ratio, Column.RatioSD, Column.AllocRatio, Column.Error, Column.Mean, Column.StdDev);
        BenchmarkSwitcher.FromAssembly(typeof(Workload).Assembly).Run(args, config);
        return 0;
    }
}
