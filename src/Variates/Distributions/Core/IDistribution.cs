namespace Variates;

/// <summary>What continuous laws and laws of counts have in common.</summary>
/// <typeparam name="T">The type of a variate.</typeparam>
/// <remarks>
/// Both tails are accurate: <see cref="Survival"/> is not computed as 1 − cdf where that would lose digits, and the
/// logarithms stay finite after the plain values underflow. Nothing returns NaN; an argument that is NaN throws
/// <see cref="ArgumentOutOfRangeException"/>. You may implement this interface and those derived from it: any member
/// added to them later will have a default implementation.
/// </remarks>
public interface IDistribution<T> : ISampler<T>
{
    /// <summary>The lower end of the support.</summary>
    T Minimum { get; }

    /// <summary>The upper end of the support.</summary>
    T Maximum { get; }

    /// <summary>The mean, which may be infinite.</summary>
    /// <exception cref="InvalidOperationException">The law has no mean.</exception>
    double Mean { get; }

    /// <summary>The variance, which may be infinite.</summary>
    /// <exception cref="InvalidOperationException">The law has no variance.</exception>
    double Variance { get; }

    /// <summary>The third central moment over the cube of the standard deviation, which may be infinite.</summary>
    /// <exception cref="InvalidOperationException">The law has no skewness.</exception>
    double Skewness { get; }

    /// <summary>The distribution function.</summary>
    /// <param name="x">Any value, inside the support or not.</param>
    /// <returns>P(X ≤ x).</returns>
    double Cdf(T x);

    /// <summary>The logarithm of the distribution function.</summary>
    /// <param name="x">Any value, inside the support or not.</param>
    /// <returns>ln P(X ≤ x).</returns>
    double LogCdf(T x);

    /// <summary>The survival function.</summary>
    /// <param name="x">Any value, inside the support or not.</param>
    /// <returns>P(X &gt; x).</returns>
    double Survival(T x);

    /// <summary>The logarithm of the survival function.</summary>
    /// <param name="x">Any value, inside the support or not.</param>
    /// <returns>ln P(X &gt; x).</returns>
    double LogSurvival(T x);

    /// <summary>The inverse of <see cref="Cdf"/>.</summary>
    /// <param name="p">A probability from 0 to 1.</param>
    /// <returns>The least x with P(X ≤ x) ≥ p; <see cref="Minimum"/> at 0 and <see cref="Maximum"/> at 1.</returns>
    /// <exception cref="ArgumentOutOfRangeException">p is not a probability.</exception>
    T Quantile(double p);

    /// <summary>
    /// The inverse of <see cref="Survival"/>, which reaches further into the upper tail than a quantile can.
    /// </summary>
    /// <param name="p">A probability from 0 to 1.</param>
    /// <returns>The least x with P(X &gt; x) ≤ p; <see cref="Maximum"/> at 0 and <see cref="Minimum"/> at 1.</returns>
    /// <exception cref="ArgumentOutOfRangeException">p is not a probability.</exception>
    T InverseSurvival(double p);
}
