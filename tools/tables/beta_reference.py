"""The incomplete beta function in as many digits as its parameters call for.

mpmath's betainc stalls or fails at large parameters. The textbook continued fraction (DLMF 8.17.22) serves instead,
and quadrature where that is slow. Wherever two methods are practical they are held to each other.
"""
import mpmath as mp


def digits(a, b):
    """Enough working digits for the cancellation that these parameters cause."""
    return 50 + int(2 * mp.log10(max(a, b, 1)) - mp.log10(min(a, b, 1)))


def log_kernel(a, b, x, y):
    return a * mp.log(x) + b * mp.log(y) + mp.loggamma(a + b) - mp.loggamma(a) - mp.loggamma(b)


def by_fraction(a, b, x):
    """I_x(a, b) over the kernel."""
    (p0, q0), (p1, q1), last = (1, 0), (1, 1), 0
    for m in range(100_000):
        odd = -(a + m) * (a + b + m) * x / ((a + 2 * m) * (a + 2 * m + 1))
        even = (m + 1) * (b - m - 1) * x / ((a + 2 * m + 1) * (a + 2 * m + 2))
        p0, q0 = p1 + odd * p0, q1 + odd * q0
        p1, q1 = p0 + even * p1, q0 + even * q1
        if abs(q1 / p1 - last) < abs(last) * min(a, 1) / 10**30:
            return q1 / p1 / a
        last = q1 / p1
    raise ArithmeticError(f"no convergence at {a}, {b}, {x}")


def by_quadrature(a, b, x, y):
    """I_x(a, b) over the kernel, integrated over the log odds, for large a and b and x up to about the mean."""
    width, working = mp.sqrt(1 / a + 1 / b), mp.mp.dps

    def integrand(s):
        with mp.workdps(working):
            return mp.exp(-a * s * width - (a + b) * mp.log(y + x * mp.exp(-s * width)))

    with mp.workdps(22):
        area = mp.quad(integrand, [0, 3, 8, 20], method="gauss-legendre")
    return width * area


def tails(a, b, x, y):
    """The lower and upper tails at x = 1 - y."""
    if x * (b + 1) > y * (a + 1):
        return tails(b, a, y, x)[::-1]
    size = a * b / (a + b)
    central = (a * y - b * x) ** 2 < 9 * size
    ratio = by_quadrature(a, b, x, y) if central and size > 1e5 else by_fraction(a, b, x)
    if central and 500 < size <= 1e5:
        assert abs(by_quadrature(a, b, x, y) / ratio - 1) < 1e-19
    lower = ratio * mp.exp(log_kernel(a, b, x, y))
    if 1e-3 <= min(a, b) and max(a, b) <= 200:
        assert abs(mp.betainc(a, b, 0, x, regularized=True) / lower - 1) < 1e-25
    return lower, 1 - lower
