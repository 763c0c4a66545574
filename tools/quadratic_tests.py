"""Fits the finite-sample corrections of QuadraticPValues.cs, and prints their coefficients.

Each is a function h(x): known leading terms plus a polynomial in t, which falls from 1 to 0 as x grows.
"""
import numpy as np
from scipy import integrate, special
from scipy.stats._hypotests import _cdf_cvm_inf, _psi1_mod


def fit(columns, target, weight):
    solution = np.linalg.lstsq(np.array(columns).T * weight[:, None], target * weight, rcond=None)[0]
    return [float(f"{c:.7g}") for c in solution]


def cramer_von_mises():
    """Against the 1/n term of Csorgo and Faraway (1996). The first coefficient is that of x."""
    x = np.geomspace(0.015, 2.5, 200)
    cdf = _cdf_cvm_inf(x)
    h = -(_psi1_mod(x) + cdf / 12) / (cdf * (1 - cdf)) + np.pi**4 / 24 * x**2
    t = 1 / (1 + 10 * x)
    return fit([x] + [t**k for k in range(7)], h, cdf)


def anderson_darling_limit(x):
    """The series of Anderson and Darling (1952)."""
    def term(j):
        a = (4 * j + 1) ** 2 * np.pi**2 / (8 * x)
        area = integrate.quad(lambda w: np.exp(x / (8 * (w * w + 1)) - a * (1 + w * w)), 0, np.inf)[0]
        return special.binom(-0.5, j) * (4 * j + 1) * area
    return np.sqrt(2 * np.pi) / x * sum(term(j) for j in range(8))


def anderson_darling(n=6, blocks=40, block=500_000):
    """Against simulation."""
    random = np.random.default_rng(1)
    x = np.geomspace(0.15, 9, 60)
    odd = (2 * np.arange(n) + 1) / n
    above = np.zeros_like(x)
    for _ in range(blocks):
        u = np.sort(random.random((block, n)))
        statistics = np.sort(-n - np.log(u) @ odd - np.log1p(-u) @ odd[::-1])
        above += 1 - np.searchsorted(statistics, x) / block
    cdf = np.array([anderson_darling_limit(each) for each in x])
    h = n * ((above / blocks / (1 - cdf)) ** 2 - 1) / cdf - 2 * x / 3
    t = 1 / (1 + x)
    return fit([t**k for k in range(6)], h, cdf * np.sqrt(1 - cdf))


print(cramer_von_mises())
print(anderson_darling())
