using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary>
/// Chooses the method for PG(b, z), with c = |z|/2. Shapes add, so the whole part of b can be a sum of draws at shape
/// 1, which run as vectors. That pays for a small whole b, and at small tilts, where the pieces are many.
/// </summary>
internal static unsafe class PolyaGammaKernel
{
    private const int MostUnits = 16;
    private const int MostUnitsAtSmallTilt = 1024;

    // Beyond the components of all the draws at shape 1.
    private const uint FractionComponent = 4096;

    /// <summary>A scalar draw at shape 1 costs about as much as this many elements of a block.</summary>
    private const int ScalarCost = 12;

    /// <summary>How many draws at shape 1 are part of the variate.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Units(double shape, double c) =>
        (c < 1 ? shape <= MostUnitsAtSmallTilt : shape <= MostUnits && shape == Math.Floor(shape)) ? (int)shape : 0;

    public static double Draw(Slot slot, double shape, double tilt) => Finish(slot, shape, Math.Abs(tilt) / 2, 0, 0);

    /// <summary>The same bits as <see cref="Draw"/>. A span of one element gives the parameter of all.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(
        Slot first, ReadOnlySpan<double> shapes, ReadOnlySpan<double> tilts, Span<double> destination)
    {
        Block.Check(destination);
        Span<double> cs = Simd.Align(stackalloc double[destination.Length + Simd.MaxLanes]);
        Spread(tilts, cs);
        Simd.Map(default(HalfSize), cs);
        if (shapes is [1])
            FillUnit(first, 0, cs, destination);
        else
            FillSums(first, shapes, cs, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void FillSums(Slot first, ReadOnlySpan<double> shapes, ReadOnlySpan<double> cs, Span<double> sums)
    {
        // A copy, since the destination may be the span of the shapes.
        Span<double> bs = stackalloc double[sums.Length];
        Span<double> draws = Simd.Align(stackalloc double[sums.Length + Simd.MaxLanes]);
        Span<int> units = stackalloc int[sums.Length];
        Spread(shapes, bs);
        sums.Clear();
        int open = 0, done = 0;
        for (int i = 0; i < units.Length; i++)
        {
            units[i] = Units(bs[i], cs[i]);
            open += units[i] > 0 ? 1 : 0;
        }

        while (open * ScalarCost > sums.Length)
        {
            FillUnit(first, done++, cs, draws);
            open = 0;
            for (int i = 0; i < sums.Length; i++)
            {
                // A product, not a branch, which mixed shapes would make unpredictable.
                sums[i] += draws[i] * (units[i] >= done ? 1 : 0);
                open += units[i] > done ? 1 : 0;
            }
        }

        for (int i = 0; i < sums.Length; i++)
        {
            if (units[i] != bs[i] || units[i] > done)
                sums[i] = Finish(first + i, bs[i], cs[i], done, sums[i]);
        }
    }

    /// <summary>The variate, given the sum of the draws at shape 1 that are done.</summary>
    private static double Finish(Slot slot, double shape, double c, int done, double sum)
    {
        int units = Units(shape, c);
        if (units == 0)
            return PiecewisePolyaGamma.Draw(new WideWords(slot), shape, c);
        for (int unit = done; unit < units; unit++)
            sum += UnitPolyaGamma.Draw(slot, (uint)unit * UnitPolyaGamma.TrialWords, c);
        return units == shape
            ? sum
            : sum + PiecewisePolyaGamma.Draw(new Words(slot, FractionComponent), shape - units, c);
    }

    private static void FillUnit(Slot first, int unit, ReadOnlySpan<double> cs, Span<double> destination)
    {
        uint component = (uint)unit * UnitPolyaGamma.TrialWords;
        fixed (double* c = cs, values = destination)
            Simd.Run(new UnitPolyaGammaKernel(first, component, c, values, destination.Length));
    }

    private static void Spread(ReadOnlySpan<double> parameters, Span<double> each)
    {
        if (parameters.Length == 1)
            each.Fill(parameters[0]);
        else
            parameters[..each.Length].CopyTo(each);
    }

    private readonly struct HalfSize : ILaneFunction
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x)
            where T : struct, ILanes<T> => T.Abs(x) * T.Splat(0.5);
    }
}
