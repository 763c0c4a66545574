namespace Variates.Numerics;

internal static class Polynomial
{
    /// <summary>Evaluates by Horner's rule. The constant term comes first.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double At(double x, ReadOnlySpan<double> coefficients)
    {
        double sum = coefficients[^1];
        for (int i = coefficients.Length - 2; i >= 0; i--)
            sum = Math.FusedMultiplyAdd(sum, x, coefficients[i]);
        return sum;
    }
}
