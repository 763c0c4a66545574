namespace Variates.Tests.Kernels;

public class ReadAheadTests
{
    [Fact]
    public void ChangesOfLawAndSeeksNeverServeAStaleVariate()
    {
        const int Length = 3000;
        Sampler[] laws = [new Gamma(2.5), new Gamma(2.5, 2), new Normal()];
        double[][] expected = [.. laws.Select(_ => new double[Length])];
        foreach ((Sampler law, double[] values) in laws.Zip(expected))
            law.Fill(new RandomStream(1), values);

        var script = new Random(1);
        var random = new RandomStream(1);
        for (int run = 0; run < 500; run++)
        {
            int main = script.Next(laws.Length), length = script.Next(300);
            if (script.Next(3) == 0 || (int)random.Position + length > Length)
                random.Position = (ulong)script.Next(Length - length);
            for (int i = 0; i < length; i++)
            {
                int law = script.Next(20) == 0 ? script.Next(laws.Length) : main;
                Assert.Equal(expected[law][random.Position], laws[law].Sample(random));
            }
        }
    }
}
