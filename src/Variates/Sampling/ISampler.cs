namespace Variates;

/// <summary>Draws variates of one law. Implementations are immutable and safe to share between threads.</summary>
/// <typeparam name="T">The type of a variate.</typeparam>
public interface ISampler<T>
{
    /// <summary>Draws one variate.</summary>
    /// <param name="random">The source of randomness. A <see cref="RandomStream"/> advances by one position.</param>
    /// <returns>The variate.</returns>
    T Sample(Random random);

    /// <summary>Fills a span with the variates that repeated calls of <see cref="Sample"/> would give.</summary>
    /// <param name="random">The source of randomness. Vector speed needs a <see cref="RandomStream"/>.</param>
    /// <param name="destination">The span to fill.</param>
    void Fill(Random random, Span<T> destination);
}
