"""Writes the expected derivatives of formulas: mpmath's differences in 60 digits, at seeded points."""

import json
import random
import re
from pathlib import Path
from types import SimpleNamespace

import mpmath as mp

mp.mp.dps = 60
random.seed(1)

SAME = "acos acosh asin asinh atan atan2 atanh ceil cos cosh erf erfc exp expm1 floor gamma hypot ln log10 log1p sin sinh sqrt tan tanh"
FUNCTIONS = {name: getattr(mp, name) for name in SAME.split()} | {
    "abs": abs,
    "add": mp.fadd,
    "cbrt": lambda x: mp.sign(x) * mp.cbrt(abs(x)),
    "clamp": lambda x, low, high: min(max(x, low), high),
    "divide": mp.fdiv,
    "expit": mp.sigmoid,
    "gammaln": lambda x: mp.log(abs(mp.gamma(x))),
    "log2": lambda x: mp.log(x, 2),
    "max": max,
    "min": min,
    "mod": lambda x, y: x - y * mp.floor(x / y),
    "multiply": mp.fmul,
    "pow": mp.power,
    "round": mp.nint,
    "signum": mp.sign,
    "subtract": mp.fsub,
    "trunc": lambda x: mp.sign(x) * mp.floor(abs(x)),
}
ARITY = dict.fromkeys("add atan2 divide hypot max min mod multiply pow subtract".split(), 2) | {"clamp": 3}
DIFFERENTIABLE = sorted(FUNCTIONS)

# These have their own cases, at points that are drawn within their domains.
FUNCTIONS["erfinv"] = mp.erfinv
NORMAL = {"pdf": mp.npdf, "cdf": mp.ncdf, "quantile": lambda p, mu=0, sigma=1: mu + sigma * mp.sqrt(2) * mp.erfinv(2 * p - 1)}
SPECIAL = ["erfinv(x / 3)", "erfinv(x * y / 9)"] + [
    f"normal.{name}({'expit(x)' if name == 'quantile' else 'x'}{rest})"
    for name in NORMAL
    for rest in ["", ", y", ", y, exp(z / 2)", ", x * y, 1 + x * x"]
]


def call(name, depth):
    def operand(k):
        if depth == 0:
            return "xyz"[k]
        inner = call(random.choice(DIFFERENTIABLE), depth - 1)
        return random.choice([inner, f"{random.choice('xyz')} {random.choice(['+', '-', '*', '/'])} {inner}", f"-{inner} ** 2"])

    return f"{name}({', '.join(operand(k) for k in range(ARITY.get(name, 1)))})"


def case(text):
    """The slopes at a point where the formula is real and of ordinary size, if one is found."""
    names = sorted(set(re.findall(r"\b[xyz]\b", text)))
    for _ in range(50):
        point = {name: round(random.uniform(-3, 3), 3) for name in names}
        exact = {name: mp.mpf(value) for name, value in point.items()}

        def real(f):
            return lambda *args: mp.mpf(f(*args))

        def at(name, value):
            return eval(text, {key: real(f) for key, f in FUNCTIONS.items()} | {"normal": SimpleNamespace(**NORMAL)}, exact | {name: value})

        try:
            slopes = {name: float(mp.diff(lambda value: at(name, value), exact[name])) for name in names}
        except (TypeError, ValueError, ZeroDivisionError, OverflowError):
            continue
        if abs(at("", 0)) < 100 and all(abs(slope) < 100 for slope in slopes.values()):
            return [[text, point, slopes]]
    return []


texts = [call(name, 0) for name in DIFFERENTIABLE for _ in range(3)] + [call(name, 1) for name in DIFFERENTIABLE]
cases = [row for text in texts + SPECIAL for row in case(text)]
file = Path(__file__).parents[2] / "packages/math/formula/test/fixtures/slopes.json"
file.parent.mkdir(exist_ok=True)
file.write_text(json.dumps(cases) + "\n")
