using Variates.Tests.Harness;
using Variates.Tests.Reference;
using static System.FormattableString;

namespace Variates.Tests.Cases;

/// <summary>Both hats at shape 1 and the switch between them, sums of those draws, and one or more pieces.</summary>
internal sealed class PolyaGammaCases : ICaseFamily
{
    public IEnumerable<SamplerCase> Cases() =>
    [
        Case(1, 0, 1_000_000),
        Case(1, Math.BitDecrement(2.5), 1_000_000),
        Case(1, -2.5, 1_000_000),
        Case(1, 178),
        Case(3, 2),
        Case(0.001, 0),
        Case(0.5, 3),
        Case(2.7, 0),
        Case(4.5, Math.BitDecrement(2)),
        Case(4.5, 2),
        Case(40, 0.3, 100_000),
        Case(60, 40),
        Case(60, 720),
        Case(1000, 7),
    ];

    private static SamplerCase Case(double shape, double tilt, long draws = 200_000)
    {
        string name = Invariant($"polya-gamma shape={shape} tilt={tilt}");
        ReferenceLaw law = PolyaGammaReference.Law(shape, tilt);
        return SamplerCase.Of(name, new PolyaGamma(shape, tilt), law) with { Draws = draws };
    }
}
