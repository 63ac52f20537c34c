import numpy as np


def allocated(rng, job):
    n, shape = job.n, 0.5 if job.layout.startswith("(0.5") else 2.5
    call, mean = {
        "exponential": (lambda: rng.exponential(0.5, n), 0.5),
        "gamma": (lambda: rng.standard_gamma(shape, n), shape),
        "laplace": (lambda: rng.laplace(2, 1, n), 2),
        "triangular": (lambda: rng.triangular(0, 1, 3, n), 4 / 3),
    }[job.name]
    return call, np.array([round(5 * call().mean() / mean) / 5])


def entry(name, job, flat):
    if name != "NumPy" or not job.path.startswith("random/array/"):
        return None
    rng = np.random.default_rng(1)
    if "a new array" in job.layout:
        return allocated(rng, job)
    out = np.ones(job.n)
    # The standard forms, as only they take an output. Each has the mean to expect after a shift.
    call, mean, shift = {
        "uniform": (lambda: rng.random(out=out), 0.5, 0),
        "normal": (lambda: rng.standard_normal(out=out), 2, 2),
        "exponential": (lambda: rng.standard_exponential(out=out), 1, 0),
        "gamma": (lambda: rng.standard_gamma(2.5, out=out), 2.5, 0),
        "poisson": (lambda: rng.poisson(4, job.n), 4, 0),
    }[job.name]
    return call, np.array([round(5 * (call().mean() + shift) / mean) / 5])
