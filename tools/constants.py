"""Prints the constants of LaneMath, the special functions and the ziggurats. Needs mpmath."""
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


def scaled_erfc(t):
    """(e^(x^2) erfc(x) (1 + 2x) - 1) (x + 3)/x, where t = (x - 3)/(x + 3)."""
    x = 3 * (1 + t) / (1 - t)
    return (exp(x * x) * erfc(x) * (1 + 2 * x) - 1) * (x + 3) / x


fit("erfc", scaled_erfc, [mpf(-1) + mpf("1e-20"), 1 - mpf("1e-10")], 25)


def temme(terms):
    """Taylor coefficients of eta/mu, where eta^2/2 = mu - ln(1 + mu), from mu mu' = eta (1 + mu)."""
    mu = [mpf(0), mpf(1)]
    for n in range(2, terms + 2):
        mu.append(mu[n - 1] / (n + 1) - sum(mu[k] * mu[n + 1 - k] for k in range(2, n)) / 2)
    d = [mpf(1)]
    for n in range(1, terms + 1):
        d.append(-sum(mu[k + 1] * d[n - k] for k in range(1, n + 1)))
    return [float(c) for c in d[1:]]


print("Temme", temme(28))
