using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

// Draws without an object, for shapes that change from one variate to the next.
public sealed partial class Beta
{
    /// <summary>Draws the variate that a <see cref="Beta"/> with these shapes would, without creating one.</summary>
    /// <param name="random">The source of randomness. A <see cref="RandomStream"/> advances by one position.</param>
    /// <param name="a">The shape at 0: positive and finite.</param>
    /// <param name="b">The shape at 1: positive and finite.</param>
    /// <returns>The variate.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public static double Sample(Random random, double a, double b) =>
        new GammaPair(Require.Positive(a), Require.Positive(b)).Draw(Slot.Take(random), default(ShareFormula));

    /// <summary>Draws the logarithm of the variate of <see cref="Sample(Random, double, double)"/>.</summary>
    /// <inheritdoc cref="Sample(Random, double, double)"/>
    /// <returns>The natural logarithm of the variate.</returns>
    public static double SampleLog(Random random, double a, double b) =>
        new GammaPair(Require.Positive(a), Require.Positive(b)).Draw(Slot.Take(random), new LogShareFormula(sign: 1));

    /// <summary>Draws variates, each with its own shapes.</summary>
    /// <param name="random">The source of randomness. Vector speed needs a <see cref="RandomStream"/>.</param>
    /// <param name="a">A positive finite shape at 0 for each element.</param>
    /// <param name="b">A positive finite shape at 1 for each element.</param>
    /// <param name="destination">The span to fill. It may be the same span as a parameter's.</param>
    /// <exception cref="ArgumentOutOfRangeException">An element is out of range. Nothing is written.</exception>
    /// <exception cref="ArgumentException">The spans differ in length, or overlap in part.</exception>
    public static void Fill(Random random, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> destination) =>
        new Varying<ShareFormula>(a, b, destination.Length, default).Fill(random, destination);

    /// <summary>Draws variates in single precision, each with its own shapes.</summary>
    /// <inheritdoc cref="Fill(Random, ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void Fill(Random random, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<float> destination) =>
        new Varying<ShareFormula>(a, b, destination.Length, default).Fill(random, destination);

    /// <summary>Draws the logarithms of variates, each with its own shapes.</summary>
    /// <inheritdoc cref="Fill(Random, ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void FillLog(
        Random random, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> destination) =>
        new Varying<LogShareFormula>(a, b, destination.Length, new(sign: 1)).Fill(random, destination);

    /// <summary>Draws the logarithms of variates in single precision, each with its own shapes.</summary>
    /// <inheritdoc cref="Fill(Random, ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public static void FillLog(
        Random random, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<float> destination) =>
        new Varying<LogShareFormula>(a, b, destination.Length, new(sign: 1)).Fill(random, destination);

    private readonly ref struct Varying<TFormula> : IVariateSource<double>
        where TFormula : struct, IRatioFormula
    {
        private readonly ReadOnlySpan<double> _a;
        private readonly ReadOnlySpan<double> _b;
        private readonly TFormula _formula;

        public Varying(ReadOnlySpan<double> a, ReadOnlySpan<double> b, int count, TFormula formula)
        {
            Require.EachPositive(a, count);
            Require.EachPositive(b, count);
            _a = a;
            _b = b;
            _formula = formula;
        }

        public void Fill(Random random, Span<double> destination)
        {
            Bulk.RequireNoShiftedOverlap(_a, destination, "a");
            Bulk.RequireNoShiftedOverlap(_b, destination, "b");
            Bulk.Fill(random, this, destination);
        }

        public void Fill(Random random, Span<float> destination) => Bulk.FillSingle(random, this, destination);

        public double Draw(Slot slot, int index) => new GammaPair(_a[index], _b[index]).Draw(slot, _formula);

        public void DrawBlock(Slot first, int index, Span<double> destination) =>
            GammaPair.Fill(first, _a[index..], _b[index..], _formula, destination);
    }
}
