import numpy as np


def entry(name, job, flat):
    if name != "NumPy":
        return None
    x, out = flat(job, job.n, 0).reshape(job.shape), np.ones(job.shape, job.dtype)
    if job.name == "compress":
        # With a mask this random, compress is quicker than x[mask], and quicker without an output than with one.
        mask = x > flat(job, job.n, 7)
        return lambda: x.compress(mask)
    if job.name == "take":
        # In its default mode, NumPy would write to a temporary first.
        i = np.arange(len(x))
        indices = (i * i * 31 + i * 7919) % len(x)
        return lambda: x.take(indices, 0, out, "clip")
    if job.name == "concat":
        halves = np.split(x, 2)
        return lambda: np.concatenate(halves, out=out)
    if job.name == "stack":
        columns, table = np.split(x, 4), out.reshape(-1, 4)
        return lambda: np.stack(columns, 1, table)
    if job.name == "slice-assign":
        return (lambda: np.copyto(out, x.T)), out
    if job.name == "copy":
        return lambda: x.T.copy()
    method = getattr(x, job.name)
    return lambda: method(job.dim)
