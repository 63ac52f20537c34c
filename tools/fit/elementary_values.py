"""Prints packages/base/families/math/elementary's test/fixtures/values.json, from mpmath.

A row has the arguments and the nearest float64 to the result. For float64 it ends with how far the result lies beyond
that, in units of its last place.
"""

import json
import math
import random

from minimax import mp, rounded

# The reduction of the largest angles cancels a thousand bits.
mp.mp.prec = 1400
random.seed(14)
uniform = random.uniform

FORMATS = {64: (53, -1074, 1024), 32: (24, -149, 128)}


def some(count, make):
    """Short decimals keep the table small, and still fill a float's digits."""
    return [float(f"{make():.6g}") for _ in range(count)]


def signed(x):
    return random.choice((-1, 1)) * x


def nearest_multiple_of_half_pi(digits, exponent):
    """Of the floats that are an integer times 2^exponent, one of the nearest to a multiple: by a continued fraction."""
    rest, before, denominator = mp.frac(mp.ldexp(2 / mp.pi, exponent)), 0, 1
    while True:
        term, rest = int(1 / rest), mp.frac(1 / rest)
        if term * denominator + before >= 2**digits:
            return math.ldexp(denominator, exponent)
        before, denominator = denominator, term * denominator + before


def arguments(name, bits):
    digits, least, most = FORMATS[bits]
    tiny = some(5, lambda: signed(2 ** uniform(-digits - 4, -2))) + [2.0**least]
    whole_range = some(10, lambda: 2 ** uniform(least, most - 0.01))
    largest = math.ldexp(2**digits - 1, most - digits)
    if name in ("sin", "cos"):
        exponents = [*range(5 - digits, 28 - digits, 2), *range(0, most - digits, most // 12)]
        if bits == 64:
            exponents.append(797)
        cancelling = [nearest_multiple_of_half_pi(digits, e) for e in exponents] + [k * math.pi / 2 for k in (1, 2, 3, 4, 29, 1000)]
        huge = [signed(uniform(1, 2)) * 2.0**e for e in range(10, most, most // 32 + 1)]
        return tiny + some(16, lambda: uniform(-40, 40)) + [float(f"{x:.6g}") for x in huge] + cancelling + [1e22, 6399.9, 1599999.9, largest]
    if name == "tanh":
        return tiny + some(20, lambda: signed(uniform(0.5, 0.75))) + some(20, lambda: uniform(-5, 5)) + [0.625, 8.5, 18.5, 30, largest]
    if name == "expit":
        return tiny + some(20, lambda: uniform(-3, 0)) + some(20, lambda: uniform(-40, 40)) + some(8, lambda: (least + uniform(0, 1.2 * digits)) * math.log(2))
    if name == "expm1":
        return tiny + some(20, lambda: signed(uniform(0.3, 0.5))) + some(20, lambda: uniform(-45, 45)) + some(6, lambda: (most - uniform(0.01, 6)) * math.log(2))
    if name == "log1p":
        return tiny + whole_range + some(24, lambda: uniform(-1, 2)) + [2.0**-digits - 1, 1.5 * 2.0**-digits, -1.5 * 2.0**-digits, 2.0**digits + 2, largest]
    if name != "pow":
        return whole_range + some(24, lambda: uniform(0.5, 3)) + [1 + x for x in tiny] + [2.0**least, 3 * 2.0 ** (least + 9), largest]
    # The logarithm is hardest near sqrt(2), and its error counts most where the result nearly overflows or underflows.
    bases = some(24, lambda: uniform(1.3, 1.5)) + some(12, lambda: uniform(0.65, 0.8)) + whole_range + [1 + 2.0 ** (1 - digits), 1 - 2.0**-digits, 1 + 2.0**-20, 2.0**least]
    ends = lambda: random.choice((uniform(0.97, 0.999) * most, uniform(0.8, 1) * least))
    extreme = [(x, *some(1, lambda: ends() / math.log2(rounded(x, bits)))) for x in bases]
    return extreme + list(zip(some(16, lambda: uniform(0, 20)), some(16, lambda: uniform(-9, 9)))) + [(x, random.randint(-15, 15)) for x in some(10, lambda: uniform(-9, 0))]


FUNCTIONS = {
    "sin": mp.sin,
    "cos": mp.cos,
    "tanh": mp.tanh,
    "expit": lambda x: 1 / (1 + mp.exp(-x)),
    "expm1": mp.expm1,
    "log1p": mp.log1p,
    "log2": lambda x: mp.log(x, 2),
    "log10": mp.log10,
    "pow": mp.power,
}


def row(name, bits, given):
    given = list(given) if name == "pow" else [given]
    value = FUNCTIONS[name](*(mp.mpf(rounded(x, bits)) for x in given))
    if bits == 32:
        return [*given, float(f"{float(value):.11g}")]
    return [*given, float(value), round(float((value - float(value)) / math.ulp(float(value))), 2)]


lines = [
    f'"{name} float{bits}":' + json.dumps([row(name, bits, given) for given in arguments(name, bits)], separators=(",", ":"))
    for name in FUNCTIONS
    for bits in FORMATS
]
print("{\n" + ",\n".join(lines) + "\n}")
