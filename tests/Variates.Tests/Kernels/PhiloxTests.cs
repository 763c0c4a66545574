using Variates.Numerics;
using Variates.Streams;
using Variates.Tests.Harness;

namespace Variates.Tests.Kernels;

[Trait("Category", "Bits")]
public unsafe class PhiloxTests
{
    public static TheoryData<string> KnownAnswers =>
        [.. DataTable.Rows("philox-known-answers.csv").Select(cells => string.Join(' ', cells))];

    [Theory]
    [MemberData(nameof(KnownAnswers))]
    public void EveryWidthGivesTheKnownAnswer(string row)
    {
        uint[] parts = [.. row.Split(' ').Select(part => Convert.ToUInt32(part, 16))];
        ulong Word(int i) => parts[i] | ((ulong)parts[i + 1] << 32);
        (ulong, ulong) expected = (Word(6), Word(8));

        Assert.Equal(expected, Philox.Block(Word(4), Word(0), parts[2], parts[3]));
        var kernel = new TailKernel(Word(4), Word(0), parts[2], parts[3]);
        EveryWidth.Run(
            kernel, () => Assert.All(kernel.First.Zip(kernel.Second), output => Assert.Equal(expected, output)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    [InlineData((1UL << 32) - 21)]
    [InlineData((1UL << 33) - 20)]
    [InlineData(ulong.MaxValue - 30)]
    public void VectorHeadWordsMatchTheScalarOnes(ulong start)
    {
        var kernel = new HeadKernel(start);
        ulong[] expected = [.. kernel.Words.Select((_, i) => Philox.Head(HeadKernel.Key, start + (ulong)i, 5))];
        EveryWidth.Run(kernel, () => Assert.Equal(expected, kernel.Words));
    }

    private sealed class TailKernel(ulong key, ulong index, uint block, uint component) : IKernel
    {
        public ulong[] First { get; } = new ulong[32];

        public ulong[] Second { get; } = new ulong[32];

        public void Run<T>()
            where T : struct, ILanes<T>
        {
            Array.Clear(First);
            fixed (ulong* positions = Enumerable.Repeat(index, First.Length).ToArray(), first = First, second = Second)
                PhiloxKernels.Tails<T>(key, positions, block, component, first, second, First.Length);
        }
    }

    private sealed class HeadKernel(ulong start) : IKernel
    {
        public const ulong Key = 0xFEDC_BA98_F654_3210;

        public ulong[] Words { get; } = new ulong[104];

        public void Run<T>()
            where T : struct, ILanes<T>
        {
            fixed (ulong* buffer = new ulong[Words.Length + PhiloxKernels.Slack])
            {
                new Span<ulong>(PhiloxKernels.Heads<T>(Key, start, 5, buffer, Words.Length), Words.Length)
                    .CopyTo(Words);
            }
        }
    }
}
