"""SciPy's side of solvers.ts. It reads a request on each line, and asks back for each value of the problem's function."""

import json
import sys
import warnings

import numpy as np
import scipy
from scipy import integrate, optimize

warnings.simplefilter("ignore")


def say(message):
    print(json.dumps(message).replace("NaN", "null").replace("Infinity", "1e999"), flush=True)


def f(*args):
    say({"args": [np.asarray(arg).tolist() for arg in args]})
    return np.array(json.loads(sys.stdin.readline()), float)[()]


def curve_fit(y, start):
    params, covariance = optimize.curve_fit(lambda _, *p: f(p), np.zeros(len(y)), y, start)
    return [params.tolist(), np.sqrt(np.diag(covariance)).tolist()]


def quad(a, b):
    value, error, _, *warning = integrate.quad(f, float(a), float(b), full_output=True)
    return [value, error, not warning]


SOLVERS = {
    "version": lambda: scipy.__version__,
    "curveFit": curve_fit,
    "root": lambda a, b: optimize.brentq(f, a, b, xtol=5e-324, rtol=4 * np.finfo(float).eps, maxiter=5000, full_output=True)[1].function_calls,
    "minimize": lambda start: optimize.minimize(f, start, method="BFGS").fun,
    "quad": quad,
    "ode": lambda span, y0, stiff: integrate.solve_ivp(f, span, y0, "Radau" if stiff else "RK45").y[:, -1].tolist(),
}

for line in iter(sys.stdin.readline, ""):
    name, *args = json.loads(line)
    try:
        say({"result": SOLVERS[name](*args)})
    except (RuntimeError, ValueError):
        say({"result": None})
