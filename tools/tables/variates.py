"""Writes the fixtures of base/variates: python3 tools/tables/variates.py

streams.json comes from a second implementation of the draws. It is a promise: a run must never change a stream in it.
cells.json has the probabilities that the tests of fit expect, from SciPy and mpmath.
"""

import json
import math
from pathlib import Path

import mpmath as mp
import numpy as np
from scipy import stats

from variates_draws import DRAWS, units

FIXTURES = Path(__file__).resolve().parents[2] / "packages/base/families/random/variates/test/fixtures"
COUNT = 20000

# The first of each is ordinary, and fits every dtype. The rest reach the other methods.
PINNED = {
    "exponential": [[2.5]],
    "lognormal": [[1, 0.5], [0, 300]],
    "weibull": [[1.5, 2], [0.004, 1e200], [1, 3], [2, 3]],
    "gamma": [[2.5, 3], [0.3, 2], [0.001, 1e-50]],
    "chisquare": [[3], [1]],
    "beta": [[2, 5], [0.5, 3], [0.001, 0.002], [0.5, 0.8], [3, 0.01]],
    "poisson": [[3.5], [14.05], [1e15 + 0.5]],
    "binomial": [[20, 0.3], [21, 0.5], [1000, 0.9], [1e15, 0.25]],
}


def stream(name, params, seed):
    source = units(seed)
    values = [float(DRAWS[name](source, *params)) for _ in range(COUNT)]
    digest = 0
    for bits in np.array(values).view(np.uint64).tolist():
        digest = ((digest * 31 + (bits >> 32)) * 31 + bits % 2**32) % 2**32
    return {"seed": seed, "params": params, "first": values[:4], "hash": digest}


LEVELS = [0.001, 0.01, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99, 0.999]

FITTED = {
    "exponential": (lambda rate: stats.expon(scale=1 / rate), [[1e-300], [2.5], [1e300]]),
    "lognormal": (lambda mu, sigma: stats.lognorm(sigma, scale=math.exp(mu)), [[0, 1e-10], [1, 0.5], [-100, 150]]),
    "weibull": (lambda k, scale: stats.weibull_min(k, scale=scale), [[0.01, 1], [1, 3], [1.5, 2], [2, 3], [1e10, 1e200]]),
    "gamma": (lambda a, b: stats.gamma(a, scale=1 / b), [[0.001, 1], [0.3, 2], [1, 1], [2.5, 3], [1e4, 1e-200]]),
    "chisquare": (stats.chi2, [[0.01], [1], [7], [1e5]]),
    "beta": (stats.beta, [[0.001, 0.001], [0.002, 5], [3, 0.1], [0.5, 0.5], [0.9, 0.2], [1, 1], [2, 5], [0.5, 1e12], [1e6, 3e6]]),
    "poisson": (stats.poisson, [[0.002], [3.5], [9.99], [10], [14.05], [29.65], [1000.5]]),
    "binomial": (stats.binom, [[1, 0.5], [20, 0.3], [20, 0.5], [1000, 0.999], [1000, 0.9], [1e15, 3e-15], [1e15, 2e-14]]),
}

# So large that the normal limit is off by less than 1e-7. Each has its mean and its variance.
HUGE = {
    "gamma": ([[1e20, 1]], lambda a, b: (a, a)),
    "chisquare": ([[1e18]], lambda k: (k, 2 * k)),
    "beta": ([[1e18, 1e18]], lambda a, b: (0.5, 1 / (8 * a))),
    "poisson": ([[1e15], [1e22]], lambda mean: (mean, mean)),
    "binomial": ([[2**53 - 1, 0.25], [1e22, 0.75]], lambda n, p: (n * p, n * p * (1 - p))),
}


def cells(params, edges, cdf):
    """P(X <= edge) at each edge, leaving out those that rounding to float64 would blur."""
    edges = sorted({float(edge) for edge in edges if 1e-305 < edge < 1e305 or edge == 0})
    pairs = [[edge, float(f"{float(cdf(edge)):.7g}")] for edge in edges]
    return {"params": params, "cdf": [pair for pair in pairs if 1e-4 < pair[1] < 1 - 1e-4]}


def fitted(name):
    make, cases = FITTED[name]
    for params in cases:
        law = make(*params)
        edges = list(law.ppf(LEVELS))
        if name in ("poisson", "binomial") and law.std() < 6:
            edges = range(int(edges[0]), int(edges[-1]) + 1)
        if name == "beta":
            edges = [edge for edge in edges if edge < 1 - 1e-12] + ([1e-300, 1e-100, 1 - 1e-12] if params[0] < 0.01 else [])
        yield cells(params, edges, law.cdf)
    cases, moments = HUGE.get(name, ([], None))
    for params in cases:
        mean, variance = moments(*params)
        edges = mean + math.sqrt(variance) * stats.norm.ppf(LEVELS)
        yield cells(params, edges, lambda edge: mp.ncdf(edge, mean, mp.sqrt(variance)))


def check_poisson_hat():
    """The hat must lie over the mass, and the squeeze under it, at both ends of the draws that give each count."""
    for mean in np.r_[np.arange(10, 60, 0.05), np.geomspace(60, 1e9, 100)]:
        b = 0.931 + 2.53 * math.sqrt(mean)
        a = 0.02483 * b - 0.059
        k = np.unique(np.floor(np.linspace(max(0, mean - 8 * mean**0.5), mean + 9 * mean**0.5, 500)))
        y = np.array([k, k + 1]) - mean - 0.43
        reach = 2 * a + b / 2 + abs(y)
        u = (reach - np.sqrt(reach**2 - 2 * b * abs(y))) / (2 * b)
        inner, outer = np.where(y[0] * y[1] < 0, 0, u.min(0)), u.max(0)
        share = stats.poisson.pmf(k, mean) / (1.01 * (1.1239 + 1.1328 / (b - 3.4)))
        assert (share * (a / (0.5 - outer) ** 2 + b)).max() < 1
        assert (share * (a / (0.5 - inner) ** 2 + b))[inner <= 0.43].min() > 0.98 * (0.9277 - 3.6224 / (b - 2))


def write(file, table):
    groups = [f'  "{name}": [\n' + ",\n".join(f"    {json.dumps(row)}" for row in rows) + "\n  ]" for name, rows in table.items()]
    (FIXTURES / file).write_text("{\n" + ",\n".join(groups) + "\n}\n")


mp.mp.dps = 40
check_poisson_hat()
write("streams.json", {name: [stream(name, params, i + 1) for i, params in enumerate(cases)] for name, cases in PINNED.items()})
write("cells.json", {name: list(fitted(name)) for name in FITTED})
