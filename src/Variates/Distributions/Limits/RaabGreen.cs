using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>The Raab–Green law, with density (1 + cos x)/(2π) on (−π, π).</summary>
/// <remarks>Drawn by the series method of Devroye (1981), which never evaluates a cosine.</remarks>
public sealed class RaabGreen : ContinuousDistribution, ICountingSampler
{
    // π less the double nearest to it.
    private const double PiRemainder = 1.2246467991473532e-16;

    /// <summary>Creates the law.</summary>
    /// <param name="method">The algorithm for draws.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value names no method.</exception>
    public RaabGreen(RaabGreenMethod method = RaabGreenMethod.Default)
    {
        Method = Require.Defined(method);
        HasKernel = false;
    }

    /// <summary>The algorithm for draws.</summary>
    public RaabGreenMethod Method { get; }

    /// <summary>The mean number of trials for a variate, in theory.</summary>
    public double ExpectedTrials => Method == RaabGreenMethod.Rejection ? 2 : 1;

    /// <inheritdoc/>
    public override double Minimum => -Math.PI;

    /// <inheritdoc/>
    public override double Maximum => Math.PI;

    /// <inheritdoc/>
    public override double Mean => 0;

    /// <inheritdoc/>
    public override double Variance => Math.PI * Math.PI / 3 - 2;

    /// <inheritdoc/>
    public override double Skewness => 0;

    /// <inheritdoc/>
    public double Sample(Random random, DrawCounter counter)
    {
        Counted<WideWords> words = Counted.Start(random, counter);
        return Draw(ref words);
    }

    internal override double Draw(Slot slot)
    {
        var words = new WideWords(slot);
        return Draw(ref words);
    }

    internal override Scaled DensityAt(double x)
    {
        double half = DistanceToEnd(x) / 2, sine = half - SineDeficit(half);
        return sine * sine / Math.PI;
    }

    internal override Tails TailsAt(double x)
    {
        double d = DistanceToEnd(x), size = Math.Abs(x);
        return new(x > 0, (d < 2 ? SineDeficit(d) : d - (size - SineDeficit(size))) / (2 * Math.PI));
    }

    private static double DistanceToEnd(double x) => Math.PI - Math.Abs(x) + PiRemainder;

    /// <summary>t − sin t, for 0 ≤ t &lt; 2.</summary>
    private static double SineDeficit(double t)
    {
        double sum = 1;
        for (int k = 25; k > 3; k -= 2)
            sum = 1 - sum * t * t / (k * (k - 1));
        return sum * t * t * t / 6;
    }

    private double Draw<TWords>(ref TWords words)
        where TWords : struct, IWords =>
        Method == RaabGreenMethod.Rejection
            ? SeriesRaabGreen.ByRejection(ref words)
            : SeriesRaabGreen.ByReflection(ref words);
}
