using System.Numerics;
using Variates.Numerics;
using Variates.Streams;
using static Variates.Numerics.LaneMath;
using Exponentials = Variates.Sampling.Ziggurat<Variates.Sampling.ExponentialCurve>;

namespace Variates.Sampling;

/// <summary>
/// Dirichlet vectors: gamma variates G·e^(−E/α) over their sum, with part i on components 2i and 2i + 1. The least
/// E/α is taken out of every exponent first, so one part keeps an ordinary size however small the parameters are.
/// </summary>
/// <remarks>
/// There are three passes over the parts: for the least penalty (E/α, rescaled), for the sum, and for the results.
/// What does not fit on the stack between passes is drawn again, so no dimension needs the heap.
/// </remarks>
internal sealed partial class DirichletKernel
{
    /// <summary>Penalties count in this unit, which keeps them finite at subnormal parameters.</summary>
    private const double PenaltyUnit = 18446744073709551616.0;

    /// <summary>The doubles of stack that hold values between passes.</summary>
    private const int KeptValues = 16384;

    private readonly Part[] _parts;
    private readonly Sizing _sizing;

    // Otherwise some part has no boost, and the least penalty is 0.
    private readonly bool _allBoosted;

    public DirichletKernel(double[] alpha)
    {
        double greatest = alpha.Max(), sigma = Math.Min(1, greatest);
        _parts = [.. alpha.Select(a => new Part(new GammaKernel(a), a is > 0 and < 1 ? sigma / (a * PenaltyUnit) : 0))];
        _allBoosted = greatest < 1;
        _sizing = new Sizing(sigma, Math.Max(1, greatest), lift: greatest < 1e200 ? 200 : -64);
    }

    /// <summary>The vector at a position, or its logarithms. This defines the stream.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Draw<TOut>(Slot slot, bool log, Span<TOut> row)
        where TOut : INumberBase<TOut>
    {
        Span<double> kept = stackalloc double[Math.Min(_parts.Length, KeptValues)];
        double least = _allBoosted ? double.PositiveInfinity : 0;
        for (int i = 0; _allBoosted && i < _parts.Length; i++)
        {
            if (_parts[i].IsBoosted)
                least = Math.Min(least, Penalty(slot, i));
        }

        Lanes1 greatest = new(0), rest = new(0), greatestLog = new(double.NegativeInfinity);
        for (int i = 0; i < _parts.Length; i++)
        {
            double value = DrawPart(slot, i, least, log, out Lanes1 size);
            Accumulate(size, ref greatest, ref rest);
            greatestLog = Lanes1.Max(greatestLog, new(value));
            if (i < kept.Length)
                kept[i] = value;
        }

        double total = log ? default(LogExcess).Apply(rest, greatest).Value : rest.Value + greatest.Value;
        for (int i = 0; i < _parts.Length; i++)
        {
            double value = i < kept.Length ? kept[i] : DrawPart(slot, i, least, log, out _);
            row[i] = TOut.CreateTruncating(log ? value - greatestLog.Value - total : value / total);
        }
    }

    /// <summary>
    /// Keeping the greatest size apart from the rest gives the logarithm of a part near 1 all its digits.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static void Accumulate<T>(T size, ref T greatest, ref T rest)
        where T : struct, ILanes<T>
    {
        rest += T.Min(greatest, size);
        greatest = T.Max(greatest, size);
    }

    private double Penalty(Slot slot, int i) => Exponentials.Draw(slot, 2 * (uint)i + 1) * _parts[i].Weight;

    /// <summary>The size of a part, or its logarithm less a constant.</summary>
    [MethodImpl(AggressiveOptimization)]
    private double DrawPart(Slot slot, int i, double least, bool log, out Lanes1 size)
    {
        ref readonly Part part = ref _parts[i];
        if (part.IsZero)
        {
            size = new(0);
            return log ? double.NegativeInfinity : 0;
        }

        Lanes1 g = new(part.Gamma.DrawUnboosted(slot, 2 * (uint)i));
        Lanes1 tilt = part.IsBoosted ? _sizing.Tilt<Lanes1>(new(Penalty(slot, i)), new(least)) : new(0);
        size = part.IsBoosted ? _sizing.Boosted(g, tilt) : _sizing.Plain(g);
        return log ? _sizing.Log(g, tilt).Value : size.Value;
    }

    private readonly record struct Part(GammaKernel Gamma, double Weight)
    {
        public bool IsZero => Gamma.Shape == 0;

        public bool IsBoosted => Weight > 0;
    }

    /// <summary>Sizes are multiplied by 2^lift, so that their sum is finite and no part underflows too early.</summary>
    private readonly struct Sizing(double sigma, double reference, double lift)
    {
        [MethodImpl(AggressiveInlining)]
        public T Tilt<T>(T penalty, T least)
            where T : struct, ILanes<T> => (least - penalty) / T.Splat(sigma) * T.Splat(PenaltyUnit);

        [MethodImpl(AggressiveInlining)]
        public T Plain<T>(T g)
            where T : struct, ILanes<T> => g * PowerOfTwo(T.Splat(lift));

        [MethodImpl(AggressiveInlining)]
        public T Boosted<T>(T g, T tilt)
            where T : struct, ILanes<T> => Scale(g * ExpParts(tilt, out T k), k + T.Splat(lift));

        [MethodImpl(AggressiveInlining)]
        public T Log<T>(T g, T tilt)
            where T : struct, ILanes<T> => LogRatio.Of(g, T.Splat(reference)) + tilt;
    }

    /// <summary>ln(1 + x/y).</summary>
    private readonly struct LogExcess : ILaneOperator
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x, T y)
            where T : struct, ILanes<T> => LogP1(x / y);
    }
}
