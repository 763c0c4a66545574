using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>The logarithm of the gamma function, in the forms that avoid cancellation. Reproducible.</summary>
internal static class LogGamma
{
    public const double LogRootTwoPi = 0.9189385332046728;
    public const double EulerGamma = 0.5772156649015329;

    private const double StirlingStart = 10;

    // ln Γ(2 + x) = (1 − γ)x + Σ (−x)^k (ζ(k) − 1)/k over k ≥ 2. From tools/constants.py.
    private static ReadOnlySpan<double> AboutTwo =>
    [
        0.42278433509846713, 0.3224670334241132, -0.0673523010531981, 0.020580808427784546, -0.007385551028673986,
        0.0028905103307415234, -0.001192753911703261, 0.0005096695247430425, -0.00022315475845357939,
        9.945751278180853e-05, -4.492623673813314e-05, 2.050721277567069e-05, -9.439488275268397e-06,
        4.374866789907488e-06, -2.039215753801366e-06, 9.55141213040742e-07, -4.492469198764566e-07,
        2.1207184805554665e-07, -1.0043224823968099e-07, 4.7698101693639804e-08, -2.2711094608943164e-08,
        1.0838659214896955e-08, -5.183475041970047e-09, 2.4836745438024785e-09, -1.1921401405860912e-09,
        5.731367241678862e-10, -2.7595228851242334e-10,
    ];

    // B(2k)/(2k(2k − 1)), with B the Bernoulli numbers.
    private static ReadOnlySpan<double> Stirling =>
        [1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156, -3617.0 / 122400];

    /// <summary>ln Γ(a) for a &gt; 0.</summary>
    public static double Of(double a)
    {
        if (a >= StirlingStart)
            return (a - 0.5) * (Log(a) - 1) + (LogRootTwoPi - 0.5) + StirlingError(a);
        if (a < 1.5)
            return a < 0.5 ? OfOnePlus(a) - Log(a) : OfOnePlus(a - 1);

        double product = 1;
        while (a > 2.5)
            product *= --a;
        return OfTwoPlus(a - 2) + Log(product);
    }

    /// <summary>ln Γ(1 + x) for x ≥ −1/2, accurate near 0.</summary>
    public static double OfOnePlus(double x) =>
        x <= 0.5 ? OfTwoPlus(x) - LogP1(x) : x <= 1.5 ? OfTwoPlus(x - 1) : Of(1 + x);

    /// <summary>ln Γ(a) less Stirling's approximation (a − 1/2) ln a − a + ln √(2π). It tends to 1/(12a).</summary>
    public static double StirlingError(double a) => a >= StirlingStart
        ? Polynomial.At(1 / a / a, Stirling) / a
        : Of(a) - (a - 0.5) * Log(a) + a - LogRootTwoPi;

    /// <summary>(ln Γ(c + h) − ln Γ(c))/h − ln c, for c ≥ 1 and 0 ≤ h ≤ 1, with no loss as h vanishes.</summary>
    public static double ExcessSlope(double c, double h)
    {
        // The steps up to Stirling's range multiply Γ(c + h)/Γ(c) by 1 + h·gain.
        double start = c, gain = 0;
        for (; c < StirlingStart; c++)
            gain += (1 + h * gain) / c;

        // Horner's rule at 1/c, and beside it the divided difference between 1/c and 1/(c + h).
        double near = 1 / c, far = 1 / (c + h), value = 0, difference = 0;
        for (int i = Stirling.Length - 1; i >= 0; i--)
        {
            difference = difference * far * far + value * (near + far);
            value = value * near * near + Stirling[i];
        }

        return Log((c + h) / start) + ((1 - 0.5 * near) * LogSlope(h * near) - 1) - gain * LogSlope(h * gain)
            - near * far * (value + far * difference);
    }

    private static double LogSlope(double t) => t < 1e-17 ? 1 : LogP1(t) / t;

    private static double OfTwoPlus(double x) => x * Polynomial.At(x, AboutTwo);
}
