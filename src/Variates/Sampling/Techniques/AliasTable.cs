namespace Variates.Sampling;

/// <summary>
/// Picks an index by weight (Walker 1977, doi:10.1145/355744.355749; the linear set-up is from Vose 1991). Each of n
/// equally likely columns keeps a share for its own index and gives the rest to one other, its alias.
/// </summary>
internal sealed class AliasTable
{
    private readonly double[] _shares;
    private readonly int[] _aliases;

    /// <summary>The weights must be finite and not negative.</summary>
    public AliasTable(ReadOnlySpan<double> weights)
    {
        _shares = ScaleToMeanOne(weights);
        _aliases = [.. Enumerable.Range(0, weights.Length)];
        Stack<int> light = [], heavy = [];
        for (int i = 0; i < _shares.Length; i++)
            (_shares[i] < 1 ? light : heavy).Push(i);

        // The columns left over are full but for rounding, and remain their own aliases.
        while (light.TryPop(out int column) && heavy.TryPop(out int donor))
        {
            _aliases[column] = donor;
            _shares[donor] = _shares[donor] + _shares[column] - 1;
            (_shares[donor] < 1 ? light : heavy).Push(donor);
        }
    }

    public int Pick(RandomStream random)
    {
        int column = random.Next(_shares.Length);
        return UniformKernel.FromWord(random.NextUInt64()) < _shares[column] ? column : _aliases[column];
    }

    private static double[] ScaleToMeanOne(ReadOnlySpan<double> weights)
    {
        double largest = 0, total = 0;
        foreach (double weight in weights)
            largest = Math.Max(largest, weight);
        if (largest == 0)
            throw new ArgumentException("weights must not all be zero.", nameof(weights));

        // Dividing by the largest first keeps the total from overflowing.
        foreach (double weight in weights)
            total += weight / largest;
        var shares = new double[weights.Length];
        for (int i = 0; i < shares.Length; i++)
            shares[i] = weights[i] / largest * shares.Length / total;
        return shares;
    }
}
