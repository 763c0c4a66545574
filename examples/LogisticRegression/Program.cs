// Bayesian logistic regression by Gibbs sampling (Polson, Scott and Windle 2013). Given a Pólya–Gamma weight for each
// observation, every coefficient is normal, so there is nothing to tune and nothing to reject.
using Variates;

const int Observations = 10_000, BurnIn = 100, Sweeps = 1000;
const double PriorPrecision = 0.01; // Each coefficient is normal a priori, with mean 0 and standard deviation 10.
double[] truth = [-0.5, 1.2, -0.8];
var random = new RandomStream(seed: 42);

// Data from the known coefficients: an intercept and two normal predictors.
double[][] columns = [.. truth.Select(_ => new double[Observations])];
Array.Fill(columns[0], 1);
foreach (double[] column in columns[1..])
    new Normal().Fill(random, column);
double[] outcomes = new double[Observations];
for (int i = 0; i < Observations; i++)
{
    double trueLogOdds = truth.Select((coefficient, j) => coefficient * columns[j][i]).Sum();
    outcomes[i] = random.NextDouble() < 1 / (1 + ReproducibleMath.Exp(-trueLogOdds)) ? 1 : 0;
}

double[] coefficients = new double[truth.Length];
double[] logOdds = new double[Observations], weights = new double[Observations];
Descriptors[] posterior = [.. truth.Select(_ => new Descriptors())];
for (int sweep = -BurnIn; sweep < Sweeps; sweep++)
{
    PolyaGamma.Fill(random, shape: 1, tilts: logOdds, weights);
    for (int j = 0; j < coefficients.Length; j++)
    {
        coefficients[j] = Redraw(coefficients[j], columns[j]);
        if (sweep >= 0)
            posterior[j].Add(coefficients[j]);
    }
}

// With this much data the posterior mean is about normal around the truth, with the posterior's standard deviation.
// Four of those are exceeded once in 16,000 seeds for each coefficient. The Fisher information puts them near 0.03,
// so a chain that wanders cannot pass by being vague.
bool correct = true;
foreach (var (expected, draws) in truth.Zip(posterior))
{
    Console.WriteLine($"True: {expected,4}   posterior mean: {draws.Mean,6:F3}   sd: {draws.StandardDeviation:F3}");
    correct &= Math.Abs(draws.Mean - expected) < 4 * draws.StandardDeviation && draws.StandardDeviation < 0.05;
}

Console.WriteLine(correct ? "Correct." : "WRONG: the posterior does not recover the coefficients.");
return correct ? 0 : 1;

// Draws one coefficient given the weights and the other coefficients, and brings the log odds up to date.
double Redraw(double current, double[] column)
{
    double precision = PriorPrecision, score = 0;
    for (int i = 0; i < Observations; i++)
    {
        double others = logOdds[i] - current * column[i];
        precision += weights[i] * column[i] * column[i];
        score += column[i] * (outcomes[i] - 0.5 - weights[i] * others);
    }

    double next = new Normal(mean: score / precision, standardDeviation: 1 / Math.Sqrt(precision)).Sample(random);
    for (int i = 0; i < Observations; i++)
        logOdds[i] += (next - current) * column[i];
    return next;
}
