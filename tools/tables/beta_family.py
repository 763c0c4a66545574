"""Makes the reference tables of the beta, F and Student t laws."""
import math
import random
import sys

from mpmath import mp

from beta_reference import digits, log_kernel, tails
from common import exact, row, write

TINY, HUGE, INF = 5e-324, sys.float_info.max, math.inf
BETA = [
    (TINY, TINY), (1e-320, 1), (1e-300, 1e-290), (1e-300, 1e300), (1e-49, 1e-40), (1e-10, 3), (1e-3, 1e8), (0.01, 0.01),
    (0.5, 0.5), (0.999, 1e-5), (0.999, 40), (1, 1), (1, 1e15), (1.001, 0.3), (2, 5), (9.9, 10.1), (1e12, 1e-7),
    (75, 66334470), (99, 1e200), (199, 200), (201, 200), (101, 1e9), (1e4, 2.5), (3000, 7000), (1e10, 3e10),
    (1e20, 1e25), (1e30, 2e30), (2.5, HUGE), (HUGE, HUGE),
]
F = [
    (TINY, 3 * TINY), (TINY, 4), (1e-300, 1e300), (1e300, 1e-5), (0.01, 0.02), (1, 1), (2, 1), (1.99, 7), (5, 12),
    (400, 410), (30, 1e15), (1e15, 3), (1e6, 1e9), (1e24, 1e28), (HUGE, 9), (HUGE, HUGE),
    (TINY, INF), (0.1, INF), (7, INF), (500, INF), (INF, 1e-10), (INF, 3), (INF, 500),
]
T = [TINY, 1e-300, 1e-8, 0.1, 1, 1.99, 2, 2.5, 7, 30, 1000, 1e7, 1e17, 1e300, HUGE, INF]


def beta_row(a, b, x):
    p, q, t = exact(a, b, x)
    with mp.workdps(digits(p, q)):
        return row("beta", (a, b), x, mp.exp(log_kernel(p, q, t, 1 - t)) / t / (1 - t), *tails(p, q, t, 1 - t))


def ratio_functions(a, b, ratio):
    """The density times the ratio, and both tails, of the F law with 2a and 2b degrees of freedom."""
    if mp.isinf(a):
        kernel, lower, upper = ratio_functions(b, a, 1 / ratio)
        return kernel, upper, lower
    if mp.isinf(b):
        with mp.workdps(digits(a, a)):
            x = a * ratio
            lower = mp.gammainc(a, 0, x, regularized=True) if x < a + 1 else None
            upper = 1 - lower if lower else mp.gammainc(a, x, mp.inf, regularized=True)
            return mp.exp(a * mp.log(x) - x - mp.loggamma(a)), lower or 1 - upper, upper
    with mp.workdps(digits(a, b)):
        x, y = a * ratio / (a * ratio + b), b / (a * ratio + b)
        return mp.exp(log_kernel(a, b, x, y)), *tails(a, b, x, y)


def f_row(m, n, x):
    first, second, ratio = exact(m, n, x)
    kernel, lower, upper = ratio_functions(first / 2, second / 2, ratio)
    # The signs round to the working digits: mpmath's log goes wrong next to 1/4 when it is given more.
    return row("f", (m, n), x, kernel / ratio, +lower, +upper)


def t_row(n, x):
    freedom, t = exact(n, x)
    kernel, _, outside = ratio_functions(mp.mpf(0.5), freedom / 2, t * t)
    sides = outside / 2, 1 - outside / 2
    return row("student-t", (n,), x, kernel / abs(t), *(sides if x < 0 else sides[::-1]))


def ratios(a, b):
    """The centre, both sides of each switch of method, and tails of about 1e-20, 1e-300 and 1e-1000."""
    a, b = (min(value, mp.mpf(10) ** 400) for value in exact(a, b))
    with mp.workdps(digits(a, b)):
        def fall(log_ratio):
            return (a + b) * mp.log((a * mp.exp(log_ratio) + b) / (a + b)) - a * log_ratio

        found = [mp.mpf(1), *(side * (a + 1) * b / ((b + 1) * a) for side in (0.999, 1.001))]
        for target in (0.3, 7.9, 8.1, 45, 680, 2300):
            for sign in (-1, 1):
                low, high = -45.0, 7.5
                for _ in range(16):
                    middle = (low + high) / 2
                    low, high = (middle, high) if fall(sign * mp.mpf(math.exp(middle))) < target else (low, middle)
                found.append(mp.exp(sign * math.exp(low)))
        return found


def beta_points(a, b):
    inner = (float(a * ratio / (a * ratio + b)) for ratio in ratios(a, b))
    return sorted(x for x in {TINY, 1e-200, 0.3, 1 - 2**-53, *inner} if 0 < x < 1)


def positive_points(values):
    return sorted(x for x in {TINY, 1e-200, 0.3, 1e200, HUGE, *map(float, values)} if 0 < x < INF)


def rows():
    draw = random.Random(1)
    pairs = [tuple(float(f"{10 ** draw.uniform(-3, 7):.3g}") for _ in "ab") for _ in range(24)]
    yield from (beta_row(a, b, x) for a, b in BETA + pairs[:16] for x in beta_points(a, b))
    yield from (f_row(m, n, x) for m, n in F + pairs[16:]
                for x in positive_points(ratios(*(d / 2 for d in exact(m, n)))))
    for n in T:
        points = positive_points(map(mp.sqrt, ratios(0.5, mp.mpf(n) / 2)))
        yield from (t_row(n, x * (-1) ** i) for i, x in enumerate(points))


def is_invertible(cells):
    """False where rounding the tail to a double may move its quantile anywhere, or past the largest double."""
    x, log_pdf, log_cdf, log_sf = map(mp.mpf, cells[2:])
    return abs(float(x)) < HUGE and min(log_cdf, log_sf) - log_pdf - mp.log(abs(x)) < mp.log(1e12)


if __name__ == "__main__":
    table = [[law, parameters.replace("inf", "Infinity"), *rest] for law, parameters, *rest in rows()]
    write("beta-family.csv", filter(is_invertible, table))
    write("beta-family-flat.csv", (cells for cells in table if not is_invertible(cells)))
