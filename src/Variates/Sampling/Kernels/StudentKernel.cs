using Variates.Numerics;
using Variates.Streams;
using static Variates.Numerics.LaneMath;
using Exponentials = Variates.Sampling.Ziggurat<Variates.Sampling.ExponentialCurve>;
using Normals = Variates.Sampling.Ziggurat<Variates.Sampling.NormalCurve>;

namespace Variates.Sampling;

/// <summary>
/// Student's t with a finite ν: Z·√(ν/(2G)), with Z from component 0 and G from component 2. Below ν = 2, the boost
/// of G adds a factor e^(E/ν), and √ν is kept apart from G because ν/2 may round to 0.
/// </summary>
internal readonly struct StudentKernel(double degrees)
{
    private readonly GammaKernel _gamma = new(degrees / 2);

    private bool IsBoosted => degrees < 2;

    private Studentize Quotient => new(IsBoosted ? 0.5 : _gamma.Shape);

    [MethodImpl(AggressiveOptimization)]
    public double Draw(Slot slot)
    {
        Lanes1 t = Quotient.Apply(new Lanes1(Normals.Draw(slot, 0)), new Lanes1(_gamma.DrawUnboosted(slot, 2)));
        return IsBoosted ? new Stretch(degrees).Apply(t, new Lanes1(Exponentials.Draw(slot, 3))).Value : t.Value;
    }

    /// <summary><see cref="Draw"/> for a block.</summary>
    public void Fill(Slot first, Span<double> destination)
    {
        Span<double> others = Simd.Align(stackalloc double[destination.Length + Simd.MaxLanes]);
        Normals.Fill(first, 0, destination);
        _gamma.FillUnboosted(first, 2, others);
        Simd.Zip(Quotient, destination, others);
        if (IsBoosted)
        {
            Exponentials.Fill(first, 3, others);
            Simd.Zip(new Stretch(degrees), destination, others);
        }
    }

    private readonly struct Studentize(double numerator) : ILaneOperator
    {
        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x, T y)
            where T : struct, ILanes<T> => x * T.Sqrt(T.Splat(numerator) / y);
    }

    /// <summary>x·√ν·e^(y/ν), which overflows only if the result does.</summary>
    private readonly struct Stretch(double degrees) : ILaneOperator
    {
        private readonly Scaling<Lanes1> _root = new(new(Math.Sqrt(degrees)));
        private readonly double _slope = 1 / degrees;

        [MethodImpl(AggressiveInlining)]
        public T Apply<T>(T x, T y)
            where T : struct, ILanes<T>
        {
            T growth = ExpParts(T.Min(y * T.Splat(_slope), T.Splat(ExpLimit)), out T k);
            T size = Scale(T.Abs(x) * T.Splat(_root.Mantissa.Value) * growth, k + T.Splat(_root.Exponent.Value));
            return T.AndOr(x, T.Splat(-0.0), size);
        }
    }
}
