using Variates.Numerics;
using Variates.Sampling;
using Variates.Streams;

namespace Variates;

/// <summary>Student's t law: that of Z/√(V/ν), for normal Z and chi-squared V with ν degrees of freedom.</summary>
/// <remarks>
/// With infinite ν the draws are those of the standard <see cref="Normal"/>. Below a ν of about 0.05, a draw may lie
/// beyond the range of a double and round to ±∞.
/// </remarks>
public sealed partial class StudentT : ContinuousDistribution
{
    private readonly StudentKernel _kernel;

    /// <summary>Creates the law from its degrees of freedom.</summary>
    /// <param name="degreesOfFreedom">ν: positive, and perhaps infinite.</param>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is out of range.</exception>
    public StudentT(double degreesOfFreedom)
    {
        DegreesOfFreedom = Require.That(degreesOfFreedom > 0, degreesOfFreedom, "positive");

        // So large a gamma variate equals its shape to the last bit, which is the limit at infinity.
        _kernel = new StudentKernel(Math.Min(degreesOfFreedom, double.MaxValue));
    }

    /// <summary>The degrees of freedom ν.</summary>
    public double DegreesOfFreedom { get; }

    internal override double Draw(Slot slot) => _kernel.Draw(slot);

    internal override void DrawBlock(Slot first, Span<double> destination) => _kernel.Fill(first, destination);
}
