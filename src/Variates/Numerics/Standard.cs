namespace Variates.Numerics;

internal static class Standard
{
    /// <summary>(x − location)/scale, and in low what its two roundings lost. Only the result can overflow.</summary>
    public static double Score(double x, double location, double scale, out double low)
    {
        double difference = x - location;
        if (double.IsInfinity(difference))
        {
            low = 0;
            return (x / 2 - location / 2) / scale * 2;
        }

        double score = difference / scale, part = difference - x;
        double lost = x - (difference - part) - (location + part);
        low = (Math.FusedMultiplyAdd(-score, scale, difference) + lost) / scale;
        low = double.IsFinite(low) ? low : 0;
        return score;
    }
}
