using System.Diagnostics.CodeAnalysis;
using Variates.Numerics;
using Variates.Sampling;
using static System.FormattableString;

namespace Variates;

/// <summary>
/// Builds samplers for a law of your own, by the techniques of Tadikamalla and Johnson (1978) and Devroye (1981).
/// </summary>
/// <remarks>
/// A variate takes one position of a <see cref="RandomStream"/>, however much randomness your functions use. They must
/// depend on their arguments alone, and must not keep the <see cref="Random"/> that they are given. For the same bits
/// on every machine, write them with <see cref="ReproducibleMath"/>. A NaN from any of them makes the draw throw a
/// <see cref="SamplingException"/>.
/// </remarks>
public static partial class Technique
{
    private const string Unambiguous = "The overloads differ in the type of a required parameter.";

    /// <summary>Applies a quantile function to a uniform variate.</summary>
    /// <param name="quantile">The inverse of the cdf. Its argument is never 0 or 1.</param>
    /// <returns>The sampler.</returns>
    /// <example><code>var pareto = Technique.Inversion(u => 1 / Math.Sqrt(1 - u));</code></example>
    public static Sampler Inversion(Func<double, double> quantile)
    {
        ArgumentNullException.ThrowIfNull(quantile);
        return new InversionSampler(quantile);
    }

    /// <summary>Applies a function to a variate of another law.</summary>
    /// <param name="source">The law of the argument.</param>
    /// <param name="transform">The function.</param>
    /// <returns>The sampler.</returns>
    /// <example><code>var logNormal = Technique.Transformation(new Normal(), ReproducibleMath.Exp);</code></example>
    public static Sampler Transformation(ISampler<double> source, Func<double, double> transform)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(transform);
        return new FunctionSampler(random => UserFunction.Number(transform, source.Sample(random)));
    }

    /// <summary>Applies a function to two independent variates.</summary>
    /// <param name="first">The law of the first argument.</param>
    /// <param name="second">The law of the second argument. It may be the same object.</param>
    /// <param name="transform">The function.</param>
    /// <returns>The sampler.</returns>
    public static Sampler Transformation(
        ISampler<double> first, ISampler<double> second, Func<double, double, double> transform)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        ArgumentNullException.ThrowIfNull(transform);
        return new FunctionSampler(random =>
        {
            double x = first.Sample(random), y = second.Sample(random), value = transform(x, y);
            return double.IsNaN(value)
                ? throw new SamplingException(Invariant($"transform({x}, {y}) is NaN."), x)
                : value;
        });
    }

    /// <summary>Makes an addressable sampler of any code that draws from a generator.</summary>
    /// <param name="draw">Draws one variate, using as much of the generator as it likes.</param>
    /// <returns>The sampler.</returns>
    public static Sampler FromFunction(Func<Random, double> draw)
    {
        ArgumentNullException.ThrowIfNull(draw);
        return new FunctionSampler(draw);
    }

    /// <summary>
    /// Draws candidates x until, with a fresh uniform u, u·envelope(x) &lt; density(x).
    /// </summary>
    /// <param name="proposal">Draws the candidates. Its support must contain that of the density.</param>
    /// <param name="density">The density wanted, times any constant. It must not be negative.</param>
    /// <param name="envelope">The proposal's density, times a constant that keeps it at or above the density.</param>
    /// <param name="squeeze">
    /// A cheap lower bound of the density, which saves calls of it and changes no variate. It may be negative.
    /// </param>
    /// <param name="options">The checking mode and the limit on trials.</param>
    /// <returns>The sampler.</returns>
    /// <example>
    /// <code>var parabola = Technique.Rejection(new Uniform(), density: x => x * (1 - x), envelope: _ => 0.25);</code>
    /// </example>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static RejectionSampler Rejection(
        ISampler<double> proposal, Func<double, double> density, Func<double, double> envelope,
        Func<double, double>? squeeze = null, RejectionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(proposal);
        return Rejection(proposal.Sample, density, envelope, squeeze, options);
    }

    /// <summary>Rejection with candidates from a function, such as <c>random => random.NextDouble()</c>.</summary>
    /// <param name="proposal">Draws the candidates. Its support must contain that of the density.</param>
    /// <param name="density">The density wanted, times any constant. It must not be negative.</param>
    /// <param name="envelope">The proposal's density, times a constant that keeps it at or above the density.</param>
    /// <param name="squeeze">
    /// A cheap lower bound of the density, which saves calls of it and changes no variate. It may be negative.
    /// </param>
    /// <param name="options">The checking mode and the limit on trials.</param>
    /// <returns>The sampler.</returns>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static RejectionSampler Rejection(
        Func<Random, double> proposal, Func<double, double> density, Func<double, double> envelope,
        Func<double, double>? squeeze = null, RejectionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(proposal);
        ArgumentNullException.ThrowIfNull(density);
        ArgumentNullException.ThrowIfNull(envelope);
        options ??= RejectionOptions.Default;
        return new(proposal, new DensityTest(density, envelope, squeeze, options.Check), options);
    }

    /// <summary>Picks a component in constant time, by the alias table of Walker (1977), and draws from it.</summary>
    /// <param name="weights">Finite, not negative and not all zero. Only their ratios matter.</param>
    /// <param name="components">A law for each weight.</param>
    /// <returns>The sampler.</returns>
    /// <example><code>var mixed = Technique.Mixture([9, 1], [new Normal(), new Normal(0, 5)]);</code></example>
    public static Sampler Mixture(ReadOnlySpan<double> weights, ReadOnlySpan<ISampler<double>> components)
    {
        if (components.IsEmpty)
            throw new ArgumentException("components must not be empty.", nameof(components));
        ISampler<double>[] laws = components.ToArray();
        int missing = Array.FindIndex(laws, law => law is null);
        if (missing >= 0)
            throw new ArgumentNullException(nameof(components), Invariant($"components[{missing}] is null."));

        Require.EachWithin(weights, laws.Length, 0, double.MaxValue, "finite and not negative");
        var table = new AliasTable(weights);
        return new FunctionSampler(random => laws[table.Pick(random)].Sample(random));
    }
}
