import math

import numpy as np
from scipy import integrate, optimize


def decay(x, a, k, c):
    return a * np.exp(-k * x) + c


def robertson(_t, y):
    a, b, c = y
    return [1e4 * b * c - 0.04 * a, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b]


def entry(name, job, flat):
    """SciPy with its defaults, which ask for fewer digits than ours."""
    if name != "NumPy":
        return None
    x = 4 * (flat(job, job.n, 0) - 0.5)
    y = decay(x, 3, 0.7, 0.5) + 0.01 * (flat(job, job.n, 7) - 1)
    calls = {
        "a cubic": lambda: optimize.brentq(lambda x: x * x * x - 2 * x - 5, 0, 4),
        "Rosenbrock's valley": lambda: 1 + optimize.minimize(lambda p: (1 - p[0]) ** 2 + 100 * (p[1] - p[0] ** 2) ** 2, [-1.2, 1]).fun,
        "the same, as residuals": lambda: optimize.least_squares(lambda p: [10 * (p[1] - p[0] ** 2), 1 - p[0]], [-1.2, 1]).x[0],
        "a smooth function": lambda: integrate.quad(lambda x: math.exp(-x) * math.cos(x), 0, 3)[0],
        "a bell, over the whole line": lambda: integrate.quad(lambda x: math.exp(-x * x), -math.inf, math.inf)[0],
        "a singular end": lambda: integrate.quad(lambda x: math.cos(x) / math.sqrt(x), 0, 1)[0],
        "an epidemic": lambda: integrate.solve_ivp(lambda _t, y: [-0.3 * y[0] * y[1], (0.3 * y[0] - 0.1) * y[1]], [0, 160], [0.999, 0.001]).y[0, -1],
        "Robertson's reactions, stiff": lambda: integrate.solve_ivp(robertson, [0, 40], [1, 0, 0], "Radau").y[0, -1],
    }
    call = calls.get(job.layout, lambda: optimize.curve_fit(decay, x, y, [1, 1, 1])[0][1])
    return lambda: round(100 * call())
