namespace Variates.Statistics;

/// <summary>
/// Sums of the deviations of a series from its mean. They are in units of 2^Exponent, near the largest value, so that
/// no square or cube overflows or underflows. The mean has two parts, so that nearly constant values lose nothing.
/// </summary>
internal readonly record struct CentralSums
{
    public long Count { get; private init; }

    public double Minimum { get; private init; }

    public double Maximum { get; private init; }

    public int Exponent { get; private init; }

    public double Squares { get; private init; }

    public double Cubes { get; private init; }

    /// <summary>The sum of the products of neighbouring deviations.</summary>
    public double Neighbours { get; private init; }

    public double Mean => Math.Clamp(Math.ScaleB(MeanHigh + MeanLow, Exponent), Minimum, Maximum);

    /// <summary>With divisor N.</summary>
    public double StandardDeviation => Math.ScaleB(Math.Sqrt(Squares / Count), Exponent);

    /// <summary>With divisor N.</summary>
    public double Skewness => Cubes / Squares * Math.Sqrt(Count / Squares);

    private double MeanHigh { get; init; }

    private double MeanLow { get; init; }

    // The deviations of the two ends, which have a neighbour on one side only.
    private double First { get; init; }

    private double Last { get; init; }

    /// <summary>The sums of some finite values, at least one.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static CentralSums Of(ReadOnlySpan<double> values)
    {
        double least = values[0], most = least;
        foreach (double x in values)
            (least, most) = (double.MinNative(least, x), double.MaxNative(most, x));

        int exponent = Math.Clamp(Math.ILogB(Math.Max(-least, most)), -1022, 1022);
        double unit = Math.ScaleB(1, -exponent), high = 0, low = 0;
        foreach (double x in values)
            high += x * unit;
        high = least == most ? least * unit : high / values.Length;
        foreach (double x in values)
            low += x * unit - high;
        low /= values.Length;

        double squares = 0, cubes = 0, neighbours = 0, previous = 0;
        foreach (double x in values)
        {
            double deviation = x * unit - high - low;
            squares += deviation * deviation;
            cubes += deviation * deviation * deviation;
            neighbours += previous * deviation;
            previous = deviation;
        }

        return new()
        {
            Count = values.Length,
            Minimum = least,
            Maximum = most,
            Exponent = exponent,
            MeanHigh = high,
            MeanLow = low,
            Squares = squares,
            Cubes = cubes,
            Neighbours = neighbours,
            First = values[0] * unit - high - low,
            Last = previous,
        };
    }

    public CentralSums FollowedBy(CentralSums next)
    {
        if (Count == 0 || next.Count == 0)
            return Count == 0 ? next : this;

        int exponent = Math.Max(Exponent, next.Exponent);
        CentralSums a = InUnitsOf(exponent), b = next.InUnitsOf(exponent);
        long count = a.Count + b.Count;
        double gap = b.MeanHigh - a.MeanHigh + (b.MeanLow - a.MeanLow);
        double rise = gap * b.Count / count, fall = -gap * a.Count / count;

        // The mean moves least from that of the longer part.
        (double start, double step) = a.Count >= b.Count
            ? (a.MeanHigh, a.MeanLow + rise)
            : (b.MeanHigh, b.MeanLow + fall);
        (a, b) = (a.AboutMeanPlus(rise), b.AboutMeanPlus(fall));
        return new()
        {
            Count = count,
            Minimum = Math.Min(a.Minimum, b.Minimum),
            Maximum = Math.Max(a.Maximum, b.Maximum),
            Exponent = exponent,
            MeanHigh = start + step,
            MeanLow = step - (start + step - start),
            Squares = a.Squares + b.Squares,
            Cubes = a.Cubes + b.Cubes,
            Neighbours = a.Neighbours + a.Last * b.First + b.Neighbours,
            First = a.First,
            Last = b.Last,
        };
    }

    private CentralSums InUnitsOf(int exponent)
    {
        double factor = Math.ScaleB(1, Exponent - exponent);
        return this with
        {
            MeanHigh = MeanHigh * factor,
            MeanLow = MeanLow * factor,
            Squares = Squares * factor * factor,
            Cubes = Cubes * factor * factor * factor,
            Neighbours = Neighbours * factor * factor,
            First = First * factor,
            Last = Last * factor,
        };
    }

    private CentralSums AboutMeanPlus(double shift) => this with
    {
        Squares = Squares + Count * shift * shift,
        Cubes = Cubes - shift * (3 * Squares + Count * shift * shift),
        Neighbours = Neighbours + shift * (First + Last + (Count - 1) * shift),
        First = First - shift,
        Last = Last - shift,
    };
}
