import numpy as np


def entry(name, job, flat):
    M, N, K = job.shape
    a, b, out = flat(job, M * K, 0).reshape(M, K), flat(job, K * N, 7).reshape(K, N), np.ones((M, N), job.dtype)
    if "transposed" in job.layout:
        a, b = (a.T if "A" in job.layout else a), (b.T if "B" in job.layout else b)
    return (lambda: np.matmul(a, b, out)) if name == "NumPy" else None
