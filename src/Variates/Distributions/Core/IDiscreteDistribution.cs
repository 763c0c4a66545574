namespace Variates;

/// <summary>A law of counts: its functions, its moments and its variates.</summary>
public interface IDiscreteDistribution : IDistribution<long>
{
    /// <summary>The probability mass function.</summary>
    /// <param name="x">Any count, inside the support or not.</param>
    /// <returns>P(X = x).</returns>
    double Pmf(long x);

    /// <summary>The logarithm of the probability mass function.</summary>
    /// <param name="x">Any count, inside the support or not.</param>
    /// <returns>ln <see cref="Pmf"/>, finite even where the mass underflows.</returns>
    double LogPmf(long x);
}
