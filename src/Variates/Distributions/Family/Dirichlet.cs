using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;
using static System.FormattableString;

namespace Variates;

/// <summary>The Dirichlet law of vectors whose parts sum to 1, with density proportional to ∏ xᵢ^(αᵢ−1).</summary>
/// <remarks>
/// A vector takes one position, and draws allocate nothing. A part whose parameter is 0 is always 0. At tiny parameters
/// most parts round to 0: use <see cref="SampleLog"/> there, which is finite for parameters above about 1e-306.
/// </remarks>
/// <example>
/// <code>
/// var rows = new double[1000 * 3];
/// new Dirichlet([1, 2, 3]).Fill(new RandomStream(seed: 42), rows);
/// </code>
/// </example>
public sealed partial class Dirichlet
{
    private readonly double[] _alpha;
    private readonly DirichletKernel _kernel;
    private readonly Total _total;

    /// <summary>Creates the law from a copy of its parameters.</summary>
    /// <param name="alpha">A parameter for each part: finite and not negative, and at least one positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range, or none is positive.</exception>
    public Dirichlet(ReadOnlySpan<double> alpha)
    {
        Require.EachWithin(alpha, alpha.Length, 0, double.MaxValue, "finite and not negative");
        _alpha = [.. alpha.ToArray().Select(Math.Abs)];
        if (!_alpha.Any(a => a > 0))
            throw new ArgumentOutOfRangeException(nameof(alpha), "alpha must have a positive element, but has none.");
        _kernel = new DirichletKernel(_alpha);
        _total = new Total(_alpha);
    }

    /// <summary>The number of parts of a vector.</summary>
    public int Dimension => _alpha.Length;

    /// <summary>The parameters.</summary>
    public ReadOnlySpan<double> Alpha => _alpha;

    /// <summary>Draws one vector.</summary>
    /// <param name="random">The source of randomness. A <see cref="RandomStream"/> advances by one position.</param>
    /// <param name="destination">A span of <see cref="Dimension"/> elements.</param>
    /// <exception cref="ArgumentException">The span has another length.</exception>
    public void Sample(Random random, Span<double> destination)
    {
        RequireOneVector(destination);
        _kernel.Draw(Slot.Take(random), log: false, destination);
    }

    /// <summary>Draws the logarithms of the parts that <see cref="Sample"/> would give at the same position.</summary>
    /// <inheritdoc cref="Sample"/>
    public void SampleLog(Random random, Span<double> destination)
    {
        RequireOneVector(destination);
        _kernel.Draw(Slot.Take(random), log: true, destination);
    }

    /// <summary>
    /// Fills a span with the vectors that repeated calls of <see cref="Sample"/> would give, row after row.
    /// </summary>
    /// <param name="random">The source of randomness. Vector speed needs a <see cref="RandomStream"/>.</param>
    /// <param name="destination">The span to fill. Its length is a multiple of <see cref="Dimension"/>.</param>
    /// <exception cref="ArgumentException">The span does not hold whole vectors.</exception>
    public void Fill(Random random, Span<double> destination) => _kernel.Fill(random, log: false, Rows(destination));

    /// <summary>Fills a span with the vectors of <see cref="Sample"/>, rounded to single precision.</summary>
    /// <inheritdoc cref="Fill(Random, Span{double})"/>
    public void Fill(Random random, Span<float> destination) => _kernel.Fill(random, log: false, Rows(destination));

    /// <summary>Fills a span with the vectors of <see cref="SampleLog"/>, row after row.</summary>
    /// <inheritdoc cref="Fill(Random, Span{double})"/>
    public void FillLog(Random random, Span<double> destination) => _kernel.Fill(random, log: true, Rows(destination));

    /// <summary>Fills a span with the vectors of <see cref="SampleLog"/>, rounded to single precision.</summary>
    /// <inheritdoc cref="Fill(Random, Span{double})"/>
    public void FillLog(Random random, Span<float> destination) => _kernel.Fill(random, log: true, Rows(destination));

    private void RequireOneVector(ReadOnlySpan<double> span, [CallerArgumentExpression(nameof(span))] string name = "")
    {
        if (span.Length != Dimension)
            throw new ArgumentException(Invariant($"{name} must have {Dimension} parts, not {span.Length}."), name);
    }

    private Span<T> Rows<T>(Span<T> destination) => destination.Length % Dimension == 0
        ? destination
        : throw new ArgumentException(
            Invariant($"destination must have a multiple of {Dimension} elements, but has {destination.Length}."),
            nameof(destination));
}
