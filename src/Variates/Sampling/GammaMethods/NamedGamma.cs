using Variates.Numerics;
using Variates.Streams;

namespace Variates.Sampling;

/// <summary>An <see cref="IGammaAlgorithm"/> of any type, drawing at a position.</summary>
internal abstract unsafe class NamedGamma
{
    public abstract double ExpectedTrials { get; }

    public virtual bool HasKernel => false;

    public static NamedGamma WithKernel<TAlgorithm>(TAlgorithm algorithm)
        where TAlgorithm : struct, IGammaAlgorithm, IFirstTrial => new Vectorised<TAlgorithm>(algorithm);

    public static NamedGamma Of<TAlgorithm>(TAlgorithm algorithm)
        where TAlgorithm : struct, IGammaAlgorithm => new Specialised<TAlgorithm>(algorithm);

    public abstract GammaVariate Draw(Slot slot);

    public abstract GammaVariate Draw(Slot slot, DrawCounter counter);

    /// <summary>The variates of a block, times a scale.</summary>
    public virtual void Fill(Slot first, double scale, Span<double> destination)
    {
        for (int i = 0; i < destination.Length; i++)
            destination[i] = Draw(first + i).Times(scale);
    }

    private class Specialised<TAlgorithm>(TAlgorithm algorithm) : NamedGamma
        where TAlgorithm : struct, IGammaAlgorithm
    {
        public override double ExpectedTrials => algorithm.ExpectedTrials;

        protected TAlgorithm Algorithm => algorithm;

        public override GammaVariate Draw(Slot slot) => Resume(slot, 0);

        public override GammaVariate Draw(Slot slot, DrawCounter counter)
        {
            var words = new Counted<WideWords>(new(slot), counter);
            return algorithm.Draw(ref words);
        }

        /// <summary>Draws after some words have gone on a rejected trial.</summary>
        [MethodImpl(AggressiveOptimization)]
        protected GammaVariate Resume(Slot slot, uint used)
        {
            var words = new WideWords(slot, used);
            return algorithm.Draw(ref words);
        }
    }

    private sealed class Vectorised<TAlgorithm>(TAlgorithm algorithm) : Specialised<TAlgorithm>(algorithm)
        where TAlgorithm : struct, IGammaAlgorithm, IFirstTrial
    {
        public override bool HasKernel => true;

        [MethodImpl(AggressiveOptimization)]
        public override void Fill(Slot first, double scale, Span<double> destination)
        {
            Block.Check(destination);
            fixed (double* values = destination)
                Simd.Run(new TrialKernel<TAlgorithm>(Algorithm, first, values, destination.Length));
            for (int i = 0; i < destination.Length; i++)
            {
                double x = destination[i];
                destination[i] = x > 0
                    ? x * scale
                    : Resume(first + i, x == IFirstTrial.Rejected ? TAlgorithm.TrialWords : 0).Times(scale);
            }
        }
    }

    private readonly struct TrialKernel<TAlgorithm>(TAlgorithm algorithm, Slot first, double* values, int count)
        : IKernel
        where TAlgorithm : struct, IFirstTrial
    {
        [MethodImpl(AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            int length = count + PhiloxKernels.Slack;
            ulong* buffer = stackalloc ulong[3 * length];
            ulong* w0 = PhiloxKernels.Heads<T>(first.Key, first.Position, 0, buffer, count);
            ulong* w1 = PhiloxKernels.Heads<T>(first.Key, first.Position, 1, buffer + length, count);
            ulong* w2 = TAlgorithm.TrialWords < 3
                ? w1
                : PhiloxKernels.Heads<T>(first.Key, first.Position, 2, buffer + 2 * length, count);
            for (int i = 0; i < count; i += T.Count)
                T.Store(algorithm.FirstTrial(new LaneWords<T>(w0 + i, w1 + i, w2 + i)), values + i);
        }
    }
}
