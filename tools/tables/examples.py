"""Writes tools/test/fixtures/examples.json: the results of the programs in docs/examples, by NumPy and SciPy."""

import csv
import json
from pathlib import Path

import numpy as np
from scipy import signal, stats

ROOT = Path(__file__).parents[2]
DATA = ROOT / "node_modules/vega-datasets/data"


def rows_of(name):
    return list(csv.DictReader((DATA / name).open()))


def strikes():
    cells = [(row["Speed IAS in knots"] or "nan", row["Cost Total $"], row["Flight Date"][:4]) for row in rows_of("birdstrikes.csv")]
    table = np.array(cells, float)
    speed, cost, year = table[np.isfinite(table[:, 0]) & (table[:, 1] > 0)].T
    table = np.column_stack([speed, np.log10(cost), year])
    return {
        "scores": stats.zscore(table, ddof=1)[[0, -1]],
        "correlations": np.corrcoef(table.T),
        "line": np.polynomial.polynomial.polyfit(speed, np.log10(cost), 1),
        "percentiles": np.quantile(cost, [0.05, 0.5, 0.95]),
        "counts": np.histogram(np.log10(cost), 7, (0, 7))[0],
    }


def flights():
    rows = json.loads((DATA / "flights-20k.json").read_text())
    groups = [[row["delay"] for row in rows if row["origin"] == airport] for airport in ("ORD", "DFW")]
    return {
        "byMeans": list(stats.ttest_ind(*groups, equal_var=False)),
        "byRanks": list(stats.mannwhitneyu(*groups)),
        "exact": np.quantile([row["delay"] for row in rows], 0.95),
    }


def seasons():
    temperature = np.array([row["temperature"] for row in rows_of("seattle-weather-hourly-normals.csv")], float)
    weights = np.hanning(169)
    seasonal = np.convolve(temperature, weights / weights.sum(), "valid")
    frequencies, power = signal.welch(temperature[84:-84] - seasonal, 24, nperseg=720)
    return {"seasonal": seasonal[::1000], "power": power[::30], "peak": frequencies[power.argmax()]}


results = {program.__name__: program() for program in (strikes, flights, seasons)}
(ROOT / "tools/test/fixtures/examples.json").write_text(json.dumps(results, default=lambda a: a.tolist()) + "\n")
