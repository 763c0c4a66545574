using OxyPlot.Axes;

namespace Variates.Cli.Charts;

/// <summary>
/// Maps values to places of a modest size along an axis. OxyPlot sees only the places, since its own axes fail on
/// values such as 1e300 or 1e9 ± 1e-3.
/// </summary>
internal abstract class Ruler
{
    protected static readonly double Ln10 = Math.Log(10);

    public abstract string DensityTitle { get; }

    public abstract double Place(double value);

    public abstract double Value(double place);

    /// <summary>The logarithm of the derivative of <see cref="Value"/>.</summary>
    public abstract double LogStretch(double place);

    public abstract LinearAxis Axis(string name, double from, double to);

    /// <summary>The least of 1, 2, 5, 10, 20, … times a power of ten that reaches <paramref name="step"/>.</summary>
    public static double RoundUp(double step)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(step)));
        return power * (step / power) switch { <= 1.001 => 1, <= 2.001 => 2, <= 5.001 => 5, _ => 10 };
    }

    protected static LinearAxis Axis(string title, double from, double to, double step, Func<double, string> label) =>
        new()
        {
            Title = title,
            Minimum = from,
            Maximum = to,
            MajorStep = step,
            MinorStep = step,
            LabelFormatter = label,
        };

    protected static string PowerOfTen(double exponent) =>
        Math.Round(exponent) is var whole && whole is >= -3 and <= 4
            ? ChartText.Number(Math.Pow(10, whole))
            : $"1e{ChartText.Number(whole)}";
}

/// <summary>Even steps. Digits that all values share, and an extreme power of ten, move to the axis's title.</summary>
internal sealed class LinearRuler : Ruler
{
    private readonly double origin;
    private readonly double unit = 1;
    private readonly int exponent;

    public LinearRuler(double least, double greatest)
    {
        double reach = greatest / 2 - least / 2;
        if (reach > 0 && reach < 1e-4 * Math.Abs(least))
            origin = Shortest(least - 2 * reach, greatest);

        double size = Math.Max(Math.Abs(least - origin), Math.Abs(greatest - origin));
        if (size is > 0 and < 1e-3 or >= 1e6)
        {
            exponent = Math.Max(-320, (int)Math.Floor(Math.Log10(size)));
            unit = Math.Pow(10, exponent);
        }
    }

    public override string DensityTitle => exponent == 0 ? "Density" : $"Density per 1e{exponent}";

    public override double Place(double value) => (value - origin) / unit;

    public override double Value(double place) => origin + place * unit;

    public override double LogStretch(double place) => Math.Log(unit);

    public double Length(double difference) => difference / unit;

    public override LinearAxis Axis(string name, double from, double to)
    {
        string shift = origin == 0 ? "" : $" {(origin > 0 ? '−' : '+')} {ChartText.Exact(Math.Abs(origin))}";
        string title = name + shift + (exponent == 0 ? "" : $", in units of 1e{exponent}");
        double step = RoundUp((to - from) / 7);
        return Axis(title, from, to, step, place => ChartText.Number(Math.Round(place / step) * step, 8));
    }

    // The number of fewest digits in an interval.
    private static double Shortest(double from, double to) => Enumerable.Range(1, 17)
        .Select(digits => ChartText.Round(from / 4 + to * 0.75, digits))
        .FirstOrDefault(rounded => rounded >= from && rounded <= to, to);
}

/// <summary>A step for each power of ten.</summary>
internal sealed class LogRuler : Ruler
{
    public override string DensityTitle => "Density per decade";

    public override double Place(double value) => Math.Log10(value);

    public override double Value(double place) => Math.Pow(10, place);

    public override double LogStretch(double place) => place * Ln10 + Math.Log(Ln10);

    public override LinearAxis Axis(string name, double from, double to) =>
        Axis($"{name} (log scale)", from, to, RoundUp(Math.Max(1, (to - from) / 6)), PowerOfTen);
}

/// <summary>Logarithmic on both sides of zero and linear near it, for two heavy tails.</summary>
internal sealed class SignedLogRuler : Ruler
{
    public override string DensityTitle => "Density per decade";

    // asinh(x/2) is within 0.01 of ln x from x = 10 on, so whole places are powers of ten.
    public override double Place(double value) => Math.Asinh(value / 2) / Ln10;

    public override double Value(double place) => 2 * Math.Sinh(place * Ln10);

    public override double LogStretch(double place) => Math.Log(2 * Ln10) + Math.Log(Math.Cosh(place * Ln10));

    public override LinearAxis Axis(string name, double from, double to) => Axis(
        $"{name} (signed log scale)", from, to, RoundUp(Math.Max(1, (to - from) / 6)),
        place => Math.Abs(place) < 0.5 ? "0" : (place < 0 ? "-" : "") + PowerOfTen(Math.Abs(place)));
}
