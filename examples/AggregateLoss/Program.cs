// An insurer's loss in a year is a Poisson number of gamma claims. Its value at risk is the loss that only one year
// in 200 exceeds.
using Variates;

const int Years = 500_000;
const double Level = 0.995;
var claimCount = new Poisson(mean: 8);
var claimSize = new Gamma(shape: 0.7, scale: 20_000);

int[] threadCounts = [1, 2, 7];
double[] valuesAtRisk = [.. threadCounts.Select(SimulateValueAtRisk)];
foreach (var (threads, value) in threadCounts.Zip(valuesAtRisk))
    Console.WriteLine($"Threads: {threads}   value at risk: {value}");

// The true probability below a sample quantile has this standard error. Four are exceeded once in 16,000 seeds.
double tolerance = 4 * Math.Sqrt(Level * (1 - Level) / Years);
double trueLevel = ExactCdf(valuesAtRisk[0]);
Console.WriteLine($"Exact probability of a smaller loss: {trueLevel:F5}, expected {Level} +/- {tolerance:F5}");

bool correct = valuesAtRisk.Distinct().Count() == 1 && Math.Abs(trueLevel - Level) < tolerance;
Console.WriteLine(correct ? "Correct." : "WRONG: the values differ, or miss the exact law.");
return correct ? 0 : 1;

double SimulateValueAtRisk(int threads)
{
    var options = new ParallelOptions { MaxDegreeOfParallelism = threads };

    // A fork for each purpose keeps counts and claims independent. Two streams of one seed would share their words.
    var random = new RandomStream(seed: 42);
    long[] counts = new long[Years];
    claimCount.FillParallel(random.Fork(0), counts, options);
    double[] claims = new double[counts.Sum()];
    claimSize.FillParallel(random.Fork(1), claims, options);

    double[] losses = new double[Years];
    int nextClaim = 0;
    for (int year = 0; year < Years; year++)
    {
        for (long i = 0; i < counts[year]; i++)
            losses[year] += claims[nextClaim++];
    }

    Array.Sort(losses);
    return losses[(int)Math.Ceiling(Level * Years) - 1];
}

// No simulation here: n claims add up to a gamma variate of n times the shape.
double ExactCdf(double loss)
{
    long mostClaims = claimCount.InverseSurvival(1e-15);
    double probability = claimCount.Pmf(0);
    for (long n = 1; n <= mostClaims; n++)
        probability += claimCount.Pmf(n) * new Gamma(n * claimSize.Shape, claimSize.Scale).Cdf(loss);
    return probability;
}
