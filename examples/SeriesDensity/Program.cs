// A density of your own by the series method (Devroye 1981). The energy of a thermal neutrino, in units of kT, has
// the Fermi–Dirac density, proportional to
//
//     x²/(e^x + 1) = x²·e^(−x) · (1 − e^(−x) + e^(−2x) − …).
//
// That is a gamma density of shape 3 times an alternating series whose terms fall to 0, which is all that the sampler
// needs. It never sums the series: it takes just enough terms to accept or reject each candidate.
using Variates;

const int Count = 1_000_000;
var energy = Technique.AlternatingSeries(
    proposal: new Gamma(shape: 3),
    term: (x, n) => ReproducibleMath.Exp(-n * x),
    options: new() { Check = true }); // Throws if the terms do not fall, and changes no variate.

var random = new RandomStream(seed: 42);
var counter = new DrawCounter();
Descriptors energies = new(), squares = new();
for (int i = 0; i < Count; i++)
{
    double x = energy.Sample(random, counter); // Without a counter, energy.Fill(random, span) gives the same values.
    energies.Add(x);
    squares.Add(x * x);
}

Console.WriteLine($"A draw took {(double)counter.Trials / Count:F3} trials, {(double)counter.Terms / Count:F3} terms.");

// The Fermi–Dirac integrals give the exact moments through Riemann's zeta function.
const double Zeta3 = 1.2020569031595942, Zeta4 = 1.0823232337111381, Zeta5 = 1.03692775514337;
bool correct = Agrees("Mean", energies, 3.5 * Zeta4 / Zeta3) & Agrees("Mean square", squares, 15 * Zeta5 / Zeta3);
Console.WriteLine(correct ? "Correct." : "WRONG: the draws miss the exact moments.");
return correct ? 0 : 1;

// Four standard errors are exceeded once in 16,000 seeds. The bare proposal, of mean 3, would miss by over 80.
static bool Agrees(string name, Descriptors draws, double exact)
{
    double tolerance = 4 * draws.StandardDeviation / Math.Sqrt(draws.Count);
    Console.WriteLine($"{name}: {draws.Mean:F4}, expected {exact:F4} +/- {tolerance:F4}");
    return Math.Abs(draws.Mean - exact) < tolerance;
}
