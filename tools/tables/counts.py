"""Makes the table of the Poisson and negative binomial functions."""
from mpmath import exp, expm1, gammainc, log, loggamma, mp, mpf, quad, sqrt

import beta_reference
from common import row, write

LONG_MAX = 2**63 - 1
MEANS = [5e-324, 1e-300, 1e-9, 0.3, 1.0, 4.5, 14.2, 32.0, 700.5, 1e4, 2e9, 5e15, 1e16, 1e17, 4e18, 9e18]
PAIRS = [(5.0, 0.5), (5.0, 0.9), (1e-300, 0.5), (1e-8, 1e-12), (0.3, 0.02), (1.0, 1e-16), (2.5, 1e-15), (40.5, 0.1),
         (1e4, 0.3), (1e4, 1e-14), (3.0, 1 - 2**-53), (1e12, 1 - 1e-11), (1e10, 1e-8), (1e18, 0.25), (1e30, 1 - 1e-12)]


def counts(mean, variance):
    """Odd counts across the law, which no double holds above 2^53, and some at the ends of the range."""
    around = {int(mean + z * sqrt(variance)) | 1 for z in (-35, -8, -1, 0, 0.5, 3, 12, 35)}
    return sorted(k for k in around | {0, 1, 2, 20, 150, 2**53 + 1, LONG_MAX} if 0 <= k <= LONG_MAX)


def poisson(mean, k):
    """The smaller tail is an integral of the gamma density of shape k + 1, over the logarithm of its argument."""
    with mp.workdps(400):  # The mass at 0 may be within 5e-324 of 1.
        pmf = exp(k * log(mean) - mean - loggamma(k + 1))
    side = 1 if k + 1 <= mean else -1
    width = 1 / (abs(k + 1 - mean) + sqrt(mean))
    area = quad(lambda s: exp(side * s * width * (k + 1) - mean * expm1(side * s * width)),
                [0, 2, 6, 16, 40, 160], method="gauss-legendre", maxdegree=6)
    tail = pmf * mean * width * area
    if k <= 1000 and mean <= 1000:
        limits = (mean, mp.inf) if side == 1 else (0, mean)
        assert abs(gammainc(k + 1, *limits, regularized=True) / tail - 1) < 1e-22
    return (pmf, tail, 1 - tail) if side == 1 else (pmf, 1 - tail, tail)


def negative_binomial(r, p, k):
    pmf = exp(loggamma(r + k) - loggamma(k + 1) - loggamma(r) + r * log(p) + k * log(1 - p))
    return (pmf, *beta_reference.tails(r, mpf(k + 1), p, 1 - p))


def rows():
    for mean in MEANS:
        for k in counts(mpf(mean), mpf(mean)):
            yield row("poisson", [mean], k, *poisson(mpf(mean), k))
    for pair in PAIRS:
        r, p = map(mpf, pair)
        for k in counts(r * (1 - p) / p, r * (1 - p) / p**2):
            with mp.workdps(beta_reference.digits(r, k + 1) + 20):
                yield row("negative-binomial", pair, k, *negative_binomial(r, p, k))


write("count-functions.csv", rows())
