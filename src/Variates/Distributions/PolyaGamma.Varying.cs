using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

// Draws without an object, for parameters that change from one variate to the next.
public sealed partial class PolyaGamma
{
    /// <summary>Draws the variate that a <see cref="PolyaGamma"/> with these parameters would.</summary>
    /// <param name="random">The source of randomness. A <see cref="RandomStream"/> advances by one position.</param>
    /// <param name="shape">The shape b: positive, with b·ln(1 + e^(−|z|)) at most 250,000.</param>
    /// <param name="tilt">The tilt z: finite.</param>
    /// <returns>The variate.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public static double Sample(Random random, double shape, double tilt = 0)
    {
        RequireAffordable(Require.Positive(shape), Require.Finite(tilt), nameof(shape));
        return PolyaGammaKernel.Draw(Slot.Take(random), shape, tilt);
    }

    /// <summary>Draws variates, each with its own shape and tilt.</summary>
    /// <param name="random">The source of randomness. Vector speed needs a <see cref="RandomStream"/>.</param>
    /// <param name="shapes">A shape b for each element: positive, with b·ln(1 + e^(−|z|)) at most 250,000.</param>
    /// <param name="tilts">A finite tilt z for each element.</param>
    /// <param name="destination">The span to fill. It may be the same span as a parameter's.</param>
    /// <exception cref="ArgumentOutOfRangeException">An element is out of range. Nothing is written.</exception>
    /// <exception cref="ArgumentException">The spans differ in length, or overlap in part.</exception>
    public static void Fill(
        Random random, ReadOnlySpan<double> shapes, ReadOnlySpan<double> tilts, Span<double> destination) =>
        new Varying(shapes, tilts, destination.Length).Fill(random, destination);

    /// <summary>Draws variates in single precision, each with its own shape and tilt.</summary>
    /// <inheritdoc cref="Fill(Random, ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void Fill(
        Random random, ReadOnlySpan<double> shapes, ReadOnlySpan<double> tilts, Span<float> destination) =>
        Bulk.FillSingle(random, new Varying(shapes, tilts, destination.Length), destination);

    /// <summary>Draws variates of one shape, each with its own tilt. Logistic regression needs shape 1.</summary>
    /// <param name="random">The source of randomness. Vector speed needs a <see cref="RandomStream"/>.</param>
    /// <param name="shape">The shape b: positive, with b·ln(1 + e^(−|z|)) at most 250,000 at every tilt.</param>
    /// <param name="tilts">A finite tilt z for each element.</param>
    /// <param name="destination">The span to fill. It may be the same span as the tilts.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range. Nothing is written.</exception>
    /// <exception cref="ArgumentException">The spans differ in length, or overlap in part.</exception>
    public static void Fill(Random random, double shape, ReadOnlySpan<double> tilts, Span<double> destination) =>
        new Varying(shape, tilts, destination.Length).Fill(random, destination);

    /// <summary>Draws variates of one shape in single precision, each with its own tilt.</summary>
    /// <inheritdoc cref="Fill(Random, double, ReadOnlySpan{double}, Span{double})"/>
    public static void Fill(Random random, double shape, ReadOnlySpan<double> tilts, Span<float> destination) =>
        Bulk.FillSingle(random, new Varying(shape, tilts, destination.Length), destination);

    private readonly ref struct Varying : IVariateSource<double>
    {
        // Empty if every element has the same shape.
        private readonly ReadOnlySpan<double> _shapes;
        private readonly double _shape;
        private readonly ReadOnlySpan<double> _tilts;

        public Varying(double shape, ReadOnlySpan<double> tilts, int count)
            : this(tilts, count)
        {
            _shape = Require.Positive(shape);
            for (int i = 0; shape > MostPieces && i < count; i++)
                RequireAffordable(shape, tilts[i], nameof(shape));
        }

        public Varying(ReadOnlySpan<double> shapes, ReadOnlySpan<double> tilts, int count)
            : this(tilts, count)
        {
            Require.EachPositive(shapes, count);
            for (int i = 0; i < count; i++)
            {
                if (shapes[i] > MostPieces)
                    RequireAffordable(shapes[i], tilts[i], nameof(shapes));
            }

            _shapes = shapes;
        }

        private Varying(ReadOnlySpan<double> tilts, int count)
        {
            Require.EachWithin(tilts, count, double.MinValue, double.MaxValue, "finite");
            _tilts = tilts;
        }

        public void Fill(Random random, Span<double> destination)
        {
            Bulk.RequireNoShiftedOverlap(_shapes, destination, "shapes");
            Bulk.RequireNoShiftedOverlap(_tilts, destination, "tilts");
            Bulk.Fill(random, this, destination);
        }

        public double Draw(Slot slot, int index) =>
            PolyaGammaKernel.Draw(slot, _shapes.IsEmpty ? _shape : _shapes[index], _tilts[index]);

        public void DrawBlock(Slot first, int index, Span<double> destination) =>
            PolyaGammaKernel.Fill(first, _shapes.IsEmpty ? [_shape] : _shapes[index..], _tilts[index..], destination);
    }
}
