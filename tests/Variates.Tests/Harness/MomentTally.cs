using System.Runtime.CompilerServices;

namespace Variates.Tests.Harness;

/// <summary>Tests the mean and the variance of a stream of draws.</summary>
internal sealed class MomentTally(double mean, double standardDeviation)
{
    // Sums of z, the standardised draw, and of the powers of w = z² − 1. Both should average zero.
    private double _sumZ, _sumW, _sumW2, _sumW3;
    private long _count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            double z = (value - mean) / standardDeviation;
            double w = z * z - 1;
            _sumZ += z;
            _sumW += w;
            _sumW2 += w * w;
            _sumW3 += w * w * w;
        }

        _count += values.Length;
    }

    public IEnumerable<Check> Checks()
    {
        yield return Check.Normal("mean", _sumZ / Math.Sqrt(_count));

        // Squares are very skewed, which would raise false alarms. Hall's (1992) cubic takes the skew out of t.
        double average = _sumW / _count;
        double spread = Math.Sqrt(_sumW2 / _count - average * average);
        double thirdMoment = (_sumW3 - 3 * average * _sumW2) / _count + 2 * average * average * average;
        double bend = thirdMoment / (3 * spread * spread * spread * Math.Sqrt(_count));
        double t = average / spread * Math.Sqrt(_count);
        yield return Check.Normal("variance", t + bend * t * t + bend * bend * t * t * t / 3 + bend / 2);
    }
}
