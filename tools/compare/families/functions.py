import numpy as np


def entry(name, job, flat):
    x, out, ufunc = flat(job, job.n, 0), np.ones(job.n, job.dtype), getattr(np, {"ln": "log"}.get(job.name, job.name))
    return (lambda: ufunc(x, out)) if name == "NumPy" else None
