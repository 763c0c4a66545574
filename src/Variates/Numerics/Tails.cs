using static Variates.ReproducibleMath;

namespace Variates.Numerics;

/// <summary>
/// The probabilities below and above a point. One of them is held; it must not be close to 1, so that the other
/// follows by subtraction without loss.
/// </summary>
internal readonly record struct Tails(bool HoldsUpper, Scaled Held)
{
    /// <summary>The tails of the point's mirror image under a decreasing transformation.</summary>
    public Tails Swapped => new(!HoldsUpper, Held);

    public static Tails FromLower(Scaled probability) => new(false, probability);

    public static Tails FromUpper(Scaled probability) => new(true, probability);

    public double Probability(bool upper) => upper == HoldsUpper ? Held.Value : 1 - Held.Value;

    public double Logarithm(bool upper) => upper == HoldsUpper ? Held.Logarithm : LogP1(-Held.Value);

    public Scaled Side(bool upper) => upper == HoldsUpper ? Held : 1 - Held.Value;
}
