using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>
/// A number that is not negative, as Factor·e^Exponent. Both its value and its logarithm keep their accuracy, and the
/// logarithm stays finite after the value underflows.
/// </summary>
internal readonly record struct Scaled(double Factor, double Exponent)
{
    public double Value =>
        Exponent == 0 || Factor == 0 || double.IsInfinity(Factor) ? Factor : MultiplyExp(1, Factor, Exponent);

    public double Logarithm => Log(Factor) + Exponent;

    public static implicit operator Scaled(double value) => new(value, 0);

    public static Scaled operator *(Scaled a, Scaled b)
    {
        double product = a.Factor * b.Factor;
        return double.IsNormal(product)
            ? new(product, a.Exponent + b.Exponent)
            : FromLogarithm(a.Logarithm + b.Logarithm);
    }

    public static Scaled operator /(Scaled a, Scaled b)
    {
        double quotient = a.Factor / b.Factor;
        return double.IsNormal(quotient)
            ? new(quotient, a.Exponent - b.Exponent)
            : FromLogarithm(a.Logarithm - b.Logarithm);
    }

    public static Scaled FromLogarithm(double logarithm) => new(1, logarithm);
}
