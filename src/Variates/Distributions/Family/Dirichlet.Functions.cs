using Variates.Numerics;
using static Variates.ReproducibleMath;

namespace Variates;

// The density and the moments.
public sealed partial class Dirichlet
{
    /// <summary>Wide enough for a vector that was rounded to single precision.</summary>
    private const double SumTolerance = 1e-6;

    /// <summary>The density at a point.</summary>
    /// <inheritdoc cref="LogPdf"/>
    /// <returns>The exponential of <see cref="LogPdf"/>.</returns>
    public double Pdf(ReadOnlySpan<double> x) => Exp(LogPdf(x));

    /// <summary>The logarithm of the density at a point.</summary>
    /// <remarks>
    /// The density is 0 off the simplex: where a part is negative, or the sum is more than 1e-6 from 1. A part with
    /// parameter 0 must be 0, and the density is that of the other parts. Any other part that is 0 makes the density 0
    /// if its parameter is above 1, and failing that, infinite if its parameter is below 1.
    /// </remarks>
    /// <param name="x">All <see cref="Dimension"/> parts of the point.</param>
    /// <returns>The logarithm of the density, with respect to all parts but one.</returns>
    /// <exception cref="ArgumentException">The point has another length, or a part is NaN.</exception>
    public double LogPdf(ReadOnlySpan<double> x)
    {
        RequireOneVector(x);
        Require.EachWithin(x, Dimension, double.NegativeInfinity, double.PositiveInfinity, "a number");

        // With Stirling's formula for each gamma function, the terms of the order of α cancel on paper.
        double sum = 0, log = -StirlingRest(_total.High / _total.Unit, _total.Log);
        bool atPole = false;
        for (int i = 0; i < x.Length; i++)
        {
            double a = _alpha[i];
            if (x[i] < 0 || (x[i] == 0 ? a > 1 : a == 0))
                return double.NegativeInfinity;
            sum += x[i];
            if (x[i] > 0)
                log += StirlingRest(a, Log(a)) - Deviance(a, x[i]) - Log(x[i]);
            else if (a == 1)
                log += _total.Log;
            else
                atPole |= a > 0;
        }

        return Math.Abs(sum - 1) > SumTolerance ? double.NegativeInfinity : atPole ? double.PositiveInfinity : log;
    }

    /// <summary>The mean of a part.</summary>
    /// <param name="part">The index of the part, from 0.</param>
    /// <returns>αᵢ/Σα.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such part.</exception>
    public double Mean(int part) => ScaledAlpha(part) / _total.High;

    /// <summary>The variance of a part.</summary>
    /// <inheritdoc cref="Mean"/>
    /// <returns>m(1 − m)/(Σα + 1), where m is the part's mean.</returns>
    public double Variance(int part) =>
        OverTotalPlusOne(Mean(part) * ((_total.High - ScaledAlpha(part) + _total.Low) / _total.High));

    /// <summary>The covariance of two parts.</summary>
    /// <param name="first">The index of one part, from 0.</param>
    /// <param name="second">The index of the other.</param>
    /// <returns>Minus the product of the means over Σα + 1, or the variance if the parts are the same.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such part.</exception>
    public double Covariance(int first, int second)
    {
        double product = ScaledAlpha(first) / _total.High * (ScaledAlpha(second) / _total.High);
        return first == second ? Variance(first) : 0 - OverTotalPlusOne(product);
    }

    /// <summary>a·ln a − a − ln Γ(a), where a may have overflowed.</summary>
    private static double StirlingRest(double a, double logA) =>
        0.5 * logA - LogGamma.LogRootTwoPi - LogGamma.StirlingError(a);

    private double OverTotalPlusOne(double value) => value / (_total.High + _total.Unit) * _total.Unit;

    private double ScaledAlpha(int part, [CallerArgumentExpression(nameof(part))] string name = "")
    {
        ArgumentOutOfRangeException.ThrowIfNegative(part, name);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(part, Dimension, name);
        return _alpha[part] * _total.Unit;
    }

    /// <summary>a·(t − ln(1 + t)), where 1 + t is x over its mean.</summary>
    private double Deviance(double a, double x)
    {
        double scaled = a * _total.Unit;
        double excess = Math.FusedMultiplyAdd(x, _total.High, -scaled) + x * _total.Low, t = excess / scaled;
        if (Math.Abs(t) <= LogRemainder.SeriesLimit)
            return excess * t * LogRemainder.Series(2, t) / _total.Unit;
        double ratio = x * (_total.High / scaled);
        return (excess - scaled * (double.IsNormal(ratio) ? Log(ratio) : Log(x) + _total.Log - Log(a))) / _total.Unit;
    }

    /// <summary>Unit·Σα = High + Low, to twice double precision. Unit is a power of two that averts overflow.</summary>
    private readonly struct Total
    {
        public readonly double Unit;
        public readonly double High;
        public readonly double Low;

        public Total(double[] alpha)
        {
            Unit = alpha.Max() < 1e280 ? 1 : Math.ScaleB(1, -64);
            foreach (double a in alpha)
            {
                double term = a * Unit, sum = High + term;
                Low += Math.Max(High, term) - sum + Math.Min(High, term);
                High = sum;
            }

            Log = ReproducibleMath.Log(High) - ReproducibleMath.Log(Unit);
        }

        /// <summary>ln Σα.</summary>
        public double Log { get; }
    }
}
