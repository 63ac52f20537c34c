import numpy as np
from scipy import special, stats

# For the cdf and the quantile, the bare functions are quicker than scipy.stats.
NORMAL = {"pdf": stats.norm.pdf, "cdf": special.ndtr, "quantile": special.ndtri}


def black_scholes(S, K, T, r, sigma):
    v = sigma * np.sqrt(T)
    d = (np.log(S / K) + r * T) / v + v / 2
    return S * special.ndtr(d) - K * np.exp(-r * T) * special.ndtr(d - v)


def entry(name, job, flat):
    if name != "NumPy":
        return None

    def spread(low, high, skip=0):
        return low + (high - low) * (flat(job, job.n, skip) - 0.5)

    if job.name == "evaluate":
        S, K, T = spread(80, 120), spread(80, 120, 7), spread(0.25, 2, 14)
        return lambda: black_scholes(S, K, T, 0.03, 0.2)
    f, x = NORMAL.get(job.name) or getattr(special, job.name), spread(*map(float, job.layout.split(" to ")))
    return lambda: f(x)
