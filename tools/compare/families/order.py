import numpy as np


def entry(name, job, flat):
    x = flat(job, job.n, 0).reshape(job.shape)
    if name == "bottleneck" and job.window:
        import bottleneck

        return lambda: bottleneck.move_median(x, job.window)
    if name != "NumPy" or job.window or "plain" in job.layout:
        return None
    out, p = np.ones(job.shape), [0.25, 0.5, 0.75] if "quartiles" in job.layout else 0.9

    def sort():
        np.copyto(out, x)
        out.sort()
        return out

    # The default argsort is the faster one, and is not stable.
    return {
        "dsort": sort,
        "to-sorted": sort,
        "argsort": x.argsort,
        "median": lambda: np.median(x),
        "quantile": lambda: np.quantile(x, p),
        "histogram": lambda: np.histogram(x)[0],
    }[job.name]
