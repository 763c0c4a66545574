using System.Diagnostics.CodeAnalysis;
using Variates.Sampling;

namespace Variates;

// The series method of Devroye (1981): rejection for a density that is never evaluated, only bracketed.
public static partial class Technique
{
    /// <summary>Scheme S0, for a density with lower and upper bounds that converge to it.</summary>
    /// <param name="proposal">Draws the candidates. Its support must contain that of the density.</param>
    /// <param name="envelope">The proposal's density, times a constant that keeps it at or above the density.</param>
    /// <param name="bounds">Given x and n = 1, 2, …, the nth lower and upper bound of the density.</param>
    /// <param name="options">The checking mode and the limits on trials and terms.</param>
    /// <returns>The sampler.</returns>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static RejectionSampler ConvergingSeries(
        ISampler<double> proposal, Func<double, double> envelope,
        Func<double, int, (double Lower, double Upper)> bounds, RejectionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(proposal);
        return ConvergingSeries(proposal.Sample, envelope, bounds, options);
    }

    /// <summary>Scheme S0, for a density with lower and upper bounds that converge to it.</summary>
    /// <param name="proposal">A function that draws a candidate. Its support must contain that of the density.</param>
    /// <param name="envelope">The proposal's density, times a constant that keeps it at or above the density.</param>
    /// <param name="bounds">Given x and n = 1, 2, …, the nth lower and upper bound of the density.</param>
    /// <param name="options">The checking mode and the limits on trials and terms.</param>
    /// <returns>The sampler.</returns>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static RejectionSampler ConvergingSeries(
        Func<Random, double> proposal, Func<double, double> envelope,
        Func<double, int, (double Lower, double Upper)> bounds, RejectionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(proposal);
        ArgumentNullException.ThrowIfNull(envelope);
        ArgumentNullException.ThrowIfNull(bounds);
        options ??= RejectionOptions.Default;
        return new(proposal, new BoundsTest(envelope, bounds, options), options);
    }

    /// <summary>Scheme S1, for a density proportional to the proposal's times 1 − a₁(x) + a₂(x) − ….</summary>
    /// <param name="proposal">Draws the candidates. Its support must contain that of the density.</param>
    /// <param name="term">Given x and n = 1, 2, …, the term aₙ(x). The terms must decrease to 0.</param>
    /// <param name="options">The checking mode and the limits on trials and terms.</param>
    /// <returns>The sampler.</returns>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static RejectionSampler AlternatingSeries(
        ISampler<double> proposal, Func<double, int, double> term, RejectionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(proposal);
        return AlternatingSeries(proposal.Sample, term, options);
    }

    /// <summary>Scheme S1, for a density proportional to the proposal's times 1 − a₁(x) + a₂(x) − ….</summary>
    /// <param name="proposal">A function that draws a candidate. Its support must contain that of the density.</param>
    /// <param name="term">Given x and n = 1, 2, …, the term aₙ(x). The terms must decrease to 0.</param>
    /// <param name="options">The checking mode and the limits on trials and terms.</param>
    /// <returns>The sampler.</returns>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static RejectionSampler AlternatingSeries(
        Func<Random, double> proposal, Func<double, int, double> term, RejectionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(proposal);
        ArgumentNullException.ThrowIfNull(term);
        options ??= RejectionOptions.Default;
        return new(proposal, new AlternatingTest(term, exponential: false, options), options);
    }

    /// <summary>Scheme S2, for a density proportional to the proposal's times exp(−a₁(x) + a₂(x) − …).</summary>
    /// <param name="proposal">Draws the candidates. Its support must contain that of the density.</param>
    /// <param name="term">Given x and n = 1, 2, …, the term aₙ(x). The terms must decrease to 0.</param>
    /// <param name="options">The checking mode and the limits on trials and terms.</param>
    /// <returns>The sampler.</returns>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static RejectionSampler ExponentialSeries(
        ISampler<double> proposal, Func<double, int, double> term, RejectionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(proposal);
        return ExponentialSeries(proposal.Sample, term, options);
    }

    /// <summary>Scheme S2, for a density proportional to the proposal's times exp(−a₁(x) + a₂(x) − …).</summary>
    /// <param name="proposal">A function that draws a candidate. Its support must contain that of the density.</param>
    /// <param name="term">Given x and n = 1, 2, …, the term aₙ(x). The terms must decrease to 0.</param>
    /// <param name="options">The checking mode and the limits on trials and terms.</param>
    /// <returns>The sampler.</returns>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static RejectionSampler ExponentialSeries(
        Func<Random, double> proposal, Func<double, int, double> term, RejectionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(proposal);
        ArgumentNullException.ThrowIfNull(term);
        options ??= RejectionOptions.Default;
        return new(proposal, new AlternatingTest(term, exponential: true, options), options);
    }
}
