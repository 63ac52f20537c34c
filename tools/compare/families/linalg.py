import numpy as np

CALLS = {
    "solve": np.linalg.solve,
    "cholesky": lambda a, b: np.linalg.cholesky(a),
    "qr": lambda a, b: abs(np.linalg.qr(a)[1].diagonal()),
    "lstsq": lambda a, b: np.linalg.lstsq(a, b, rcond=None)[0],
    "svd": lambda a, b: np.linalg.svd(a, full_matrices=False)[1],
    "eigh": lambda a, b: np.linalg.eigh(a)[0],
}


def entry(name, job, flat):
    if name != "NumPy":
        return None
    m, n = job.shape
    a, b, call = flat(job, m * n, 0).reshape(m, n) - 1, flat(job, m, 7), CALLS[job.name]
    if job.name in ("cholesky", "eigh"):
        a = a + a.T + (n if job.name == "cholesky" else 0) * np.eye(n)
    return lambda: call(a, b)
