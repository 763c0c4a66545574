using Variates.Numerics;
using Variates.Streams;
using static Variates.Numerics.Unbounded;

namespace Variates.Sampling;

/// <summary>
/// Draws the offset from the mode of a log-concave density on an interval, by rejection. On each side the hat is flat
/// until it meets a tangent to the log density, and then follows that tangent to the end of the interval. If the
/// tangent touches where g = δ, convexity bounds the mean number of trials by δ/(1 − e^(−δ)).
/// </summary>
internal readonly struct LogConcaveSampler<TDensity>
    where TDensity : struct, ILogConcave
{
    private readonly TDensity _density;
    private readonly Side _left;
    private readonly Side _right;

    // The cumulative shares of the hat's pieces, in the order right flat, right tail, left flat, left tail.
    private readonly double _rightFlatEnd;
    private readonly double _rightEnd;
    private readonly double _leftFlatEnd;

    /// <summary>Takes the distances from the mode to the interval's ends. One may be 0, and both infinite.</summary>
    public LogConcaveSampler(TDensity density, Unbounded leftLength, Unbounded rightLength)
    {
        _density = density;
        _left = leftLength > 0 ? new(density, -1, leftLength) : default;
        _right = rightLength > 0 ? new(density, 1, rightLength) : default;
        Unbounded right = _right.Flat + _right.TailArea, total = right + _left.Flat + _left.TailArea;
        _rightFlatEnd = (_right.Flat / total).Value;
        _rightEnd = (right / total).Value;
        _leftFlatEnd = ((right + _left.Flat) / total).Value;
    }

    public Unbounded Draw(Slot slot)
    {
        var words = new WideWords(slot);
        return Draw(ref words);
    }

    public Unbounded Draw(Random random, DrawCounter counter)
    {
        Counted<WideWords> words = Counted.Start(random, counter);
        return Draw(ref words);
    }

    private Unbounded Draw<TWords>(ref TWords words)
        where TWords : struct, IWords
    {
        while (true)
        {
            words.CountTrial();
            double piece = words.Uniform(), place = words.Uniform();
            bool onRight = piece < _rightEnd, flat = piece < (onRight ? _rightFlatEnd : _leftFlatEnd);
            ref readonly Side side = ref onRight ? ref _right : ref _left;
            Unbounded hatDrop = flat ? 0 : -LogP1(side.TailShare * -place);
            Unbounded distance = flat ? side.Flat * place : side.Flat + hatDrop / side.Slope;
            Unbounded offset = onRight ? distance : -distance;
            if (words.Exponential() >= (_density.Drop(offset) - hatDrop).Value)
                return offset;
        }
    }

    private readonly struct Side
    {
        public readonly Unbounded Flat;
        public readonly Unbounded Slope;

        /// <summary>The share of the endless exponential tail that lies in the interval.</summary>
        public readonly Unbounded TailShare;

        public readonly Unbounded TailArea;

        public Side(TDensity density, double sign, Unbounded length)
        {
            Unbounded touch = Min(density.Reach(sign), length);
            Slope = density.Slope(sign * touch);
            Flat = Max(0, touch - density.Drop(sign * touch) / Slope);
            TailShare = -ExpM1(Slope * (Flat - length));
            TailArea = TailShare / Slope;
        }
    }
}
