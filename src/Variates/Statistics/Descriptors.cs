using Variates.Numerics;
using Variates.Statistics;

namespace Variates;

/// <summary>
/// The mean, variance, skewness and lag-one autocorrelation of a series, as in equations 1 to 4 of Hung, Trang and
/// Chien (2014), from one pass in constant memory.
/// </summary>
/// <remarks>
/// Values may be of any finite size, and nearly constant. A descriptor that the values do not define throws
/// <see cref="InvalidOperationException"/>. An instance belongs to one thread at a time: give each chunk of a series
/// its own, and <see cref="Append"/> them in order.
/// </remarks>
public sealed class Descriptors
{
    // Each block is read twice, so it should stay in the cache.
    private const int BlockLength = 2048;

    private CentralSums _sums;

    /// <summary>The number of values.</summary>
    public long Count => _sums.Count;

    /// <summary>The least value.</summary>
    public double Minimum => With(1).Minimum;

    /// <summary>The greatest value.</summary>
    public double Maximum => With(1).Maximum;

    /// <summary>m = Σx/N.</summary>
    public double Mean => With(1).Mean;

    /// <summary>s² = Σ(x − m)²/(N − 1).</summary>
    public double Variance => Math.ScaleB(With(2).Squares / (Count - 1), 2 * _sums.Exponent);

    /// <summary>s, which is finite even where the variance overflows.</summary>
    public double StandardDeviation => Math.ScaleB(Math.Sqrt(With(2).Squares / (Count - 1)), _sums.Exponent);

    /// <summary>g = N·Σ(x − m)³/((N − 1)(N − 2)·s³).</summary>
    public double Skewness => Varying(3).Skewness * Math.Sqrt((double)Count * (Count - 1)) / (Count - 2);

    /// <summary>r = Σ(xᵢ − m)(xᵢ₊₁ − m)/((N − 1)·s²).</summary>
    public double LagOneAutocorrelation => Varying(2).Neighbours / _sums.Squares;

    /// <summary>The same sums, for estimators that divide by N.</summary>
    internal CentralSums Sums => _sums;

    /// <summary>Describes a series.</summary>
    /// <param name="values">Finite values.</param>
    /// <returns>Their descriptors, to which more can be added.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A value is NaN or infinite.</exception>
    public static Descriptors Of(ReadOnlySpan<double> values)
    {
        var descriptors = new Descriptors();
        descriptors.Add(values);
        return descriptors;
    }

    /// <summary>Adds the next value of the series.</summary>
    /// <param name="value">A finite value.</param>
    /// <exception cref="ArgumentOutOfRangeException">The value is NaN or infinite.</exception>
    public void Add(double value) => _sums = _sums.FollowedBy(CentralSums.Of([Require.Finite(value)]));

    /// <summary>Adds the next values of the series.</summary>
    /// <param name="values">Finite values.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is NaN or infinite. None is added.</exception>
    public void Add(ReadOnlySpan<double> values)
    {
        Require.EachWithin(values, values.Length, double.MinValue, double.MaxValue, "finite");
        for (; !values.IsEmpty; values = values[Math.Min(BlockLength, values.Length)..])
            _sums = _sums.FollowedBy(CentralSums.Of(values[..Math.Min(BlockLength, values.Length)]));
    }

    /// <summary>Adds the chunk of the series that comes next.</summary>
    /// <param name="next">The descriptors of that chunk, which are left as they are.</param>
    public void Append(Descriptors next)
    {
        ArgumentNullException.ThrowIfNull(next);
        _sums = _sums.FollowedBy(next._sums);
    }

    private CentralSums With(int least, [CallerMemberName] string name = "") => Count >= least
        ? _sums
        : throw new InvalidOperationException(
            $"{name} needs at least {least} {(least == 1 ? "value" : "values")}, but has {Count}.");

    private CentralSums Varying(int least, [CallerMemberName] string name = "") =>
        With(least, name).Minimum < _sums.Maximum
            ? _sums
            : throw new InvalidOperationException($"{name} is undefined, because all {Count} values are equal.");
}
