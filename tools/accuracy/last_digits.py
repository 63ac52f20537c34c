"""Exact values of the scalar functions on ordinary arguments, for last-digits.ts.

python3 tools/accuracy/last_digits.py COUNT SEED FILE

A row is the arguments, and then the value as the sum of two doubles, so that an error is known to a fraction of an ulp.
"""

import json
import random
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tables/probability"))

import exact
import mpmath as mp
from points import FUNCTIONS
from scipy import special

rng = random.Random()


def between(low, high):
    return rng.uniform(low, high)


def size():
    """A parameter from 0.1 to 100. A third are multiples of 1/2, as degrees of freedom and counts make them."""
    x = 10 ** between(-1, 2)
    return max(round(2 * x), 1) / 2 if rng.random() < 1 / 3 else x


def signed_size():
    return size() if rng.random() < 0.75 else between(-10, 0)


def probability():
    return between(0.001, 0.999)


def choice():
    n = round(10 ** between(0.3, 3))
    return [n, rng.randint(0, n)]


def gamma_point():
    a = size()
    return [float(special.gammaincinv(a, probability())), a]


def beta_point():
    a, b = size(), size()
    x = float(special.betaincinv(a, b, probability()))
    return [x, a, b] if x < 1 else beta_point()


def refine(x, p, tails):
    """The x at which the lower tail is p, by Newton's method from a root that is good to some ten digits."""
    x = mp.mpf(x)
    for _ in range(2):
        density, lower, _ = tails(x)
        x += (p - lower) / density
    return x


def gammaincinv(p, a):
    return refine(special.gammaincinv(float(a), float(p)), p, lambda x: exact.gamma(x, a, 1))


def betaincinv(p, a, b):
    x = special.betaincinv(float(a), float(b), float(p))
    if x > 0.5:
        return 1 - refine(special.betaincinv(float(b), float(a), float(1 - p)), 1 - p, lambda y: exact.beta(y, b, a))
    return refine(x, p, lambda x: exact.beta(x, a, b))


VALUES = {name: value for name, (_, value) in FUNCTIONS.items()} | {
    "gammainc": lambda x, a: exact.gamma(x, a, 1)[1],
    "betainc": lambda x, a, b: exact.beta(x, a, b)[1],
    "gammaincinv": gammaincinv,
    "betaincinv": betaincinv,
    "sincos 0": mp.sin,
    "sincos 1": mp.cos,
    "abs2": lambda x: x * x,
    "roundn": lambda x, n: mp.nint(x / 10**n) * 10**n,
}

ARGUMENTS = {
    "gamma": lambda: [signed_size()],
    "gammaln": lambda: [signed_size()],
    "digamma": lambda: [signed_size()],
    "factorial": lambda: [size()],
    "factorialln": lambda: [size()],
    "beta": lambda: [size(), size()],
    "betaln": lambda: [size(), size()],
    "binomcoef": choice,
    "binomcoefln": choice,
    "erf": lambda: [between(-3, 3)],
    "erfc": lambda: [between(-3, 6)],
    "erfcx": lambda: [between(-3, 10)],
    "erfinv": lambda: [between(-1, 1)],
    "erfcinv": lambda: [between(0, 2)],
    "gammainc": gamma_point,
    "gammaincinv": lambda: [probability(), size()],
    "betainc": beta_point,
    "betaincinv": lambda: [probability(), size(), size()],
    "sinpi": lambda: [between(-10, 10)],
    "cospi": lambda: [between(-10, 10)],
    "log1pmx": lambda: [between(-1, 3)],
    "powm1": lambda: [size(), between(-3, 3)],
    "deg2rad": lambda: [between(-360, 360)],
    "sincos 0": lambda: [between(-10, 10)],
    "sincos 1": lambda: [between(-10, 10)],
    "abs2": lambda: [between(-10, 10)],
    "roundn": lambda: [between(-1e6, 1e6), rng.randint(-6, 5)],
}


def rows(name, count, seed):
    rng.seed(f"{seed} {name}")
    for _ in range(count):
        args = ARGUMENTS[name]()
        value = VALUES[name](*map(mp.mpf, args))
        yield [*args, float(value), float(value - float(value))]


if __name__ == "__main__":
    table = {name: list(rows(name, int(sys.argv[1]), sys.argv[2])) for name in ARGUMENTS}
    Path(sys.argv[3]).write_text(json.dumps(table, allow_nan=False))
