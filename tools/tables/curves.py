"""Writes the tables that the interpolators, the filters and their kin test against: python3 tools/tables/curves.py"""

import json
from pathlib import Path

import mpmath as mp
import numpy as np
import pandas as pd
import scipy
from scipy import interpolate, signal, stats

PACKAGES = Path(__file__).parents[2] / "packages"
TYPES = ["lowpass", "highpass", "bandpass", "bandstop"]
rng = np.random.default_rng(32)


def samples(n, seed):
    """As in packages/base/families/fft/fourier/test/samples.ts."""
    i = np.arange(n)
    return (i * i * 7919 + (i + 1) * seed * 104729) % 1009 / 1009 - 0.4


def plain(value):
    """JSON has no NaN, so that is null."""
    if isinstance(value, (np.ndarray, np.generic)):
        return plain(value.tolist())
    if isinstance(value, dict):
        return {key: plain(part) for key, part in value.items()}
    if isinstance(value, (list, tuple)):
        return [plain(part) for part in value]
    return None if value != value else value


def write(path, cases, **more):
    file = PACKAGES / path / "test/fixtures/table.json"
    file.parent.mkdir(parents=True, exist_ok=True)
    source = f"SciPy {scipy.__version__}, pandas {pd.__version__} and mpmath {mp.__version__}, by tools/tables/curves.py"
    file.write_text(json.dumps(plain({"source": source, "cases": cases, **more})) + "\n")


def some(values):
    """The length and the largest magnitude, and at most 9 of the values with their indices."""
    values = np.ravel(values)
    at = np.unique(np.linspace(0, len(values) - 1, 9).round().astype(int))
    return {"length": len(values), "scale": np.abs(values).max(), "at": at, "values": values[at]}


def curve(n, make, **options):
    x = np.cumsum(rng.uniform(0.05, 2, n)).round(3)
    y = rng.normal(size=n).round(1)
    if options.get("boundary") == "periodic":
        y[-1] = y[0]
    f = make(x, y)
    span = x[-1] - x[0]
    at = rng.uniform(x[0] - span / 4, x[-1] + span / 4, 6).round(4)
    areas = [f.integrate(a, b) for a, b in zip(at, at[1:])]
    return {"x": x, "y": y, "options": options, "at": at, "values": f(at), "first": f(at, 1), "second": f(at, 2), "areas": areas}


def spline(n, boundary):
    ends = boundary if isinstance(boundary, str) else [(1, slope) for slope in boundary]
    return curve(n, lambda x, y: interpolate.CubicSpline(x, y, bc_type=ends), boundary=boundary)


def gaps(method, limit):
    y = np.where(rng.random(14) < 0.5, np.nan, rng.integers(0, 99, 14))
    series = pd.Series(y, np.cumsum(rng.integers(1, 5, 14)))
    fills = {"previous": series.ffill, "next": series.bfill}
    filled = fills[method](limit=limit) if method in fills else series.interpolate("index", limit=limit, limit_area="inside")
    options = {"x": series.index.values, "method": method, **({"limit": limit} if limit else {})}
    return {"y": y, "options": options, "filled": filled.values}


def density(n, rule, weighted):
    f = stats.gaussian_kde(samples(n, 1), rule, samples(n, 2) + 0.4 if weighted else None)
    at = rng.uniform(-2, 2, 5).round(3)
    return {"n": n, "rule": rule, "weighted": weighted, "bandwidth": f.covariance[0, 0] ** 0.5, "at": at, "values": f(at)}


def band(kind):
    edges = np.sort(rng.uniform(2, 48, 2)).round(2)
    return edges if kind.startswith("band") else edges[rng.integers(2)]


def butter(order, kind):
    cutoff = band(kind)
    y = signal.sosfilt(signal.butter(order, cutoff, kind, fs=100, output="sos"), samples(300, 1))
    return {"order": order, "cutoff": cutoff, "type": kind, **some(y)}


def exact_butter(order, cutoff, kind, n):
    """The filter from its poles and zeros, run in 60 digits."""
    mp.mp.dps = 60
    low, high = (mp.tan(mp.pi * mp.mpf(edge)) for edge in np.broadcast_to(cutoff, 2).tolist())
    y = [mp.mpc(value) for value in samples(n, 1)]
    for k in range(order):
        p = mp.expjpi(mp.mpf(2 * k + order + 1) / (2 * order))
        root = mp.sqrt((p * (high - low) / 2) ** 2 - low * high)
        # Each is a pole, and the numerator in 1 / z that goes with it.
        factors = [(p * low, low, low)] if kind == "lowpass" else [(p * (high - low) / 2 + root, high - low, low - high), (p * (high - low) / 2 - root, 1, 1)]
        for pole, b0, b1 in factors:
            b0, b1, a1, x1, y1 = b0 / (1 - pole), b1 / (1 - pole), (1 + pole) / (1 - pole), 0, 0
            for i in range(n):
                x1, y1 = y[i], b0 * y[i] + b1 * x1 + a1 * y1
                y[i] = y1
    return {"order": order, "cutoff": cutoff, "type": kind, **some([float(value.real) for value in y])}


def firwin(taps, kind, window, **more):
    cutoff = band(kind)
    h = signal.firwin(taps, cutoff, window=(window, more["beta"]) if more else window, pass_zero=kind, fs=100)
    return {"taps": taps, "cutoff": cutoff, "options": {"type": kind, "window": window, "rate": 100, **more}, **some(h)}


def filtered(n, coefficients):
    x = samples(n, 1) + 3
    if coefficients.ndim == 1:
        steady = signal.lfilter(coefficients, 1, x, zi=signal.lfilter_zi(coefficients, 1) * x[0])[0]
        return {"coefficients": coefficients, "zero": some(signal.lfilter(coefficients, 1, x)), "steady": some(steady)}
    steady = signal.sosfilt(coefficients, x, zi=signal.sosfilt_zi(coefficients) * x[0])[0]
    return {"coefficients": coefficients, "zero": some(signal.sosfilt(coefficients, x)), "steady": some(steady)}


def both_ways(n, coefficients, pad=None):
    x = samples(n, 1) + 3
    y = signal.filtfilt(coefficients, 1, x, padlen=pad) if coefficients.ndim == 1 else signal.sosfiltfilt(coefficients, x, padlen=pad)
    return {"coefficients": coefficients, "options": {} if pad is None else {"pad": pad}, **some(y)}


def savgol(n, window, degree, derivative):
    y = signal.savgol_filter(samples(n, 1), window, degree, derivative, delta=0.5)
    return {"window": window, "degree": degree, "derivative": derivative, **some(y)}


def exact_savgol(window, degree, derivative):
    """One window, fitted by the normal equations in 150 digits."""
    mp.mp.dps = 150
    t, y = [mp.mpf(i - window // 2) / window for i in range(window)], samples(window, 1)
    sums = [mp.fsum(u**k for u in t) for k in range(2 * degree + 1)]
    right = [mp.fsum(u**k * v for u, v in zip(t, y.tolist())) for k in range(degree + 1)]
    c = mp.lu_solve(mp.matrix([sums[k : k + degree + 1] for k in range(degree + 1)]), right)
    c = [c[k] * mp.ff(k, derivative) * (mp.mpf(2) / window) ** derivative for k in range(degree, derivative - 1, -1)]
    return {"window": window, "degree": degree, "derivative": derivative, **some([float(mp.polyval(c, u)) for u in t])}


def resample(n, up, down, outside):
    y = signal.resample_poly(samples(n, 1), up, down, padtype={"zero": "constant", "clamp": "edge"}[outside])
    return {"n": n, "up": up, "down": down, "outside": outside, **some(y)}


def spectrogram(n, rate=1, segment=256, window="hann", **more):
    overlap = more.get("overlap", segment // 2)
    frequencies, times, power = signal.spectrogram(samples(n, 1), rate, window, segment, overlap)
    options = {"rate": rate, "segment": segment, "window": window, **more}
    return {"n": n, "options": options, "times": some(times), "frequencies": some(frequencies), "power": some(power.T)}


def peaks(**options):
    # Plateaus, but no two peaks alike: SciPy leaves it to its sort which of those wins.
    x = np.repeat(rng.permutation(50), rng.integers(1, 4, 50)).astype(float)
    names = {"relativeHeight": "rel_height"}
    given = {"height": (None, None), "width": (None, None), **{names.get(key, key): value for key, value in options.items()}}
    indices, found = signal.find_peaks(x, **given)
    fields = {"heights": "peak_heights", "prominences": "prominences", "widths": "widths", "left": "left_ips", "right": "right_ips"}
    return {"x": x.astype(int), "options": options, "peaks": {"indices": indices, **{key: found[name] for key, name in fields.items()}}}


SIZES = [2, 3, 4, 5, 9, 20]
line = lambda x, y: interpolate.PPoly(np.array([np.diff(y) / np.diff(x), y[:-1]]), x)
write("interpolate/linear", [curve(n, line) for n in SIZES])
write("interpolate/pchip", [curve(n, interpolate.PchipInterpolator) for n in SIZES * 3])
write("interpolate/cubic", [spline(n, boundary) for n in SIZES for boundary in ["not-a-knot", "natural", "periodic", [0.5, -2]]])
write("interpolate/fill-gaps", [gaps(method, limit) for method in ["linear", "previous", "next"] for limit in [None, 1, 2] * 2])
write("stats/kde", [density(n, rule, weighted) for n in [3, 40, 2000] for rule in ["scott", "silverman"] for weighted in [False, True]])
write(
    "signal/butter",
    [butter(order, kind) for order in [1, 2, 3, 4, 7, 10] for kind in TYPES],
    exact=[exact_butter(200, 0.2, "lowpass", 400), exact_butter(50, [0.1, 0.2], "bandpass", 400), exact_butter(9, [0.001, 0.49], "bandpass", 400)],
)
write(
    "signal/firwin",
    [firwin(taps, kind, window) for kind in TYPES for taps, window in [(1, "hamming"), (9, "hann"), (51, "blackman"), (301, "hamming")]]
    + [firwin(40, "lowpass", "kaiser", beta=8.6), firwin(12, "bandpass", "hamming"), firwin(33, "highpass", "kaiser", beta=0)],
)
DESIGNS = [signal.butter(order, band(kind), kind, fs=100, output="sos") for order, kind in zip([1, 5, 3, 2, 4], TYPES + TYPES)]
DESIGNS += [signal.ellip(6, 1, 60, 0.3, output="sos"), signal.firwin(21, 0.2), samples(4, 3)]
write("signal/filter", [filtered(n, design) for design in DESIGNS for n in [3, 1500]])
write("signal/filtfilt", [both_ways(n, design, pad) for design in DESIGNS for n, pad in [(64, None), (5000, None), (90, 0), (90, 2), (90, 89)]])
write(
    "signal/savgol",
    [savgol(*case) for case in [(1, 1, 0, 0), (5, 5, 2, 0), (40, 7, 3, 1), (40, 9, 4, 2), (6000, 21, 3, 0), (99, 11, 5, 3), (30, 3, 0, 0)]]
    + [exact_savgol(*case) for case in [(1001, 20, 0), (301, 40, 1), (41, 40, 0), (61, 50, 2)]],
)
RATIOS = [(2, 1), (1, 2), (3, 2), (2, 3), (4, 4), (1, 10), (48000, 44100), (7, 100)]
write("signal/resample", [resample(n, *ratio, outside) for ratio in RATIOS for n, outside in [(2, "zero"), (37, "clamp"), (9000, "zero")]])
write(
    "signal/spectrogram",
    [spectrogram(20000), spectrogram(1000, 0.5, 67), spectrogram(300, 8000, 64, "blackman", overlap=63), spectrogram(45, 1, 45, "hamming", overlap=0)],
)
CONDITIONS = [{}, {"height": 30}, {"height": [10, 40], "distance": 9}, {"distance": 6.5, "prominence": 15}, {"width": [2, 5]}]
CONDITIONS += [{"prominence": [None, 20], "relativeHeight": 1}, {"width": 3, "relativeHeight": 0.75, "distance": 20}]
write("signal/find-peaks", [peaks(**options) for options in CONDITIONS * 2])
