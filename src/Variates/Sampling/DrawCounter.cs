namespace Variates;

/// <summary>
/// Totals of the work that draws took. Pass one to <see cref="ICountingSampler.Sample"/>; draws without one count
/// nothing and pay nothing. A counter belongs to one thread at a time.
/// </summary>
public sealed class DrawCounter
{
    /// <summary>The variates drawn.</summary>
    public long Draws { get; internal set; }

    /// <summary>The candidates tried, accepted or not.</summary>
    public long Trials { get; internal set; }

    /// <summary>The random 64-bit words used. A normal or an exponential takes one word nearly always.</summary>
    public long Uniforms { get; internal set; }

    /// <summary>The terms, or pairs of bounds, that a series method evaluated.</summary>
    public long Terms { get; internal set; }

    /// <summary>The trials that <c>KolmogorovMethod.Series</c> accepted before it evaluated any term.</summary>
    public long QuickAcceptances { get; internal set; }
}
