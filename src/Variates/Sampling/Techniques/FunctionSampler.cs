using Variates.Streams;

namespace Variates.Sampling;

/// <summary>Runs a function on the scratch stream of each position.</summary>
internal sealed class FunctionSampler : Sampler
{
    private readonly Func<RandomStream, double> _draw;

    public FunctionSampler(Func<RandomStream, double> draw)
    {
        _draw = draw;
        HasKernel = false;
    }

    internal override double Draw(Slot slot)
    {
        using Scratch scratch = slot.BorrowScratch();
        return UserFunction.Variate(_draw(scratch.Stream), "function or component");
    }
}
