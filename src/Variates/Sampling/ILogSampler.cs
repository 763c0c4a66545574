namespace Variates;

/// <summary>
/// Draws the logarithms of a positive law's variates, which stay finite where the variates underflow.
/// </summary>
public interface ILogSampler
{
    /// <summary>Draws the logarithm of the variate that a plain draw would give at the same position.</summary>
    /// <param name="random">The source of randomness. A <see cref="RandomStream"/> advances by one position.</param>
    /// <returns>The natural logarithm of the variate.</returns>
    double SampleLog(Random random);

    /// <summary>Fills a span with the values that repeated calls of <see cref="SampleLog"/> would give.</summary>
    /// <param name="random">The source of randomness. Vector speed needs a <see cref="RandomStream"/>.</param>
    /// <param name="destination">The span to fill.</param>
    void FillLog(Random random, Span<double> destination);

    /// <summary>Fills a span with the values of <see cref="SampleLog"/>, rounded to single precision.</summary>
    /// <param name="random">The source of randomness. Vector speed needs a <see cref="RandomStream"/>.</param>
    /// <param name="destination">The span to fill.</param>
    void FillLog(Random random, Span<float> destination);
}
