import numpy as np


def entry(name, job, flat):
    if name != "NumPy" or not job.path.startswith("random/array/"):
        return None
    rng, out = np.random.default_rng(1), np.ones(job.n)
    # The standard forms, as only they take an output. Each has the mean to expect after a shift.
    call, mean, shift = {
        "uniform": (lambda: rng.random(out=out), 0.5, 0),
        "normal": (lambda: rng.standard_normal(out=out), 2, 2),
        "exponential": (lambda: rng.standard_exponential(out=out), 1, 0),
        "gamma": (lambda: rng.standard_gamma(2.5, out=out), 2.5, 0),
        "poisson": (lambda: rng.poisson(4, job.n), 4, 0),
    }[job.name]
    return call, np.array([round(5 * (call().mean() + shift) / mean) / 5])
