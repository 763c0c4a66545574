namespace Variates;

/// <summary>A draw failed because of the functions that were given to <see cref="Technique"/>.</summary>
public sealed class SamplingException : InvalidOperationException
{
    internal SamplingException(string message, double? x = null)
        : base(message) => X = x;

    /// <summary>The (first) argument at which a function failed, or null if no single one is to blame.</summary>
    public double? X { get; }
}
