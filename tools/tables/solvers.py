"""Writes the solvers' expected values with mpmath: integrals, and least-squares fits to seeded data."""

import json
import random
from pathlib import Path

import mpmath as mp

mp.mp.dps = 40
PACKAGES = Path(__file__).parents[2] / "packages"
NAMES = {name: getattr(mp, name) for name in "exp sin cos sqrt log tanh floor atan".split()} | {"abs": abs}
INF = mp.inf

# The kind, the integrand, and its ends with cuts between them for mpmath, or the ends and a closed form.
INTEGRALS = [
    ("smooth", "exp(x)", [0, 1]),
    ("smooth", "1 / (1 + x**4)", [0, 1]),
    ("smooth", "x**-4", [10, 1e8], (mp.mpf(10) ** -3 - mp.mpf(10) ** -24) / 3),
    ("smooth", "(1 - cos(x)) / x**2", [0, 1], mp.si(1) + mp.cos(1) - 1),
    ("smooth", "sin(x) / x", [-3, 3], 2 * mp.si(3)),
    ("smooth", "sin(x)", [-1, 1], 0),
    ("smooth", "exp(-1e12 * x)", [0, 1e-11], -mp.expm1(-mp.mpf(1e-11) * 10**12) / 10**12),
    ("smooth", "exp((1.7e12 - x) / 6e4)", [1.7e12, 1.7e12 + 6e5], -60000 * mp.expm1(-10)),
    ("peaked", "1 / (1e-8 + (x - 0.3)**2)", [0, 0.29, 0.2999, 0.3, 0.3001, 0.31, 1]),
    ("peaked", "exp(-((x - 0.7) / 1e-3)**2)", [0, 1], mp.sqrt(mp.pi) * mp.mpf(1e-3)),
    ("peaked", "exp(-x)", [0, 1e8], 1),
    ("peaked", "exp(-x * x)", [-1e4, 1e4], mp.sqrt(mp.pi)),
    ("peaked", "abs(x - 0.25)", [0, 0.25, 1]),
    ("peaked", "floor(x)", [0, 5.0001], 10 + 5 * (mp.mpf(5.0001) - 5)),
    ("peaked", "tanh(1e4 * (x - 0.499))", [0, 1], 1 - 2 * mp.mpf(0.499)),
    ("oscillating", "sin(100 * x)", [0, 3], (1 - mp.cos(300)) / 100),
    ("oscillating", "cos(1000 * x) * exp(-x)", [0, 10], mp.re((1 - mp.exp(10 * mp.mpc(-1, 1000))) / mp.mpc(1, -1000))),
    ("oscillating", "sin(x * x)", [0, 40], mp.sqrt(mp.pi / 2) * mp.fresnels(40 * mp.sqrt(2 / mp.pi))),
    ("oscillating", "x * sin(1 / x)", [0.001, 1], mp.quad(lambda t: mp.sin(t) / t**3, mp.linspace(1, 1 / mp.mpf(0.001), 400))),
    ("oscillating", "sin(x) / x", [0, INF], mp.pi / 2),
    ("singular", "x**-0.5", [0, 1], 2),
    ("singular", "x**-0.99", [0, 1], 1 / (1 - mp.mpf(0.99))),
    ("singular", "log(x)", [0, 1], -1),
    ("singular", "log(x) / sqrt(x)", [0, 1], -4),
    ("singular", "log(x) * log(1 - x)", [0, 1], 2 - mp.pi**2 / 6),
    ("singular", "1 / sqrt(1 - x * x)", [-1, 1], mp.pi),
    ("singular", "(2 - x)**-0.9", [1, 2], 1 / (1 - mp.mpf(0.9))),
    ("singular", "1 / sqrt(x + 1e-12)", [0, 1], 2 * (mp.sqrt(1 + mp.mpf(1e-12)) - mp.sqrt(1e-12))),
    ("singular", "log(abs(x - 0.3))", [0, 0.3, 1]),
    ("singular", "1 / sqrt(abs(x))", [-1, 1], 4),
    ("singular", "log(1 - x) / sqrt(1 - x)", [0, 1], -4),
    ("infinite", "exp(-x * x)", [-INF, INF], mp.sqrt(mp.pi)),
    ("infinite", "1 / (1 + x * x)", [-INF, INF], mp.pi),
    ("infinite", "x**3 / (exp(x) - 1)", [0, INF], mp.pi**4 / 15),
    ("infinite", "x**-1.1", [1, INF], 1 / (mp.mpf(1.1) - 1)),
    ("infinite", "exp(-x) / sqrt(x)", [0, INF], mp.sqrt(mp.pi)),
    ("infinite", "exp(x) * cos(x)", [-INF, 0], 0.5),
    ("infinite", "exp(-x / 1e12)", [0, INF], 1e12),
    ("infinite", "exp(-x * 1e12)", [0, INF], mp.mpf(10) ** -12),
    ("infinite", "exp(-(x - 500)**2 / 2)", [-INF, INF], mp.sqrt(2 * mp.pi)),
    ("infinite", "exp(x) / (1 + exp(x))**2", [-INF, INF], 1),
]


def integral(kind, text, cuts, value=None):
    if value is None:
        value = mp.quad(lambda x: eval(text, NAMES, {"x": x}), cuts)
    # JSON has no infinities.
    return [kind, text, *(str(float(end)).replace("inf", "Infinity") for end in (cuts[0], cuts[-1])), float(value)]


# The model, the true parameters, a far start, the range of x, and the noise.
FITS = [
    ("a / (1 + exp(-k * (x - m)))", {"a": 700, "k": 0.7, "m": 7}, [100, 1, 1], (1, 15), 10),
    ("a * (1 - exp(-k * x))", {"a": 210, "k": 0.55}, [1, 1], (1, 10), 8),
    ("a * exp(b / (x + c))", {"a": 0.0056, "b": 6180, "c": 345}, [2, 4e5, 2.5e4], (50, 125), 2),
    ("a * exp(-p * x) + b * exp(-q * x)", {"a": 1, "p": 1, "b": 2, "q": 4}, [2, 0.3, 5, 6], (0, 2), 1e-4),
    ("h * exp(-((x - m) / w)**2) + c", {"h": 5, "m": 0.5, "w": 1.5, "c": -1}, [1, 0, 1, 0], (-5, 5), 0.1),
]


def fit(text, truth, start, span, noise):
    """Gauss and Newton's iteration from the true parameters, which is near enough to converge."""
    names, n = list(truth), len(truth)
    x = [float(value) for value in mp.linspace(*span, 24)]

    def model(at, *params):
        return eval(text, NAMES, dict(zip(names, params), x=mp.mpf(at)))

    p = mp.matrix(list(truth.values()))
    y = [float(f"{float(model(at, *p)) + random.gauss(0, noise):.8g}") for at in x]
    for _ in range(40):
        J = mp.matrix([[mp.diff(lambda *q: model(at, *q), tuple(p), [int(k == j) for k in range(n)]) for j in range(n)] for at in x])
        r = mp.matrix([observed - model(at, *p) for at, observed in zip(x, y)])
        inverse = (J.T * J) ** -1
        p += inverse * (J.T * r)
    residual = mp.norm(r) ** 2
    stderr = [float(mp.sqrt(inverse[j, j] * residual / (len(x) - n))) for j in range(n)]
    return {"text": text, "start": dict(zip(names, start)), "x": x, "y": y, "params": [float(q) for q in p], "stderr": stderr, "residual": float(residual)}


def write(path, rows):
    file = PACKAGES / path
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps(rows) + "\n")


random.seed(1)
write("integrate/quad/test/fixtures/integrals.json", [integral(*row) for row in INTEGRALS])
write("optimize/curve-fit/test/fixtures/fits.json", [fit(*row) for row in FITS])
