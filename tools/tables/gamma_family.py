"""Makes the tables for the gamma, chi-squared, inverse gamma, exponential and normal laws, and special functions."""
from mpmath import erfc, exp, log, log1p, loggamma, mp, mpf, ncdf, npdf, nstr, polygamma, quad, sqrt, workdps

from common import exact, row, write


def standard_gamma(a, x):
    """Density, cdf and survival: by the power series, or where that is slow by quadrature from x outwards."""
    with workdps(100 + int(abs(log(a, 10)))):
        pdf = exp((a - 1) * log(x) - x - loggamma(a))
        if x < 100 or (x < a + 100 and a < 1000):
            total, term, n = mpf(0), x / a, 0
            while term > total * mp.eps:
                total, term, n = total + term, term * x / (a + n + 1), n + 1
            return pdf, pdf * total, 1 - pdf * total
    with workdps(45):
        step = (1 if x > a else -1) / (abs(x - a) + sqrt(a))
        cuts = [s for s in (0, 1, 3, 8, 20, 45, 90) if 1 + step * s > 0]
        small = pdf * x * abs(step) * quad(lambda s: exp((a - 1) * log1p(step * s) - x * step * s), cuts,
                                           method="gauss-legendre", maxdegree=4)
        return (pdf, 1 - small, small) if x > a else (pdf, small, 1 - small)


def points(a):
    """Both tails, and both sides of each switch of method."""
    edges = [a + 2 * a**0.5 + 1.5, 0.30171 * a, 2.35768 * a, a / 2, 2 * a, 0.9033 * a, 1.1034 * a, a,
             2.718281828**(-0.1 / a)]
    spread = [a + z * a**0.5 for z in (-36, -8, -2, -0.3, 0.3, 2, 8, 36)]
    xs = [e * f for e in edges for f in (0.999, 1.001)] + spread + [1e-300, 1e-9, 0.2, 1.0, 30.0, 650.0, 1e5, 9 * a]
    return sorted({x for x in xs if x > 0 and (a < 1000 or x > a / 10)})


def gamma_rows():
    for a in (1e-300, 1e-31, 1e-12, 0.001, 0.07, 0.499, 0.5, 1.0, 2.5, 9.9, 14.99, 15.0, 50.5, 1999.0, 2001.0,
              1e8, 1e20):
        for x in points(a):
            yield row("gamma", [a, 1.0, 0.0], x, *standard_gamma(*exact(a, x)))
    for a, scale, location, x in [(0.001, 1e300, 0.0, 1e-300), (1e16, 3.0, 0.1, 3.00000009e16),
                                  (2.5, 1e-300, 0.0, 7e-298), (2.0, 1e307, -1e308, 1.5e308),
                                  (50.5, 1e300, 0.0, 1e-20), (1e-320, 1.0, 0.0, 0.5)]:
        ma, ms, ml, mx = exact(a, scale, location, x)
        pdf, cdf, sf = standard_gamma(ma, (mx - ml) / ms)
        yield row("gamma", [a, scale, location], x, pdf / ms, cdf, sf)
    for df in (0.2, 1.0, 7.0, 1e6):
        for x in points(df)[::2]:
            pdf, cdf, sf = standard_gamma(*exact(df / 2, x / 2))
            yield row("chi-squared", [df], x, pdf / 2, cdf, sf)
    for a in (0.01, 3.0, 400.0):
        for x in (3 / y for y in points(a)[::2]):
            pdf, cdf, sf = standard_gamma(mpf(a), 3 / mpf(x))
            yield row("inverse-gamma", [a, 3.0], x, pdf * 3 / mpf(x) ** 2, sf, cdf)
    for x in (1e-320, 1e-18, 1e-6, 2.9, 3.1, 40.0, 2000.0, 1e9):
        pdf, cdf, sf = standard_gamma(mpf(1), mpf(x) / 3)
        yield row("exponential", [3.0], x, pdf / 3, cdf, sf)
    for z in (-1e6, -37.3, -20, -5.5, -1, -1e-9, 0.001, 0.47, 1.3, 3, 4.3, 9, 26, 36.9, 100.5):
        x = 0.1 + 0.7 * z
        score = (mpf(x) - mpf(0.1)) / mpf(0.7)
        yield row("normal", [0.1, 0.7], x, npdf(score) / mpf(0.7), ncdf(score), ncdf(-score))


def special_rows():
    for x in (1e-100, 1e-8, 0.01, 0.3, 0.5, 0.999, 1.001, 1.2, 1.5, 1.999, 2.4, 2.6, 5.5, 9.99, 10.0, 12.5, 170.0, 1e9):
        m = mpf(x)
        yield [repr(x), *(nstr(v, 20) for v in (loggamma(m), polygamma(0, m), polygamma(1, m), exp(m * m) * erfc(m)))]


write("gamma-family.csv", gamma_rows())
write("special-functions.csv", special_rows(), "x,log_gamma,digamma,trigamma,scaled_erfc")
