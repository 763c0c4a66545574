using Variates.Streams;

namespace Variates.Sampling;

/// <summary>A quantile function of the variate that <see cref="Uniform"/> gives at the same position.</summary>
internal sealed class InversionSampler : Sampler
{
    private readonly Func<double, double> _quantile;

    public InversionSampler(Func<double, double> quantile)
    {
        _quantile = quantile;
        HasKernel = false;
    }

    internal override double Draw(Slot slot) =>
        UserFunction.Number(_quantile, UniformKernel.FromWord(slot.Head(0)), "quantile");
}
