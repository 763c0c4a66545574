"""Makes the table of the Dirichlet log density. Each point's parts sum to 1 exactly."""
from mpmath import log, loggamma, nstr

from common import exact, write


def rows():
    for alpha in ([1.0, 2.0, 3.0], [1e-300, 0.01, 0.5], [0.3, 14.5, 700.0],
                  [1e6, 1e6, 2e6], [1e15, 1e15, 2e15], [1e12, 2.0, 1e-5]):
        for x in ([0.25, 0.25, 0.5], [0.25 + 2**-27, 0.25 - 2**-27, 0.5],
                  [2**-50, 0.125 - 2**-50, 0.875], [1 - 2**-38, 2**-39, 2**-39]):
            a = exact(*alpha)
            value = loggamma(sum(a)) + sum((p - 1) * log(y) - loggamma(p) for p, y in zip(a, exact(*x)))
            yield [" ".join(map(repr, alpha)), " ".join(map(repr, x)), nstr(value, 20)]


write("dirichlet.csv", rows(), "alpha,x,log_pdf")
