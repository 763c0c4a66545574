using Variates.Sampling;
using Variates.Streams;
using static System.FormattableString;

namespace Variates;

/// <summary>A sampler that tries candidates until it accepts one. <see cref="Technique"/> builds it.</summary>
public sealed class RejectionSampler : Sampler, ICountingSampler
{
    private readonly Func<Random, double> _proposal;
    private readonly IAcceptanceTest _test;
    private readonly int _maxTrials;

    internal RejectionSampler(Func<Random, double> proposal, IAcceptanceTest test, RejectionOptions options)
    {
        _proposal = proposal;
        _test = test;
        _maxTrials = options.MaxTrials;
        HasKernel = false;
    }

    /// <inheritdoc/>
    /// <remarks>Each value that the proposal draws counts as one uniform, whatever its law.</remarks>
    public double Sample(Random random, DrawCounter counter)
    {
        ArgumentNullException.ThrowIfNull(counter);
        return Draw(Slot.Take(random), counter);
    }

    internal override double Draw(Slot slot) => Draw(slot, null);

    private double Draw(Slot slot, DrawCounter? counter)
    {
        using Scratch scratch = slot.BorrowScratch();
        RandomStream random = scratch.Stream;
        for (long trials = 1; trials <= _maxTrials; trials++)
        {
            double x = UserFunction.Variate(_proposal(random), "proposal");
            if (!_test.Accepts(x, UniformKernel.FromWord(random.NextUInt64()), counter))
                continue;

            if (counter is not null)
            {
                counter.Draws++;
                counter.Trials += trials;
                counter.Uniforms += (long)random.Position;
            }

            return x;
        }

        throw new SamplingException(
            Invariant($"No candidate was accepted in {_maxTrials} trials. ")
            + "Make the proposal and its envelope fit the density, or raise RejectionOptions.MaxTrials.");
    }
}
