using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;
using static System.FormattableString;

namespace Variates;

/// <summary>
/// The Pólya–Gamma law PG(b, z) of Polson, Scott and Windle (2013, doi:10.1080/01621459.2013.829001): the sum over
/// k ≥ 1 of Gₖ/(2π²(k − ½)² + z²/2), for independent gamma variates Gₖ of shape b.
/// </summary>
/// <remarks>
/// Draws use the series method at every shape, with no normal or saddlepoint approximation. Whole shapes up to 16 fill
/// at vector speed. In general the cost is in proportion to b·ln(1 + e^(−|z|)), rounded up, and a shape is refused if
/// that is above 250,000: at z = 0, a shape above about 360,000.
/// </remarks>
/// <example>
/// <code>
/// double[] tilts = [0.3, -1.2, 4.0], weights = new double[3];
/// PolyaGamma.Fill(new RandomStream(seed: 42), shape: 1, tilts, weights);
/// </code>
/// </example>
public sealed partial class PolyaGamma : Sampler
{
    /// <summary>This many take about a tenth of a second.</summary>
    private const double MostPieces = 250_000;

    /// <summary>Creates the law.</summary>
    /// <param name="shape">The shape b: positive, with b·ln(1 + e^(−|z|)) at most 250,000.</param>
    /// <param name="tilt">The tilt z: finite. Its sign does not matter.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public PolyaGamma(double shape, double tilt = 0)
    {
        Shape = Require.Positive(shape);
        Tilt = Require.Finite(tilt);
        RequireAffordable(shape, tilt, nameof(shape));
        HasKernel = PolyaGammaKernel.Units(shape, Math.Abs(tilt) / 2) > 0;
    }

    /// <summary>The shape b.</summary>
    public double Shape { get; }

    /// <summary>The tilt z.</summary>
    public double Tilt { get; }

    /// <summary>The mean, b·tanh(z/2)/(2z), which is b/4 at z = 0.</summary>
    public double Mean
    {
        get
        {
            double z = Math.Abs(Tilt), less = ReproducibleMath.ExpM1(-z);
            return z < 1e-8 ? Shape / 4 : Shape * (-less / (2 + less) / 2 / z);
        }
    }

    /// <summary>The variance, b·(sinh z − z)/(4z³·cosh²(z/2)), which is b/24 at z = 0.</summary>
    public double Variance
    {
        get
        {
            double z = Math.Abs(Tilt), e = ReproducibleMath.Exp(-z), square = (1 + e) * (1 + e);
            if (z >= 2)
                return Shape * (((1 - e * e) / 2 - z * e) / square) / z / z / z;

            // The series of 6(sinh z − z)/z³, where the difference would cancel.
            double series = 1;
            for (int n = 25; n > 3; n -= 2)
                series = 1 + series * z * z / (n * (n - 1));
            return Shape * (series / 6 * e / square);
        }
    }

    internal override double Draw(Slot slot) => PolyaGammaKernel.Draw(slot, Shape, Tilt);

    internal override void DrawBlock(Slot first, Span<double> destination) =>
        PolyaGammaKernel.Fill(first, [Shape], [Tilt], destination);

    private static void RequireAffordable(double shape, double tilt, string name)
    {
        if (shape > MostPieces && PiecewisePolyaGamma.Pieces(shape, Math.Abs(tilt) / 2) > MostPieces)
        {
            double most = MostPieces / ReproducibleMath.LogP1(ReproducibleMath.Exp(-Math.Abs(tilt)));
            string range = Invariant($"at most {Math.Floor(most)} at a tilt of {tilt}, or a draw would take too long");
            Require.That(false, shape, range, name);
        }
    }
}
