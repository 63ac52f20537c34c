"""The calls of every member on ordinary arguments, for the comparisons with stdlib.

Parameters run from 0.1 to 100, counts to 1000, and probabilities from 0.001 to 0.999. A row is the arguments, and then the
exact value as the sum of two doubles, so that an error is known to a fraction of an ulp.
"""

import random
from collections import defaultdict

import mpmath as mp
from distributions import DISCRETE, EXAMPLES, Rows, summary_of, tails_of, values_of

# Their exact values take a large part of a second each, so they get one row for this many of the others.
FEW = {"studentized-range curves": 16, "weibull mgf": 5}


class Central(Rows):
    def __init__(self, rng):
        super().__init__(rng, False)
        self.least = 1e-3

    def tail(self):
        return self.rng.uniform(0.001, 0.5)


def curves(draws, name):
    if name == "degenerate":
        [mu] = draws.parameters(name)
        yield "quantile", [draws.tail(), mu], mu
        yield from ((member, [mu, mu], value) for member, value in (("pmf", 1), ("logpmf", 0), ("cdf", 1), ("logcdf", 0)))
        yield from (("pdf", [mu + 1, mu], 0), ("logpdf", [mu + 1, mu], -mp.inf))
        return
    x, *parameters = args = draws.distribution(name)[:-7]
    density, lower, _ = tails_of(name)(*map(mp.mpf, args))
    # stdlib calls the mass function of the signed rank statistic its pdf.
    pdf = "pmf" if name in DISCRETE and name != "signrank" else "pdf"
    yield from ((pdf, args, density), (f"log{pdf}", args, mp.log(density)), ("cdf", args, lower), ("logcdf", args, mp.log(lower)))
    if name in DISCRETE:
        yield "quantile", [float(lower - density / 2), *parameters], x
    else:
        # One Newton step, from the exact tail to the rounded one.
        yield "quantile", [float(lower), *parameters], x + (float(lower) - lower) / density


def moments(draws, name):
    parameters = draws.parameters(name)
    for member, value in values_of(name, parameters).items():
        # What is left of a cancellation is 0.
        yield member, parameters, 0 if member == "skewness" and abs(value) < 1e-40 else value


def mgf(draws, name):
    draws.least = 1e-10
    t, *parameters = args = draws.mgf(name)[:-1]
    yield "mgf", args, summary_of(name, parameters)["mgf"](mp.mpf(t))


def calls_of(name, count, seed):
    """The rows of each member that the distribution might have."""
    summary = summary_of(name, EXAMPLES[name][0])
    rows = defaultdict(list)
    for make in [curves] + [moments] * (len(summary) > 1) + [mgf] * ("mgf" in summary):
        draws = Central(random.Random(f"{seed} {name} {make.__name__}"))
        for _ in range(max(3, count // FEW.get(f"{name} {make.__name__}", 1))):
            for member, args, value in make(draws, name):
                if mp.isinf(value):
                    rows[member].append([*args, float(value), 0])
                elif value == 0 or 1e-300 < abs(value) < 1e300:
                    rows[member].append([*args, float(value), float(f"{float(value - float(value)):.2g}")])
    return rows
