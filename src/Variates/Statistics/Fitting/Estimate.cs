namespace Variates;

/// <summary>The estimate of one parameter.</summary>
public sealed class Estimate
{
    internal Estimate(string name, double value, double? standardError = null) =>
        (Name, Value, StandardError) = (name, value, standardError);

    /// <summary>The parameter's name.</summary>
    public string Name { get; }

    /// <summary>The estimate.</summary>
    public double Value { get; }

    /// <summary>Its large-sample standard error, or null for beta and the three-parameter gamma by moments.</summary>
    public double? StandardError { get; }
}
