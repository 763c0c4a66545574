namespace Variates.Numerics;

/// <summary>A density e^(−g(s)) of the offset s from its mode, with g convex and g(0) = 0.</summary>
internal interface ILogConcave
{
    /// <summary>g(s), for s of either sign.</summary>
    Unbounded Drop(Unbounded offset);

    /// <summary>|g′(s)|.</summary>
    Unbounded Slope(Unbounded offset);

    /// <summary>A distance from the mode, on the side of the sign, at which g is near 1.</summary>
    Unbounded Reach(double sign);

    /// <summary>
    /// How wide the curvature of g lets a panel of quadrature be, if it starts at a distance from the mode on the side
    /// of the sign, and that side has the given length.
    /// </summary>
    Unbounded Stride(double sign, Unbounded start, Unbounded length);
}
