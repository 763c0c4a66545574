namespace Variates.Cli.Charts;

/// <summary>The equal bins of a histogram, as places along its ruler.</summary>
internal sealed record Bins(Ruler Ruler, double From, double Width, int Count)
{
    // Beyond this ratio of the high values to the median, half of the data would share the first bin or two.
    private const double MostLinearSkew = 25;

    // Values further than this many interquartile ranges from the quartiles would squeeze the rest out of sight.
    private const double Fence = 6;

    private const int FewValues = 20;

    public double To => From + Count * Width;

    public static Bins For(OrderStatistics data, PlottedLaw? law)
    {
        Spread spread = data.Above(double.NegativeInfinity) ?? default;
        if (spread.Least >= 0 && !(law?.Quantile(0) < 0) && data.Above(0) is { } positive
            && positive.High / MostLinearSkew > positive.Median)
        {
            return Cover(new LogRuler(), positive.Least, positive.Greatest, data, law);
        }

        if (law is not null && HasTwoHeavyTails(law))
            return Cover(new SignedLogRuler(), spread.Least, spread.Greatest, data, law);

        double range = spread.UpperQuartile - spread.LowerQuartile;
        double reach = range > 0 && data.Count >= FewValues ? Fence * range : double.PositiveInfinity;
        double least = Math.Max(spread.Least, spread.LowerQuartile - reach);
        double greatest = Math.Min(spread.Greatest, spread.UpperQuartile + reach);

        // What makes up a tenth of the data is no outlier.
        if (data[data.Count / 10] < least || data[data.Count - 1 - data.Count / 10] > greatest)
            (least, greatest) = (spread.Least, spread.Greatest);

        // A few values may lie so close together that the law's shape would be out of the picture.
        if (data.Count < FewValues && law?.Quantile(0.1) is > double.MinValue and var low
            && law.Quantile(0.9) is < double.MaxValue and var high)
        {
            (least, greatest) = (Math.Min(least, low), Math.Max(greatest, high));
        }

        return Cover(new LinearRuler(least, greatest), least, greatest, data, law);
    }

    /// <summary>The bin of a value, or null if it has none.</summary>
    public int? Find(double value)
    {
        // The nudge keeps rounded data, such as 0.3 in bins of 0.1, on one side of the edges.
        double index = (Ruler.Place(value) - From) / Width + 1e-9;
        return index >= 0 && index <= Count + 1e-6 ? Math.Min((int)index, Count - 1) : null;
    }

    // A tenth of the law lies outside the fences, on both sides of zero.
    private static bool HasTwoHeavyTails(PlottedLaw law) =>
        Math.Min(-law.Quantile(0.05), law.Quantile(0.95)) is > 10 and var tail
        && tail / Fence >= law.Quantile(0.75) - law.Quantile(0.25);

    private static Bins Cover(Ruler ruler, double least, double greatest, OrderStatistics data, PlottedLaw? law)
    {
        double from = ruler.Place(least), to = ruler.Place(greatest);
        if (from == to)
            return new(ruler, from - 0.05, 0.1, 1);

        // Rice's rule, with round widths, so that each bin holds equally many of the steps of rounded data.
        double wanted = Math.Clamp(3 * Math.Cbrt(data.Count), 4, 100);
        double step = Step(ruler, data), width = Ruler.RoundUp(Math.Max((to - from) / wanted, step));

        // A rounded value stands for half a step on either side.
        if (step > 0)
        {
            from = Math.Floor(from / width + 1e-9) * width - step / 2;
            return new(ruler, from, width, (int)((to - from) / width) + 1);
        }

        // A bin that straddled an end of the support would be too low.
        double start = ruler.Place(law?.Quantile(0) ?? double.NaN), end = ruler.Place(law?.Quantile(1) ?? double.NaN);
        bool atStart = start <= from && from - start < width, atEnd = end >= to && end - to < width;
        from = atStart ? start : Math.Floor(from / width) * width;
        if (atEnd)
        {
            int count = (int)Math.Ceiling((end - from) / width);
            return atStart
                ? new(ruler, from, (end - from) / count, count)
                : new(ruler, end - count * width, width, count);
        }

        return new(ruler, from, width, (int)((to - from) / width + 1e-9) + 1);
    }

    // The step to which the data were rounded, if the middle half has many ties. Narrower bins would make a comb.
    private static double Step(Ruler ruler, OrderStatistics data)
    {
        const int Probes = 100;
        double[] levels =
        [
            .. Enumerable.Range(Probes / 2, Probes)
                .Select(i => ruler.Place(data[(int)((long)i * data.Count / (2 * Probes))]))
                .Where(double.IsFinite).Distinct(),
        ];
        return ruler is LinearRuler && levels.Length > 1 && 3 * levels.Length < Math.Min(Probes, data.Count)
            ? levels.Zip(levels.Skip(1), (low, high) => high - low).Min()
            : 0;
    }
}
