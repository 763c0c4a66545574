namespace Variates;

/// <summary>A law with a density: its functions, its moments and its variates.</summary>
public interface IContinuousDistribution : IDistribution<double>
{
    /// <summary>The density.</summary>
    /// <param name="x">Any value but NaN.</param>
    /// <returns>The density at x: 0 outside the support, and at an end of the support the limit from inside.</returns>
    double Pdf(double x);

    /// <summary>The logarithm of the density.</summary>
    /// <param name="x">Any value but NaN.</param>
    /// <returns>ln <see cref="Pdf"/>, finite even where the density underflows.</returns>
    double LogPdf(double x);
}
