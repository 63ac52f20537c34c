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

from variates_draws import AREA, DRAWS, TAIL_START, WIDTHS, hypergeometric_mass, units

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
    "arcsine": [[2, 5], [-1e308, 1.5e308]],
    "betaprime": [[2, 5], [0.5, 3], [0.002, 0.001]],
    "cauchy": [[2, 0.5]],
    "chi": [[3], [0.002]],
    "cosine": [[2, 3]],
    "erlang": [[3, 2], [1, 2]],
    "f": [[5, 12], [1, 7], [0.01, 0.004]],
    "frechet": [[3, 2, 1], [1, 2, 0], [2, 3, -1], [0.004, 1e-200, 0]],
    "geometric": [[0.3], [1e-18]],
    "gumbel": [[2, 3]],
    "hypergeometric": [[50, 20, 12], [100, 70, 80], [1e9, 1e5, 3e4], [160, 70, 75], [1000, 400, 400], [1e5, 7e4, 6e4]],
    "invgamma": [[3, 2], [0.002, 1e-100]],
    "kumaraswamy": [[2, 5], [0.01, 0.02], [100, 1e300], [1, 2], [2, 0.5], [0.5, 1 / 3], [1 / 3, 0.25], [0.25, 1]],
    "laplace": [[2, 3]],
    "levy": [[1, 2]],
    "logistic": [[2, 3]],
    "negativeBinomial": [[4, 0.8], [0.5, 0.02]],
    "pareto1": [[3, 2], [0.004, 1e-200], [2, 3]],
    "rayleigh": [[2]],
    "t": [[5], [1], [0.004]],
    "triangular": [[1, 5, 2], [-1e308, 1.5e308, 1e308]],
    "boxMuller": [[]],
    "improvedZiggurat": [[]],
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
    "arcsine": (lambda a, b: stats.arcsine(a, b - a), [[2, 5], [-1e-300, 0]]),
    "betaprime": (stats.betaprime, [[2, 5], [0.5, 3], [3, 0.2], [0.4, 0.7], [1e6, 3e6]]),
    "cauchy": (stats.cauchy, [[2, 0.5], [0, 1e-300]]),
    "chi": (stats.chi, [[1], [2], [3], [1e5]]),
    "cosine": (lambda mu, s: stats.cosine(mu, s / math.pi), [[2, 3], [0, 1e300]]),
    "erlang": (lambda k, rate: stats.erlang(k, scale=1 / rate), [[1, 2], [3, 2], [10000, 1e-200]]),
    "f": (stats.f, [[5, 12], [1, 7], [7, 0.5], [0.3, 1], [1e6, 3e6]]),
    "frechet": (lambda a, s, m: stats.invweibull(a, m, s), [[3, 2, 1], [1, 2, 0], [2, 3, -1], [0.02, 1, 0], [1e10, 1e200, 0]]),
    "geometric": (lambda p: stats.geom(p, -1), [[0.999], [0.3], [1e-3]]),
    "gumbel": (stats.gumbel_r, [[2, 3], [0, 1e-300]]),
    "hypergeometric": (stats.hypergeom, [[2, 1, 1], [50, 20, 12], [100, 70, 80], [128, 64, 64], [130, 65, 65], [510, 255, 255], [512, 256, 256], [1000, 300, 200], [10**5, 70000, 60000]]),
    "invgamma": (lambda a, b: stats.invgamma(a, scale=b), [[3, 2], [0.3, 2], [1e4, 1e200]]),
    "laplace": (stats.laplace, [[2, 3], [0, 1e300]]),
    "levy": (stats.levy, [[1, 2], [0, 1e-300]]),
    "logistic": (stats.logistic, [[2, 3], [0, 1e-300]]),
    "negativeBinomial": (stats.nbinom, [[4, 0.8], [0.5, 0.02], [0.01, 0.5], [1e6, 0.3], [1e12, 1 - 3e-12]]),
    "pareto1": (lambda a, b: stats.pareto(a, scale=b), [[3, 2], [2, 3], [0.02, 1], [1e10, 1e200]]),
    "rayleigh": (lambda sigma: stats.rayleigh(scale=sigma), [[2], [1e-300], [1e300]]),
    "t": (stats.t, [[5], [2], [1], [0.1], [1e300]]),
    "triangular": (lambda a, b, c: stats.triang((c - a) / (b - a), a, b - a), [[1, 5, 2], [0, 1e-300, 0], [-1e300, 1e300, 1e300]]),
    "boxMuller": (stats.norm, [[]]),
    "improvedZiggurat": (stats.norm, [[]]),
}


def beta_cdf(a, b, odds):
    lower = lambda a, b, odds: mp.betainc(a, b, 0, odds / (1 + odds), regularized=True)
    return lower(a, b, odds) if odds < 1 else 1 - lower(b, a, 1 / odds)


def t_cdf(x, v):
    return (1 + mp.sign(x) * beta_cdf(0.5, v / 2, x * x / v)) / 2


POWERS = [10.0**power for power in (-300, -200, -100, -30, -3, 0, 3, 30, 100, 200, 300)]
TENTHS = [i / 10 for i in range(1, 10)]
WIDEST = [i * 1e307 for i in range(-9, 15, 2)]

# Where SciPy lacks the distribution, or leaves the range of float64 on the way: mpmath's cdf, and the edges for each case.
EXACT = {
    "arcsine": (lambda x, a, b: 2 / mp.pi * mp.asin(mp.sqrt((x - a) / (b - a))), [([-1e308, 1.5e308], WIDEST)]),
    "betaprime": (lambda x, a, b: beta_cdf(a, b, x), [([0.002, 0.001], POWERS), ([1e-310, 3e-310], [1])]),
    "chi": (lambda x, k: mp.gammainc(k / 2, 0, x * x / 2, regularized=True), [([0.002], POWERS[:6])]),
    "f": (lambda x, d1, d2: beta_cdf(d1 / 2, d2 / 2, x * d1 / d2), [([0.01, 0.004], POWERS)]),
    "frechet": (lambda x, a, s, m: mp.exp(-(((x - m) / s) ** -a)), [([0.002, 1e-200, 0], POWERS)]),
    "geometric": (lambda x, p: -mp.expm1((x + 1) * mp.log1p(-p)), [([1e-18], [3e18 * x for x in TENTHS])]),
    "hypergeometric": (
        lambda x, *counts: sum(hypergeometric_mass(*map(int, counts), i) for i in range(int(x) + 1)),
        [([1e9, 1e5, 3e4], range(12)), ([9e15, 3e15, 10], range(9)), ([9e15, 9e8, 2e8], range(8, 36, 2))],
    ),
    "invgamma": (lambda x, a, b: 1 - mp.gammainc(a, 0, b / x, regularized=True), [([0.002, 1e-300], POWERS)]),
    "kumaraswamy": (
        lambda x, a, b: -mp.expm1(b * mp.log1p(-(x**a))),
        [(shapes, TENTHS) for shapes in ([2, 5], [0.6, 0.7], [1, 2], [2, 0.5], [0.5, 1 / 3], [1 / 3, 0.25], [0.25, 1])]
        + [([0.002, 0.1], POWERS[:5]), ([1, 1e18], [3e-18 * x for x in TENTHS]), ([1000, 1e308], [0.489 + i / 2000 for i in range(8)])],
    ),
    "pareto1": (lambda x, a, b: 1 - (b / x) ** a, [([0.002, 1e-300], POWERS)]),
    "t": (t_cdf, [([0.004], POWERS[4:] + [-x for x in POWERS[4:]])]),
    "triangular": (
        lambda x, a, b, c: (x - a) ** 2 / ((b - a) * (c - a)) if x < c else 1 - (b - x) ** 2 / ((b - a) * (b - c)),
        [([-1e308, 1.5e308, 1e308], WIDEST)],
    ),
}

# So large that the normal limit is off by less than 1e-7. Each has its mean and its variance.
HUGE = {
    "gamma": ([[1e20, 1]], lambda a, b: (a, a)),
    "chisquare": ([[1e18]], lambda k: (k, 2 * k)),
    "beta": ([[1e18, 1e18]], lambda a, b: (0.5, 1 / (8 * a))),
    "poisson": ([[1e15], [1e22]], lambda mean: (mean, mean)),
    "binomial": ([[2**53 - 1, 0.25], [1e22, 0.75]], lambda n, p: (n * p, n * p * (1 - p))),
    "hypergeometric": ([[8e15, 4e15, 2e15]], lambda N, K, n: (n * K / N, n * K / N * (1 - K / N) * (1 - n / N))),
    "negativeBinomial": ([[1e20, 0.5]], lambda r, p: (r * (1 - p) / p, r * (1 - p) / p**2)),
}


def cells(params, edges, cdf):
    """P(X <= edge) at each edge, leaving out those that rounding to float64 would blur."""
    edges = sorted({float(edge) for edge in edges if 1e-305 < abs(edge) < 1.7e308 or edge == 0})
    pairs = [[edge, float(f"{float(cdf(edge)):.7g}")] for edge in edges]
    return {"params": params, "cdf": [pair for pair in pairs if 1e-4 < pair[1] < 1 - 1e-4]}


def fitted(name):
    make, cases = FITTED.get(name, (None, []))
    for params in cases:
        law = make(*params)
        edges = list(law.ppf(LEVELS))
        if hasattr(law, "pmf") and law.std() < 6:
            edges = range(int(edges[0]), int(edges[-1]) + 1)
        if name == "improvedZiggurat":
            edges += [-TAIL_START, TAIL_START, -WIDTHS[127], WIDTHS[127]]
        if name == "beta":
            edges = [edge for edge in edges if edge < 1 - 1e-12] + ([1e-300, 1e-100, 1 - 1e-12] if params[0] < 0.01 else [])
        yield cells(params, edges, law.cdf)
    cdf, cases = EXACT.get(name, (None, []))
    for params, edges in cases:
        yield cells(params, edges, lambda edge: cdf(mp.mpf(edge), *map(mp.mpf, params)))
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


def check_ziggurat():
    """The lowest layer, with its tail, and the highest must have the area of the others."""
    start = mp.mpf(TAIL_START)
    lowest = start * mp.exp(-start * start / 2) + mp.sqrt(2 * mp.pi) * mp.ncdf(-start)
    highest = WIDTHS[127] * -math.expm1(-WIDTHS[127] ** 2 / 2)
    assert abs(lowest / AREA - 1) < 1e-14 and abs(highest / AREA - 1) < 1e-11, (lowest, highest)


def write(file, table):
    groups = [f'  "{name}": [\n' + ",\n".join(f"    {json.dumps(row)}" for row in rows) + "\n  ]" for name, rows in table.items()]
    # JSON has no word for infinity, but a number that overflows is read as one.
    (FIXTURES / file).write_text("{\n" + ",\n".join(groups).replace("Infinity", "1e999") + "\n}\n")


mp.mp.dps = 40
check_poisson_hat()
check_ziggurat()
write("streams.json", {name: [stream(name, params, i + 1) for i, params in enumerate(cases)] for name, cases in PINNED.items()})
write("cells.json", {name: list(fitted(name)) for name in PINNED})
