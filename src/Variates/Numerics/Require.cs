using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Variates.Numerics;

/// <summary>Argument checks. Each names the parameter, its valid range and its value, and NaN fails each.</summary>
internal static class Require
{
    private const string PositiveAndFinite = "positive and finite";

    // The positive finite doubles are the bit patterns from 1 to this, so one comparison tests both ends.
    private const ulong MaxValueBits = 0x7FEF_FFFF_FFFF_FFFF;

    [MethodImpl(AggressiveInlining)]
    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(BitConverter.DoubleToUInt64Bits(value) - 1 < MaxValueBits, value, PositiveAndFinite, name);

    [MethodImpl(AggressiveInlining)]
    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(double.IsFinite(value), value, "finite", name);

    [MethodImpl(AggressiveInlining)]
    public static double Number(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(!double.IsNaN(value), value, "a number", name);

    [MethodImpl(AggressiveInlining)]
    public static double Probability(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value is >= 0 and <= 1, value, "from 0 to 1", name);

    /// <summary>Every enumeration here defines 0, its default, so the usual case skips the slow look-up.</summary>
    public static TEnum Defined<TEnum>(TEnum value, [CallerArgumentExpression(nameof(value))] string name = "")
        where TEnum : struct, Enum => EqualityComparer<TEnum>.Default.Equals(value, default) || Enum.IsDefined(value)
        ? value
        : throw new ArgumentOutOfRangeException(name, value, $"{name} must be a {typeof(TEnum).Name}, but is {value}.");

    /// <summary>Returns the value if the condition holds. The range completes the phrase "must be".</summary>
    [MethodImpl(AggressiveInlining)]
    public static double That(
        bool condition, double value, string range, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!condition)
            Throw(name, name, value, range);
        return value;
    }

    /// <summary>Checks that an interval holds more than one point. Its ends may be infinite.</summary>
    public static void Interval(double lower, double upper)
    {
        That(lower < double.PositiveInfinity, lower, "a number below infinity");
        if (!(upper > lower))
            Throw(nameof(upper), nameof(upper), upper, Invariant($"above lower ({lower})"));
    }

    /// <summary>The scale that a rate stands for.</summary>
    public static double ScaleOfRate(double rate) =>
        1 / That(double.IsFinite(1 / Positive(rate)), rate, "at least 5.6e-309, so that the scale is finite");

    /// <summary>Checks a parameter for each of count elements.</summary>
    public static void EachPositive(
        ReadOnlySpan<double> values, int count, [CallerArgumentExpression(nameof(values))] string name = "") =>
        EachWithin(values, count, double.Epsilon, double.MaxValue, PositiveAndFinite, name);

    /// <summary>Checks that there are count values, each from least to most.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void EachWithin(
        ReadOnlySpan<double> values, int count, double least, double most, string range,
        [CallerArgumentExpression(nameof(values))] string name = "")
    {
        if (values.Length != count)
        {
            throw new ArgumentException(
                Invariant($"{name} must have {count} elements, but has {values.Length}."), name);
        }

        int i = 0;
        foreach (Vector<double> vector in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            Vector<long> valid =
                Vector.GreaterThanOrEqual(vector, new(least)) & Vector.LessThanOrEqual(vector, new(most));
            if (valid != Vector<long>.AllBitsSet)
                break;
            i += Vector<double>.Count;
        }

        for (; i < values.Length; i++)
        {
            if (!(values[i] >= least && values[i] <= most))
                Throw(name, Invariant($"{name}[{i}]"), values[i], range);
        }
    }

    [DoesNotReturn]
    private static void Throw(string parameter, string subject, double value, string range) =>
        throw new ArgumentOutOfRangeException(
            parameter, value, Invariant($"{subject} must be {range}, but is {value}."));
}
