using BenchmarkDotNet.Attributes;
using Variates.Numerics;
using Variates.Streams;

namespace Variates.Benchmarks;

/// <summary>The engine alone, one word for each position: the floor under every other time.</summary>
public class HeadWords : Workload
{
    [Benchmark(OperationsPerInvoke = Count)]
    public void Make() => Simd.Run(new Kernel(Stream.Seed));

    private readonly unsafe struct Kernel(ulong key) : IKernel
    {
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            const int Length = Sampling.Bulk.BlockLength;
            ulong* buffer = stackalloc ulong[Length + PhiloxKernels.Slack];
            for (ulong position = 0; position < Count; position += Length)
                PhiloxKernels.Heads<T>(key, position, 0, buffer, Length);
        }
    }
}
