import numpy as np
from scipy import interpolate, signal, stats


def density(x):
    f = stats.gaussian_kde(x)
    margin = 3 * f.covariance[0, 0] ** 0.5
    return f(np.linspace(x.min() - margin, x.max() + margin, 512))


def entry(name, job, flat):
    """SciPy measures the peaks only if it is asked to, so it is."""
    if name != "NumPy":
        return None
    n = int(job.n)
    x, steps = flat(job, n, 0), np.arange(n)
    times, even, scattered = steps + flat(job, n, 7) - 1, 1 + steps * 0.99999, 1 + (x - 0.5) * (n - 3)
    fourth, eighth = (signal.butter(order, 0.1, fs=1, output="sos") for order in (4, 8))
    taps = signal.firwin(101, 0.1, fs=1)
    return {
        "linear, sorted points": lambda: np.interp(even, times, x),
        "linear, scattered points": lambda: np.interp(scattered, times, x),
        "cubic, sorted points": lambda: interpolate.CubicSpline(times, x)(even),
        "pchip, sorted points": lambda: interpolate.PchipInterpolator(times, x)(even),
        "filter, order 4": lambda: signal.sosfilt(fourth, x),
        "filter, order 8": lambda: signal.sosfilt(eighth, x),
        "filter, order 8, 16 rows": lambda: signal.sosfilt(eighth, x.reshape(16, -1)),
        "filter, order 8, 16 columns": lambda: signal.sosfilt(eighth, x.reshape(-1, 16), 0),
        "filter, 101 taps": lambda: signal.lfilter(taps, 1, x),
        "filtfilt, order 4": lambda: signal.sosfiltfilt(fourth, x),
        "filtfilt, 101 taps": lambda: signal.filtfilt(taps, 1, x),
        "savgol, window 21, degree 3": lambda: signal.savgol_filter(x, 21, 3),
        "resample, by 160 / 147": lambda: signal.resample_poly(x, 160, 147),
        "resample, by 1 / 4": lambda: signal.resample_poly(x, 1, 4),
        "find-peaks, every peak of noise, measured": lambda: signal.find_peaks(x, width=0)[1]["widths"],
        "find-peaks, by height, distance and prominence": lambda: signal.find_peaks(x, 1.2, distance=10, prominence=0.5, width=0)[1]["widths"],
        "spectrogram, segments of 256": lambda: signal.spectrogram(x, window="hann", nperseg=256, noverlap=128)[2].T,
        "kde, 10^4 values, on a grid of 512": lambda: density(x[:10000]),
    }[f"{job.name}, {job.layout}"]
