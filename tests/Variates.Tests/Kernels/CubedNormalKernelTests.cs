using Variates.Sampling;
using Variates.Streams;

namespace Variates.Tests.Kernels;

[Trait("Category", "Bits")]
public unsafe class CubedNormalKernelTests
{
    // Enough blocks to meet the normal's tail, which one attempt in 19 000 reaches, in retries too.
    private const int Blocks = 400;

    [Theory]
    [InlineData(1)]
    [InlineData(2.5)]
    [InlineData(1e16)]
    [InlineData(double.MaxValue)]
    public void EveryWidthMatchesTheScalarDefinition(double shape)
    {
        var definition = new GammaKernel(shape);
        double[] values = new double[Bulk.BlockLength];
        var first = new Slot(new RandomStream(1), 1);
        fixed (double* destination = values)
        {
            for (int block = 0; block < Blocks; block++, first += values.Length)
            {
                double[] expected = [.. values.Select((_, i) => definition.DrawUnboosted(first + i, 2))];
                EveryWidth.Run(new CubedNormalKernel(first, 2, shape - 1.0 / 3, null, destination, values.Length), () =>
                {
                    Assert.True(expected.SequenceEqual(values));
                    Array.Clear(values);
                });
            }
        }
    }
}
