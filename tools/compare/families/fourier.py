import numpy as np


def entry(name, job, flat):
    if name != "NumPy":
        return None
    if job.path.startswith("signal/"):
        from scipy import signal

        x = flat(job, job.n, 0)
        if job.name == "welch":
            return lambda: signal.welch(x)[1]
        kernel = flat(job, job.window, 7)
        # Whichever suits the kernel.
        convolve = np.convolve if job.window < 100 else signal.oaconvolve
        return lambda: convolve(x, kernel)
    lanes, n = job.shape
    x = flat(job, job.n, 0) if job.name == "rfft" else flat(job, 2 * job.n, 0).view(np.complex128)
    x = x.reshape(lanes, n) if lanes > 1 else x
    transform = getattr(np.fft, job.name)
    if job.layout.endswith("allocated"):
        return lambda: transform(x).view(np.float64)
    out = transform(x)
    return (lambda: transform(x, out=out)), out.view(np.float64)
