"""Prints the constants of LaneMath, LogGamma and the ziggurats. Needs mpmath."""
from mpmath import mp, mpf, atanh, chebyfit, erfc, euler, exp, hyp1f1, log, pi, sqrt, zeta

mp.dps = 50
LAYERS = 1024


def fit(name, function, interval, terms):
    coefficients, error = chebyfit(function, interval, terms, error=True)
    print(name, [float(c) for c in reversed(coefficients)], "error", float(error))


def ziggurat(name, density, inverse, tail_area, low, high):
    """Bisects for the tail's start at which layers of equal area end exactly at the mode."""
    for _ in range(80):
        start = (low + high) / 2
        area = start * density(start) + tail_area(start)
        height = density(start)
        for _ in range(LAYERS - 1):
            if height >= 1:
                break
            height += area / inverse(height)
        low, high = (start, high) if height >= 1 else (low, start)
    print(name, "tail start", float(start), "layer area", float(area))


fit("log", lambda z: (2 * atanh(sqrt(z)) / sqrt(z) - 2) / z, [mpf("1e-20"), (3 - 2 * sqrt(2)) ** 2], 7)
fit("exp", lambda r: hyp1f1(1, 3, r) / 2, [-log(2) / 2, log(2) / 2], 10)  # (e^r - 1 - r) / r^2
print("ln Gamma(2 + x)", [float(1 - euler)] + [float((-1) ** k * (zeta(k) - 1) / k) for k in range(2, 28)])
ln2_high = mpf(int(log(2) * 2**40)) / 2**40
print("ln 2", float(ln2_high), float(log(2) - ln2_high))
ziggurat("normal", lambda x: exp(-x * x / 2), lambda y: sqrt(-2 * log(y)),
         lambda x: sqrt(pi / 2) * erfc(x / sqrt(2)), mpf(3), mpf(5))
ziggurat("exponential", lambda x: exp(-x), lambda y: -log(y), lambda x: exp(-x), mpf(8), mpf(11))
