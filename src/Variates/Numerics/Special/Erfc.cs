namespace Variates.Numerics;

/// <summary>The complementary error function, and the standard normal law that it gives. Reproducible.</summary>
internal static class Erfc
{
    public const double InverseRootTwoPi = 0.3989422804014327;

    // (1 + 2x)·e^(x²)·erfc x runs from 1 to 2/√π. It is 1 + r·P(2r − 1) with r = x/(x + 3), and P is a Chebyshev fit
    // from tools/constants.py.
    private static ReadOnlySpan<double> Fit =>
    [
        0.5060161165394593, -0.7772583287886212, 0.6821337400817196, -0.4228434226762383, 0.1842960958456243,
        -0.047680041156435225, 0.00013901131914345136, 0.004919772295387198, -0.0011423915770748879,
        -0.00041727282632728145, 0.00020695322669725725, 4.32447816216574e-05, -3.334581163651371e-05,
        -6.8530743430952254e-06, 5.39005331025692e-06, 1.5498904353306875e-06, -8.362136522396885e-07,
        -3.8990106303834233e-07, 1.0669976422044596e-07, 8.998179140010708e-08, -6.3660974142521145e-09,
        -1.584988819966003e-08, -1.1509076635214795e-09, 1.514705970354175e-09, 2.5813783357544513e-10,
    ];

    /// <summary>e^(x²)·erfc x, for finite x ≥ 0.</summary>
    public static double Scaled(double x)
    {
        double r = x / (x + 3);
        return (1 + r * Polynomial.At(2 * r - 1, Fit)) * 0.5 / (0.5 + x);
    }

    /// <summary>The tails of the standard normal law at z + low, where low is below the rounding of z.</summary>
    public static Tails NormalTails(double z, double low = 0) =>
        new(z > 0, double.IsInfinity(z) ? 0 : Bell(z, low) * (Scaled(Math.Abs(z) * Math.Sqrt(0.5)) / 2));

    /// <summary>The standard normal density at z + low.</summary>
    public static Scaled NormalDensity(double z, double low = 0) => Bell(z, low) * InverseRootTwoPi;

    /// <summary>
    /// The z ≥ 0 whose upper tail is p ≤ 1/2, within 5e-4: formula 26.2.23 of Abramowitz and Stegun (1964).
    /// </summary>
    public static double RoughNormalQuantile(double p)
    {
        double t = Math.Sqrt(-2 * ReproducibleMath.Log(p));
        double numerator = Polynomial.At(t, [2.515517, 0.802853, 0.010328]);
        return Math.Max(0, t - numerator / Polynomial.At(t, [1, 1.432788, 0.189269, 0.001308]));
    }

    // e^(−z²/2). The rounding of z², which the exponential would magnify, goes into the factor.
    private static Scaled Bell(double z, double low)
    {
        double exponent = -z / 2 * z;
        return new(Math.Abs(z) < 100 ? 1 + Math.FusedMultiplyAdd(-z / 2, z, -exponent) - z * low : 1, exponent);
    }
}
