import numpy as np
from scipy.special import expit

OTHER_NAMES = {"ln": np.log, "pow": np.power, "expit": expit}


def entry(name, job, flat):
    if name != "NumPy":
        return None
    ufunc = OTHER_NAMES.get(job.name) or getattr(np, job.name)
    operands = [*(flat(job, job.n, skip) for skip in (0, 7)[: ufunc.nin]), np.ones(job.n, job.dtype)]
    return lambda: ufunc(*operands)
