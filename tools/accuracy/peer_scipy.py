"""Replaces a file of cases by SciPy's answers: a number, null for a failure, or "none" where it has no such routine."""

import json
import sys
import warnings
from collections import defaultdict
from pathlib import Path

import numpy as np
import scipy
from scipy import special, stats

warnings.simplefilter("ignore")

FUNCTIONS = {
    **{name: getattr(special, name) for name in "gamma gammaln digamma beta betaln erf erfc erfcx erfinv erfcinv".split()},
    "binomcoef": special.comb,
    "gammainc": lambda x, a: special.gammainc(a, x),
    "gammainc.upper": lambda x, a, *_: special.gammaincc(a, x),
    "gammaincinv": lambda p, a, _: special.gammaincinv(a, p),
    "gammaincinv.upper": lambda p, a, _: special.gammainccinv(a, p),
    "betainc": lambda x, a, b: special.betainc(a, b, x),
    "betainc.upper": lambda x, a, b, *_: special.betaincc(a, b, x),
    "betaincinv": lambda p, a, b, _: special.betaincinv(a, b, p),
    "betaincinv.upper": lambda p, a, b, _: special.betainccinv(a, b, p),
}

DISTRIBUTIONS = {
    "normal": stats.norm,
    "lognormal": lambda mu, sigma: stats.lognorm(sigma, scale=np.exp(mu)),
    "t": stats.t,
    "chisquare": stats.chi2,
    "f": stats.f,
    "gamma": lambda shape, rate: stats.gamma(shape, scale=1 / rate),
    "beta": stats.beta,
    "exponential": lambda rate: stats.expon(scale=1 / rate),
    "weibull": lambda k, scale: stats.weibull_min(k, scale=scale),
    "binomial": stats.binom,
    "poisson": stats.poisson,
    "hypergeometric": stats.hypergeom,
}

METHODS = {"pdf.log": "logpdf", "pmf.log": "logpmf", "cdf.log": "logcdf", "cdf.upper": "sf", "quantile": "ppf", "quantile.upper": "isf"}


def routine(key):
    if "/" not in key:
        return FUNCTIONS.get(key)
    name, method = key.split("/")
    return lambda x, *parameters: getattr(DISTRIBUTIONS[name](*parameters), METHODS.get(method, method))(x)


def answers(f, rows):
    """All at once, which is far quicker, unless one of them throws."""
    try:
        return [float(value) if np.isfinite(value) else None for value in f(*np.array(rows, dtype=float).T)]
    except (ArithmeticError, ValueError, RuntimeError):
        half = len(rows) // 2
        return answers(f, rows[:half]) + answers(f, rows[half:]) if half else [None]


file = Path(sys.argv[1])
cases = json.loads(file.read_text())
groups = defaultdict(list)
for i, (key, _) in enumerate(cases):
    groups[key].append(i)
values = ["none"] * len(cases)
for key, indices in groups.items():
    if f := routine(key):
        for i, value in zip(indices, answers(f, [cases[i][1] for i in indices])):
            values[i] = value
file.write_text(json.dumps({"version": scipy.__version__, "values": values}))
