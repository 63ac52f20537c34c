import numpy as np


def entry(name, job, flat):
    if job.name == "sketch" or "plain array" in job.layout:
        return None
    x, axis = flat(job, job.n, 0).reshape(job.shape), job.dim
    if job.name.startswith("nan"):
        x[x > 1.25] = np.nan
    if name == "bottleneck":
        import bottleneck

        return {
            "nanmean": lambda: bottleneck.nanmean(x, axis),
            "nanvariance": lambda: bottleneck.nanvar(x, axis, ddof=1),
        }.get(job.name)
    if job.name == "cusum":
        out = np.ones_like(x)
        return lambda: np.cumsum(x, axis, out=out)
    return {
        "pcorrmat": lambda: np.corrcoef(x, rowvar=False),
        "nanmean": lambda: np.nanmean(x, axis),
        "nanvariance": lambda: np.nanvar(x, axis, ddof=1),
        "sum": lambda: np.add.reduce(x, axis),
    }[job.name]
