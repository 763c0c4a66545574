using static System.FormattableString;

namespace Variates.Sampling;

/// <summary>Calls users' functions, and refuses the results that would silently give a wrong law.</summary>
internal static class UserFunction
{
    public static double Number(
        Func<double, double> function, double x, [CallerArgumentExpression(nameof(function))] string name = "")
    {
        double value = function(x);
        return double.IsNaN(value) ? throw Invalid(name, x, value, "a number") : value;
    }

    public static double NotNegative(
        Func<double, double> function, double x, [CallerArgumentExpression(nameof(function))] string name = "")
    {
        double value = function(x);
        return value >= 0 ? value : throw Invalid(name, x, value, "zero or positive");
    }

    public static double Variate(double value, string source) =>
        double.IsNaN(value) ? throw new SamplingException($"The {source} drew NaN.") : value;

    private static SamplingException Invalid(string name, double x, double value, string range) =>
        new(Invariant($"{name}(x) must be {range}, but is {value} at x = {x}."), x);
}
