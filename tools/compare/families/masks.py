import numpy as np


def entry(name, job, flat):
    if name != "NumPy":
        return None
    x, y = flat(job, job.n, 0), flat(job, job.n, 7)
    m, n, out, mask = x > 1, y > 1, np.ones(job.n, job.dtype), np.ones(job.n, bool)
    return {
        "less": lambda: np.less(x, y, out=mask),
        "equal": lambda: np.equal(x, y, out=mask),
        "is-nan": lambda: np.isnan(x, out=mask),
        "is-finite": lambda: np.isfinite(x, out=mask),
        "and": lambda: np.logical_and(m, n, out=mask),
        "not": lambda: np.logical_not(m, out=mask),
        # It takes no output.
        "where": lambda: np.where(m, x, y),
        "clamp": lambda: np.clip(x, 0.75, 1.25, out=out),
        "min": lambda: np.minimum(x, y, out=out),
        "max": lambda: np.maximum(x, y, out=out),
        "floor": lambda: np.floor(x, out=out),
        "round": lambda: np.rint(x, out=out),
    }[job.name]
