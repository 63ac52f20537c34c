"""Prints packages/base/families/math/elementary's test/fixtures/special.json, from mpmath.

A row has the arguments, and then the nearest float64 to the result. An argument multiplies the number of random rows.
"""

import json
import math
import random
import sys

import mpmath as mp

mp.mp.dps = 60
random.seed(28)
uniform = random.uniform
MORE = int(sys.argv[1]) if len(sys.argv) > 1 else 1
LEAST = 5e-324


def some(count, make):
    """Short decimals keep the table small, and still fill a float's digits."""
    return [float(f"{make():.6g}") for _ in range(count * MORE)]


def signed(x):
    return random.choice((-1, 1)) * x


def around(*ends):
    """Where a kernel changes its method, and the floats on both sides."""
    return [y for x in ends for y in (math.nextafter(x, -math.inf), x, math.nextafter(x, math.inf))]


def deviate(p):
    """The quantile of the standard normal distribution. Far out, 2 p - 1 would lose p."""
    if p > 1e-20:
        return mp.sqrt(2) * mp.erfinv(2 * p - 1)
    return mp.findroot(lambda z: mp.log(mp.ncdf(z) / p), -mp.sqrt(-2 * mp.log(p)))


def gammaln(x):
    return mp.re(mp.loggamma(x))


def near_zeros():
    """The floats nearest to the negative zeros of gammaln, and some at which it is up to 0.01."""
    for n in range(3, 16):
        for side in (-1, 1):
            zero = -n + side * mp.exp(mp.findroot(lambda u: gammaln(-n + side * mp.exp(u)), -mp.loggamma(n + 1)))
            yield float(zero)
            yield from (float(zero + (zero + n) * share) for share in some(1, lambda: signed(10 ** uniform(-5, -2))))


tiny = some(6, lambda: signed(10 ** uniform(-300, -1))) + [LEAST]
scores = some(30, lambda: uniform(-6, 6)) + some(30, lambda: uniform(-38.6, -5)) + tiny + [8.2, -38.4, *around(-4 * math.sqrt(2))]
tails = some(20, lambda: 10 ** uniform(-12, -1)) + some(20, lambda: 10 ** uniform(-323, -10)) + [LEAST, *around(0.075, math.exp(-25))]
chances = some(30, lambda: uniform(0.001, 0.999)) + tails + [1 - 2.0**-53, 1 - 1e-9, 0.5 + 2.0**-53]
# The standard score of each is exact, as its rounding would count z^2 times.
scaled = [(math.ldexp(z + 3, e), math.ldexp(3, e), math.ldexp(1, e)) for z in (-50.5, -37.25, -1.5, 0, 2.75) for e in (-1072, -900, -7, 900)]
scaled += [(1 + 3 * z, 1, 3) for z in (-30, -2.5, 0.25)] + [(1.5 * 2.0**1023, -1.5 * 2.0**1023, 2.0**1023)]

CASES = {
    "erf": (mp.erf, some(40, lambda: uniform(-6, 6)) + some(15, lambda: uniform(-1, 1)) + tiny + around(1, 4)),
    "erfc": (mp.erfc, some(40, lambda: uniform(-5, 5)) + some(30, lambda: uniform(4, 27.3)) + tiny + around(4) + [26.6, 27.2]),
    "erfinv": (mp.erfinv, some(30, lambda: uniform(-0.999, 0.999)) + [signed(1 - x) for x in some(30, lambda: 10 ** uniform(-15.9, -1))] + tiny + around(0.85)),
    "gammaln": (gammaln, some(50, lambda: uniform(0, 12)) + some(20, lambda: 10 ** uniform(-320, 305)) + some(10, lambda: uniform(10, 200)) + around(0.5, 1, 1.5, 2, 2.5, 3.5, 9.5, 10)),
    "gammaln negative": (gammaln, [x for x in some(40, lambda: uniform(-40, 0)) + some(10, lambda: -(10 ** uniform(-300, 4))) if x % 1] + [*near_zeros(), -34.5, 0.5 - 2.0**52, -3 + 2.0**-51]),
    "normal.pdf": (mp.npdf, [(z, 0, 1) for z in scores] + [row for row in scaled if mp.npdf(*row) < 1e308]),
    "normal.cdf": (mp.ncdf, [(z, 0, 1) for z in scores] + scaled),
    "normal.quantile": (lambda p, mu, sigma: mu + sigma * deviate(p), [(p, 0, 1) for p in chances] + [(0.975, 100, 15), (1e-200, -1e-200, 1e-201), (0.999, -1e308, 8e307)]),
}


def row(f, given):
    given = given if isinstance(given, tuple) else (given,)
    return [*given, float(f(*map(mp.mpf, given)))]


lines = [f'"{name}":' + json.dumps([row(f, given) for given in rows], separators=(",", ":")) for name, (f, rows) in CASES.items()]
print("{\n" + ",\n".join(lines) + "\n}")
