using Parquet;
using Variates.Cli.Files;

namespace Variates.Tests.Cli;

public class ScaleOutTests
{
    [Theory]
    [InlineData("gamma --shape 0.5 -n 300001 --format raw")]
    [InlineData("poisson --mean 40 -n 50001 --format csv")]
    [InlineData("dirichlet --alpha 1,2,3 -n 20001 --log")]
    public void ThreadsChangeNoByte(string job) =>
        Assert.Single(((int[])[1, 2, 7]).Select(threads => Convert.ToBase64String(
            ToolRun.Of($"sample {job} --seed 1 --threads {threads}").Succeeded().Output)).Distinct());

    [Theory]
    [InlineData(1000)]
    [InlineData(5)]
    public void ShardsSortInOrderAndJoinToTheSingleRun(int count)
    {
        using var folder = new ScratchFolder();
        string job = $"sample gamma --shape 2 -n {count} --seed 1 --start 1e15";
        for (int k = 11; k >= 0; k--)
            ToolRun.Of($"{job} --shard {k}/12 -o", folder["out.raw"]).Succeeded();

        Assert.Contains("out.part-00011-of-00012.raw", folder.Names);
        Assert.Equal(
            ToolRun.Of($"{job} --format raw").Output,
            folder.Names.Order(StringComparer.Ordinal).SelectMany(name => File.ReadAllBytes(folder[name])));
    }

    [Theory]
    [InlineData("--shard 0/2", "--shard needs --seed")]
    [InlineData("--seed 1 --shard 2/2", "K from 0 to N - 1")]
    [InlineData("--seed 1 --shard 1", "K from 0 to N - 1")]
    [InlineData("--seed 1 --shard -1/2", "K from 0 to N - 1")]
    [InlineData("--seed 1 --shard 0/2 --plot a.svg", "--plot does not go with --shard")]
    [InlineData("--threads 0", "--threads must be")]
    public void BadOptionsGetOneLine(string options, string cause) =>
        ToolRun.Of($"sample uniform -n 9 {options}").Failed(2, cause);

    [Fact]
    public async Task ParquetHasBoundedGroupsAndSaysHowItWasMade()
    {
        const int Rows = ParquetTable<double>.GroupValues + 5;
        ToolRun run = ToolRun.Of(
            $"sample gamma --shape 2.5 --rate 3 --method GD -n {2 * Rows} --seed 7 --shard 1/2 --format parquet")
            .Succeeded();
        await using ParquetReader reader = await Open(run);
        double[] expected = new double[Rows];
        Gamma.FromRate(2.5, 3, method: GammaMethod.AhrensDieterGD)
            .Fill(new RandomStream(7) { Position = Rows }, expected);

        Assert.Equal(2, reader.RowGroupCount);
        double[] firstGroup = await Column<double>(reader, 0, 0);
        Assert.Equal(expected[..^5].AsSpan(), firstGroup.AsSpan());
        Assert.Equal(expected[^5..], await Column<double>(reader, 1, 0));
        Assert.Equal(
            ["gamma", """{"shape":2.5,"rate":3}""", "ahrens-dieter-gd", "7", $"{Rows}"],
            "law parameters method seed start".Split(' ').Select(key => reader.CustomMetadata[$"variates.{key}"]));
        Assert.Matches(@"^\d+\.\d+\.\d+", reader.CustomMetadata["variates.version"]);
    }

    [Fact]
    public async Task ParquetHoldsVectorsCountsAndNothing()
    {
        float[] parts = new float[6];
        new Dirichlet([1, 2]).Fill(new RandomStream(1), parts);
        await using ParquetReader vectors =
            await Open(ToolRun.Of("sample dirichlet --alpha 1,2 -n 3 --seed 1 --precision single --format parquet"));
        Assert.Equal([parts[1], parts[3], parts[5]], await Column<float>(vectors, 0, 1));

        await using ParquetReader counts =
            await Open(ToolRun.Of("sample poisson --mean 1e17 -n 1 --seed 1 --format parquet"));
        Assert.Equal([new Poisson(1e17).Sample(new RandomStream(1))], await Column<long>(counts, 0, 0));

        await using ParquetReader empty = await Open(ToolRun.Of("sample uniform -n 0 --seed 1 --format parquet"));
        Assert.Equal(0, empty.RowGroupCount);
    }

    private static Task<ParquetReader> Open(ToolRun run) =>
        ParquetReader.CreateAsync(new MemoryStream(run.Succeeded().Output));

    private static async Task<T[]> Column<T>(ParquetReader reader, int group, int column)
        where T : struct
    {
        using ParquetRowGroupReader rows = reader.OpenRowGroupReader(group);
        var values = new T[rows.RowCount];
        await rows.ReadAsync<T>(reader.Schema.DataFields[column], values.AsMemory());
        return values;
    }
}
