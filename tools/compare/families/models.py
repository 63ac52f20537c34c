import numpy as np
import statsmodels.api as sm
from scipy import stats

COLUMNS = 20


def entry(name, job, flat):
    """The column of ones is added beforehand. Logit is quicker than GLM, and SciPy is quicker in batches than at once."""
    if name != "NumPy":
        return None
    if job.name == "bootstrap":
        x = flat(job, job.n, 0)
        return lambda: round(1e3 * stats.bootstrap((x,), np.mean, n_resamples=10_000, batch=50, rng=1).standard_error)
    X = sm.add_constant(flat(job, job.n * COLUMNS, 0).reshape(job.n, COLUMNS))
    signal, noise = 2 * (X[:, 1] - X[:, 2]), flat(job, job.n, job.n * COLUMNS)
    if job.name == "ols":
        y = signal + noise
        return lambda: sm.OLS(y, X).fit().bse[1]
    y = (noise - 0.5 < 1 / (1 + np.exp(-signal))).astype(float)
    return lambda: sm.Logit(y, X).fit(disp=0).bse[1]
