using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary>
/// A gamma variate of shape 1/2, from the square of a normal, at a third of the cost of the boost. It is
/// never 0 or subnormal.
/// </summary>
internal readonly struct SquaredNormal(double scale) : ILaneFunction
{
    [MethodImpl(AggressiveInlining)]
    public double Draw(Slot slot, uint component) =>
        Apply(new Lanes1(Ziggurat<NormalCurve>.Draw(slot, component))).Value;

    public void Fill(Slot first, uint component, Span<double> destination)
    {
        Ziggurat<NormalCurve>.Fill(first, component, destination);
        Simd.Map(this, destination);
    }

    [MethodImpl(AggressiveInlining)]
    public T Apply<T>(T x)
        where T : struct, ILanes<T> => x * x * T.Splat(scale / 2);
}
