import numpy as np


def softmax(a, axis):
    e = np.exp(a - a.max(axis, keepdims=True))
    return e / e.sum(axis, keepdims=True)


def entry(name, job, flat):
    """NumPy as people write it, so each call allocates its result."""
    a, b, c = (flat(job, job.n, skip).reshape(job.shape) for skip in (0, 7, 14))
    if name == "numexpr":
        import numexpr

        scope, out = {"a": a, "b": b, "c": c}, np.ones(job.n) if job.inPlace else None
        # It cannot broadcast a reduction back.
        return (lambda: numexpr.evaluate(job.layout, scope, out=out)) if job.dim is None else None
    if name != "NumPy":
        return None
    return {
        "2*a + 3*b*c - a/b": lambda: 2 * a + 3 * b * c - a / b,
        "exp(-a*a/2) * sin(b) + sqrt(c)": lambda: np.exp(-a * a / 2) * np.sin(b) + np.sqrt(c),
        "(a - mean(a)) / stdev(a)": lambda: (a - a.mean(job.dim)) / a.std(job.dim, ddof=1),
        "e = exp(a - max(a)); e / sum(e)": lambda: softmax(a, job.dim),
        "tan(a) * b + c": lambda: np.tan(a) * b + c,
    }[job.layout]
