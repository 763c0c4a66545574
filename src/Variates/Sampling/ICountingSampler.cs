namespace Variates;

/// <summary>A sampler whose trials can be counted.</summary>
public interface ICountingSampler
{
    /// <summary>Draws the variate that a plain draw would, and adds the work it took to a counter.</summary>
    /// <param name="random">The source of randomness. A <see cref="RandomStream"/> advances by one position.</param>
    /// <param name="counter">The totals to add to.</param>
    /// <returns>The variate.</returns>
    double Sample(Random random, DrawCounter counter);
}
