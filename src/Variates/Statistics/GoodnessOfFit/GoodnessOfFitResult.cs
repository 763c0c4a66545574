namespace Variates;

/// <summary>The outcome of a test of fit.</summary>
public sealed record GoodnessOfFitResult
{
    internal GoodnessOfFitResult(GoodnessOfFitTest test, double statistic, double pValue, PValueMethod method) =>
        (Test, Statistic, PValue, Method) = (test, statistic, pValue, method);

    /// <summary>Which test this is.</summary>
    public GoodnessOfFitTest Test { get; }

    /// <summary>The statistic as <see cref="Test"/> defines it: D and V are not multiplied by √n.</summary>
    public double Statistic { get; }

    /// <summary>The probability of a statistic at least this large, if the data do come from the law.</summary>
    public double PValue { get; }

    /// <summary>How the p-value was obtained.</summary>
    public PValueMethod Method { get; }

    /// <summary>The bootstrap replicates behind the p-value, which is at least 1/(1 + this). Otherwise 0.</summary>
    public int Replicates { get; internal init; }

    /// <summary>Further replicates that were drawn but could not be fitted, and so were left out.</summary>
    public int UnfittableReplicates { get; internal init; }
}
