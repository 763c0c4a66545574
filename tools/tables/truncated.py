"""Makes the tables of the truncated laws, from closed forms with enough digits to outlast their cancellation."""
from math import inf, nextafter

from mpmath import erfc, exp, gammainc, isinf, log, mp, mpf, npdf, quad, sqrt

from common import exact, row, write

ULP = 2.0**-52
NORMALS = [  # mean, standard deviation, lower, upper
    (0, 1, -inf, inf), (0, 1, 0, inf), (0, 1, -1, 2), (0, 1, -1.4, 2.9), (0, 1, -1.5, 1.6), (0, 1, -2.8, 2.8),
    (0, 1, -inf, 9), (0, 1, -30, 25), (0, 1, 40, inf), (0, 1, -1001, -1000), (0, 1, 1e8, inf), (0, 1, 5, 5.7),
    (0, 1, 5, 5.8), (0, 1, 1, 1 + 4 * ULP), (0, 1, -1e-9, 3e-9), (0.1, 0.3, 7, 7.000001), (1e6, 1e-3, 1e6 - 1e-3, inf),
    (-1e308, 1e308, 1e308, 1.7e308), (0, 1e-300, -inf, 1e-300), (-1e20, 1, 0, 1), (3, 1e15, 1e-3, 2e-3),
]
GAMMAS = [  # shape, scale, lower, upper, location
    (0.05, 1, 1e-6, 1e-5, 0), (2, 1, 800, inf, 0), (0.5, 3, -inf, inf, 0), (1, 2, -inf, 1, 0), (1, 0.3, -inf, 7, -2),
    (0.7, 0.25, 0.1, 3, -1), (2.5, 1, 1, 6, 0), (2.5, 1, 0.3, 9, 0), (2, 1, 1, 1 + 4 * ULP, 0), (3, 1, 2, 2.4, 0),
    (3, 1, 2, 2.6, 0), (30, 0.1, -inf, 1e-5, 0), (3, 1e300, 0, 1e-300, 0), (0.3, 1, 1e9, inf, 0), (100, 1, 95, 111, 0),
    (1e-3, 1, 0, inf, 0), (1e-10, 1, 0, 1e-12, 0), (1e-10, 1, 1e-200, 5, 0), (1e-300, 1, 0, inf, 0),
    (1e-300, 1e10, 1e-250, 1e-100, 0), (1e-320, 1, 1e-322, inf, 0), (1e-20, 1, 1e-5, 1e-4, 0), (1e4, 1, 0, 9e3, 0),
    (1e8, 0.7, 7e7, inf, 0.1), (1e20, 0.1, 0, inf, 0), (1e20, 0.1, 1e19 - 1e9, 1e19 + 2e9, 0), (1e20, 1, 0, 5e19, 0),
    (1e16, 0.3, -2e7, 9e7, -3e15),
]


def normal(mean, deviation, lower, upper):
    """The unnormalised density, the mass between two points, and three raw moments about the parent's mean."""
    def mass(a, b):
        a, b = (a - mean) / deviation / sqrt(2), (b - mean) / deviation / sqrt(2)
        return (erfc(a) - erfc(b) if a > 0 else erfc(-b) - erfc(-a)) / 2

    def density(x):
        return npdf(x, mean, deviation)

    def edge(x, n):
        return 0 if isinf(x) else (x - mean)**n * density(x)

    raw = [0, mass(lower, upper)]
    for n in range(3):
        raw.append(deviation**2 * (n * raw[-2] + edge(lower, n) - edge(upper, n)))
    return density, mass, mean, raw[1:], lower, upper


def gamma(shape, scale, lower, upper, location):
    """The same for the gamma law, with moments about the location."""
    def mass(a, b, shape=shape):
        a, b = (a - location) / scale, (b - location) / scale
        if shape < 1e6:
            if a > shape + 1:
                return gammainc(shape, a) - gammainc(shape, b)
            return gammainc(shape, 0, b) - gammainc(shape, 0, a)

        # mpmath's series do not converge at such shapes.
        top = min(max(shape, a), b)
        step = 1 / (1 / sqrt(shape) + abs(shape / top - 1))
        cuts = sorted({min(max(i, (a - top) / step), (b - top) / step)
                       for i in (-300, -80, -20, -6, 0, 6, 20, 80, 300)})
        area = quad(lambda t: exp((shape - 1) * log(1 + t * step / top) - t * step), cuts, method="gauss-legendre")
        return area * step * top**(shape - 1) * exp(-top)

    def density(x):
        y = (x - location) / scale
        return y**(shape - 1) * exp(-y) / scale

    lower = max(lower, location)
    raw = [scale**n * mass(lower, upper, shape + n) for n in range(4)]
    return density, mass, location, raw, lower, upper


def points(lower, upper, mean, deviation):
    xs = [mean + c * deviation for c in (-35, -6, -1, -0.3, 0.1, 1.5, 8, 35, 600)]
    xs += [mpf(x) for x in (1e-280, 0.01, 500)]
    for end in (lower, upper):
        if not isinf(end):
            xs += [end + (mean - end) * 1e-7, mpf(nextafter(float(end), inf if end == lower else -inf))]
    return sorted({float(x) for x in xs if lower < float(x) < upper})


functions, moments = [], []
for name, law, cases in ("truncated-normal", normal, NORMALS), ("truncated-gamma", gamma, GAMMAS):
    for parameters in cases:
        mp.dps = 420 if law is normal or parameters[0] < 1e-100 else 250 if parameters[0] < 1e6 else 110
        density, mass, origin, raw, lower, upper = law(*exact(*parameters))
        m1, m2, m3 = (value / raw[0] for value in raw[1:])
        variance = m2 - m1**2
        summary = origin + m1, variance, (m3 - 3 * m1 * variance - m1**3) / variance**1.5
        moments.append([name, " ".join(map(repr, parameters)), *(repr(float(value)) for value in summary)])
        for x in points(lower, upper, summary[0], sqrt(variance)):
            values = density(mpf(x)), mass(lower, mpf(x)), mass(mpf(x), upper)
            functions.append(row(name, parameters, x, *(value / raw[0] for value in values)))


def spelt(rows):
    return [[cell.replace("inf", "Infinity") for cell in cells] for cells in rows]


write("truncated-functions.csv", spelt(functions))
write("truncated-moments.csv", spelt(moments), "law,parameters,mean,variance,skewness")
