"""Writes the tables of NumPy's and SciPy's values that the signal packages test against: python3 tools/tables/signals.py"""

import json
from pathlib import Path

import numpy as np
import scipy
from scipy import signal

PACKAGES = Path(__file__).parents[2] / "packages"


def samples(n, seed):
    """As in packages/base/families/fft/fourier/test/samples.ts."""
    i = np.arange(n)
    return (i * i * 7919 + (i + 1) * seed * 104729) % 1009 / 1009 - 0.4


def write(path, cases):
    file = PACKAGES / path / "test/fixtures/table.json"
    file.parent.mkdir(exist_ok=True)
    source = f"NumPy {np.__version__} and SciPy {scipy.__version__}, by tools/tables/signals.py"
    file.write_text(json.dumps({"source": source, "cases": cases}) + "\n")


def some(values):
    """The length, and at most 9 of the values with their indices."""
    at = np.unique(np.linspace(0, len(values) - 1, 9).round().astype(int))
    return {"length": len(values), "at": at.tolist(), "values": values[at].tolist()}


def welch(n, **options):
    names = {"rate": "fs", "segment": "nperseg", "overlap": "noverlap", "window": "window"}
    frequencies, power = signal.welch(samples(n, 1), **{names[key]: value for key, value in options.items()})
    return {"n": n, "options": options, "highest": frequencies[-1], **some(power)}


write(
    "signal/convolve",
    [
        {"N": N, "K": K, "mode": mode, **some(np.convolve(samples(N, 1), samples(K, 2), mode))}
        for N, K in [(1, 1), (6, 3), (7, 4), (4, 7), (3, 6), (4, 4), (3000, 300), (500, 701)]
        for mode in ["full", "same", "valid"]
    ],
)
write(
    "signal/welch",
    [
        welch(2000),
        welch(100),
        welch(30000, rate=8000),
        welch(1000, segment=67, rate=0.5),
        welch(1000, segment=45, overlap=0, window="hamming"),
        welch(300, segment=64, overlap=63, window="blackman"),
        welch(50, window=[1, 2, 3, -1, 0.5], overlap=1),
        welch(9, segment=2),
    ],
)
write(
    "signal/window",
    [
        {"name": name, "n": n, "symmetric": symmetric, **some(signal.get_window(name, n, not symmetric))}
        for name in ["hann", "hamming", "blackman"]
        for n in [1, 2, 7, 100]
        for symmetric in [False, True]
    ],
)
