using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>
/// The x ≥ 0 of an incomplete gamma function, with what rounding it to a double would lose: its low part, which counts
/// at huge shapes, and its logarithm if it underflows, which counts at tiny ones.
/// </summary>
internal readonly struct GammaArgument
{
    // 0 unless the value underflowed.
    private readonly double _logarithm;

    public GammaArgument(double value, double low) => (Value, Low) = (value, low);

    private GammaArgument(double value, double low, double logarithm)
        : this(value, low) => _logarithm = logarithm;

    public double Value { get; }

    public double Low { get; }

    public double Logarithm => _logarithm == 0 ? Log(Value) : _logarithm;

    public static implicit operator GammaArgument(double value) => new(value, 0);

    /// <summary>A quotient of positive finite numbers.</summary>
    public static GammaArgument Ratio(double numerator, double denominator) => Standardised(numerator, 0, denominator);

    /// <summary>(x − location)/scale, for x above the location.</summary>
    public static GammaArgument Standardised(double x, double location, double scale)
    {
        double value = Standard.Score(x, location, scale, out double low);
        return value >= LaneMath.MinNormal ? new(value, low) : new(value, 0, Log(x - location) - Log(scale));
    }
}
