namespace Variates;

/// <summary>A law fitted to data.</summary>
/// <typeparam name="TDistribution">The type of the law.</typeparam>
public sealed class FitResult<TDistribution>
    where TDistribution : IContinuousDistribution
{
    internal FitResult(TDistribution distribution, int count, double logLikelihood, params Estimate[] parameters)
    {
        (Distribution, Count, LogLikelihood) = (distribution, count, logLikelihood);
        Parameters = Array.AsReadOnly(parameters);
    }

    /// <summary>The fitted law, ready for draws.</summary>
    public TDistribution Distribution { get; }

    /// <summary>The number of values.</summary>
    public int Count { get; }

    /// <summary>The sum of the log density over the data. It is −∞ if a value lies below a fitted location.</summary>
    public double LogLikelihood { get; }

    /// <summary>The estimates, named and ordered as the parameters of the law's constructor.</summary>
    public IReadOnlyList<Estimate> Parameters { get; }
}
