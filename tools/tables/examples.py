"""Writes tools/test/fixtures/examples.json: the results of the programs in docs/examples, by NumPy, SciPy and scikit-learn."""

import csv
import json
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import interpolate, signal, stats
from sklearn import cluster, decomposition, neighbors, preprocessing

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
    every = pd.DataFrame(json.loads((DATA / "flights-20k.json").read_text()))
    busy = every[every.groupby("origin").delay.transform("size") >= 500]
    delays = busy.groupby([busy.origin, busy.date.str[:7]]).delay
    late = pd.crosstab(busy.origin, busy.delay > 15).values
    pair = [busy.delay[busy.origin == airport] for airport in ("ORD", "DFW")]
    return {
        "overview": every.describe().values,
        "keys": list(delays.size().index),
        "summary": np.column_stack([delays.size(), delays.mean(), delays.quantile(0.95)]),
        "late": late,
        "independence": list(stats.chi2_contingency(late)[:2]),
        "byMeans": list(stats.ttest_ind(*pair, equal_var=False)),
        "byRanks": list(stats.mannwhitneyu(*pair)),
    }


def seasons():
    temperature = np.array([row["temperature"] for row in rows_of("seattle-weather-hourly-normals.csv")], float)
    weights = np.hanning(169)
    seasonal = np.convolve(temperature, weights / weights.sum(), "valid")
    frequencies, power = signal.welch(temperature[84:-84] - seasonal, 24, nperseg=720)
    return {"seasonal": seasonal[::1000], "power": power[::30], "peak": frequencies[power.argmax()]}


def carbon():
    rows = rows_of("co2-concentration.csv")
    years = 1970 + np.array([row["Date"] for row in rows], "datetime64[D]").astype(float) / 365.25
    even = interpolate.PchipInterpolator(years, [float(row["CO2"]) for row in rows])(np.linspace(1959, 2020, 61 * 12 + 1))
    cycles = signal.sosfiltfilt(signal.butter(4, 0.5, "highpass", fs=12, output="sos"), even, padlen=60)
    frequencies, times, power = signal.spectrogram(cycles, 12, "hann", 96, 84)
    peaks, found = signal.find_peaks(10 * np.log10(power.mean(1)), prominence=10, width=0)
    return {
        "cycles": cycles[50::100],
        "summits": signal.find_peaks(cycles, prominence=2)[0],
        "times": times,
        # The passband. Below it, what the filter leaves is too small to have ten digits.
        "power": power[4:, 8],
        "tones": frequencies[peaks],
        "prominences": found["prominences"],
        "widths": found["widths"],
    }


def occupations():
    rows = json.loads((DATA / "jobs.json").read_text())
    jobs, years = (list(dict.fromkeys(row[key] for row in rows)) for key in ("job", "year"))
    shares = np.zeros((len(jobs), len(years)))
    for row in rows:
        shares[jobs.index(row["job"]), years.index(row["year"])] += row["perc"]
    distances, alike = neighbors.NearestNeighbors(metric="cosine").fit(shares).kneighbors(shares[[jobs.index("Blacksmith")]], 4)
    model = decomposition.PCA(3, svd_solver="full")
    scores = model.fit_transform(preprocessing.normalize(shares))
    found = cluster.KMeans(4, n_init=200, tol=0, random_state=1).fit(scores)
    peaks = np.array(years)[model.inverse_transform(found.cluster_centers_).argmax(1)]
    typical = neighbors.NearestNeighbors().fit(scores).kneighbors(found.cluster_centers_, 1)[1][:, 0]
    return {
        "alike": alike[0],
        # The first is 0, but for rounding.
        "distances": distances[0, 1:],
        "components": model.components_,
        "variance": model.explained_variance_,
        "ratio": model.explained_variance_ratio_,
        "inertia": found.inertia_,
        "eras": np.column_stack([peaks, np.bincount(found.labels_), typical])[peaks.argsort()],
    }


results = {program.__name__: program() for program in (strikes, flights, seasons, carbon, occupations)}
(ROOT / "tools/test/fixtures/examples.json").write_text(json.dumps(results, default=lambda a: a.tolist()) + "\n")
