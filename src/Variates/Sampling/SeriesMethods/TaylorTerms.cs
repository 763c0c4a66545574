namespace Variates.Sampling;

/// <summary>The terms y^n/n! of 1 − e^(−y). Their partial sums bracket it even while the terms still grow.</summary>
internal struct TaylorTerms(double y) : ITerms
{
    private double _term = 1;

    [MethodImpl(AggressiveInlining)]
    public double Term(int n) => _term *= y / n;
}
