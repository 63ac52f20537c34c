import numpy as np
from scipy import stats

# The distribution, and the ends of the values.
ARRAYS = {
    "beta": (stats.beta(2.5, 4), 0, 1),
    "binomial": (stats.binom(100, 0.3), 15, 45),
    "gamma": (stats.gamma(2.5, 0, 0.5), 0, 5),
    "logistic": (stats.logistic(1, 2), -9, 9),
    "lognormal": (stats.lognorm(1, 0, np.exp(0.5)), 0, 9),
    "poisson": (stats.poisson(12), 0, 25),
    "t": (stats.t(10), -4, 4),
    "weibull": (stats.weibull_min(1.5, 0, 2), 0, 6),
}


def entry(name, job, flat):
    if name != "NumPy" or job.n == 1:
        return None
    distribution, low, high = ARRAYS[job.layout]
    shares = flat(job, job.n, 0) - 0.5
    if job.name == "quantile":
        return lambda: distribution.ppf(shares)
    x = low + (high - low) * shares
    if hasattr(distribution.dist, "pmf"):
        x = np.floor(x)
    return lambda: getattr(distribution, job.name)(x)
