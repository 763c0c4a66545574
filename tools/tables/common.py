"""What the scripts that make the tests' reference tables share. They need mpmath."""
from pathlib import Path

from mpmath import log, log1p, mp, mpf, nstr

mp.dps = 60
DATA = Path(__file__).resolve().parents[2] / "tests" / "Variates.Tests" / "Data"
FUNCTIONS = "law,parameters,x,log_pdf,log_cdf,log_sf"


def row(law, parameters, x, pdf, cdf, sf):
    """One row of a table of functions. It holds logarithms, to 25 digits, so that nothing underflows."""
    logs = log(pdf), log(cdf) if cdf < sf else log1p(-sf), log(sf) if sf < cdf else log1p(-cdf)
    return [law, " ".join(map(repr, parameters)), repr(x),
            *(nstr(value, 25, min_fixed=-3, max_fixed=6) for value in logs)]


def write(name, rows, header=FUNCTIONS):
    (DATA / name).write_text("".join(",".join(cells) + "\n" for cells in [[header], *rows]))


def exact(*doubles):
    """The doubles' exact values."""
    return [mpf(value) for value in doubles]
