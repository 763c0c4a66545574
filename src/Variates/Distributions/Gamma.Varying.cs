using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

// Draws without an object, for shapes that change from one variate to the next.
public sealed partial class Gamma
{
    /// <summary>
    /// Draws the variate that a <see cref="Gamma"/> with these parameters would, without creating one.
    /// </summary>
    /// <param name="random">The source of randomness. A <see cref="RandomStream"/> advances by one position.</param>
    /// <param name="shape">The shape: positive and finite.</param>
    /// <param name="scale">The scale: positive and finite.</param>
    /// <returns>The variate.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public static double Sample(Random random, double shape, double scale = 1)
    {
        var kernel = new GammaKernel(Require.Positive(shape));
        Require.Positive(scale);
        return kernel.Draw(Slot.Take(random), 0, scale);
    }

    /// <summary>Draws the logarithm of the variate of <see cref="Sample(Random, double, double)"/>.</summary>
    /// <inheritdoc cref="Sample(Random, double, double)"/>
    /// <returns>The natural logarithm of the variate.</returns>
    public static double SampleLog(Random random, double shape, double scale = 1)
    {
        var kernel = new GammaKernel(Require.Positive(shape));
        double logScale = LogOfScale(Require.Positive(scale));
        return kernel.DrawLog(Slot.Take(random), 0) + logScale;
    }

    /// <summary>Draws variates, each with its own shape and scale.</summary>
    /// <param name="random">The source of randomness. Vector speed needs a <see cref="RandomStream"/>.</param>
    /// <param name="shapes">A positive finite shape for each element. Shapes below and above 1 may be mixed.</param>
    /// <param name="scales">A positive finite scale for each element.</param>
    /// <param name="destination">The span to fill. It may be the same span as a parameter's.</param>
    /// <exception cref="ArgumentOutOfRangeException">An element is out of range. Nothing is written.</exception>
    /// <exception cref="ArgumentException">The spans differ in length, or overlap in part.</exception>
    public static void Fill(
        Random random, ReadOnlySpan<double> shapes, ReadOnlySpan<double> scales, Span<double> destination) =>
        new Varying(shapes, scales, destination.Length, log: false).Fill(random, destination);

    /// <summary>Draws variates in single precision, each with its own shape and scale.</summary>
    /// <inheritdoc cref="Fill(Random, ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void Fill(
        Random random, ReadOnlySpan<double> shapes, ReadOnlySpan<double> scales, Span<float> destination) =>
        new Varying(shapes, scales, destination.Length, log: false).Fill(random, destination);

    /// <summary>Draws variates, each with its own shape.</summary>
    /// <inheritdoc cref="Fill(Random, ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void Fill(Random random, ReadOnlySpan<double> shapes, Span<double> destination) =>
        new Varying(shapes, destination.Length, log: false).Fill(random, destination);

    /// <summary>Draws variates in single precision, each with its own shape.</summary>
    /// <inheritdoc cref="Fill(Random, ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void Fill(Random random, ReadOnlySpan<double> shapes, Span<float> destination) =>
        new Varying(shapes, destination.Length, log: false).Fill(random, destination);

    /// <summary>Draws the logarithms of variates, each with its own shape and scale.</summary>
    /// <inheritdoc cref="Fill(Random, ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void FillLog(
        Random random, ReadOnlySpan<double> shapes, ReadOnlySpan<double> scales, Span<double> destination) =>
        new Varying(shapes, scales, destination.Length, log: true).Fill(random, destination);

    /// <summary>Draws the logarithms of variates in single precision, each with its own shape and scale.</summary>
    /// <inheritdoc cref="Fill(Random, ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void FillLog(
        Random random, ReadOnlySpan<double> shapes, ReadOnlySpan<double> scales, Span<float> destination) =>
        new Varying(shapes, scales, destination.Length, log: true).Fill(random, destination);

    /// <summary>Draws the logarithms of variates, each with its own shape.</summary>
    /// <inheritdoc cref="Fill(Random, ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void FillLog(Random random, ReadOnlySpan<double> shapes, Span<double> destination) =>
        new Varying(shapes, destination.Length, log: true).Fill(random, destination);

    /// <summary>Draws the logarithms of variates in single precision, each with its own shape.</summary>
    /// <inheritdoc cref="Fill(Random, ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void FillLog(Random random, ReadOnlySpan<double> shapes, Span<float> destination) =>
        new Varying(shapes, destination.Length, log: true).Fill(random, destination);

    private readonly ref struct Varying : IVariateSource<double>
    {
        private readonly ReadOnlySpan<double> _shapes;
        private readonly ReadOnlySpan<double> _scales;
        private readonly bool _log;

        public Varying(ReadOnlySpan<double> shapes, int count, bool log)
        {
            Require.EachPositive(shapes, count);
            _shapes = shapes;
            _log = log;
        }

        public Varying(ReadOnlySpan<double> shapes, ReadOnlySpan<double> scales, int count, bool log)
            : this(shapes, count, log)
        {
            Require.EachPositive(scales, count);
            _scales = scales;
        }

        public void Fill(Random random, Span<double> destination)
        {
            Bulk.RequireNoShiftedOverlap(_shapes, destination, "shapes");
            Bulk.RequireNoShiftedOverlap(_scales, destination, "scales");
            Bulk.Fill(random, this, destination);
        }

        public void Fill(Random random, Span<float> destination) => Bulk.FillSingle(random, this, destination);

        public double Draw(Slot slot, int index)
        {
            var kernel = new GammaKernel(_shapes[index]);
            double scale = _scales.IsEmpty ? 1 : _scales[index];
            return _log ? kernel.DrawLog(slot, 0) + LogOfScale(scale) : kernel.Draw(slot, 0, scale);
        }

        public void DrawBlock(Slot first, int index, Span<double> destination) =>
            VaryingGammaKernel.Fill(
                first, 0, _shapes[index..], _scales.IsEmpty ? [] : _scales[index..], _log, destination);
    }
}
