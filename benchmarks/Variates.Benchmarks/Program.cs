using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Variates.Benchmarks;

// In process, so that a DOTNET_Enable… setting holds for both rivals and a table takes about a minute.
Job job = Job.Default
    .WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(100))
    .WithWarmupCount(4)
    .WithIterationCount(10)
    .WithEvaluateOverhead(false);
IConfig config = DefaultConfig.Instance
    .AddJob(job)
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddColumn(StatisticColumn.Median, new SpeedUpColumn())
    .HideColumns(Column.Ratio, Column.RatioSD, Column.AllocRatio, Column.Error);
BenchmarkSwitcher.FromAssembly(typeof(Workload).Assembly).Run(args, config);
