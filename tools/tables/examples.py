"""Writes tools/test/fixtures/examples.json: the results of the programs in docs/examples, by NumPy, SciPy and scikit-learn."""

import csv
import json
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import integrate, interpolate, optimize, signal, stats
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


def growth():
    rows = json.loads((DATA / "population.json").read_text())
    years, codes = np.unique([row["year"] for row in rows], return_inverse=True)
    millions = np.bincount(codes, [row["people"] / 1e6 for row in rows])

    def curve(x, limit, rate, middle):
        return limit / (1 + np.exp(-rate * (x - middle)))

    tight = {"ftol": 1e-15, "xtol": 1e-15, "gtol": 1e-15, "method": "trf", "jac": "cs", "x_scale": [400, 0.02, 100]}
    params, covariance = optimize.curve_fit(curve, years, millions, [400, 0.02, 1950], **tight)
    limit, rate, _ = params
    path = integrate.solve_ivp(
        lambda _, y: rate * y * (1 - y / limit) + 0.5, [2000, 2100], [curve(2000, *params)], events=lambda _, y: y[0] - 350, rtol=1e-12
    )
    return {
        "params": params,
        "stderr": np.sqrt(np.diag(covariance)),
        "reached": optimize.brentq(lambda x: curve(x, *params) - 350, 2000, 2200),
        "sooner": path.t_events[0][0],
    }


def stocks():
    rows, weights = rows_of("stocks.csv"), np.array([0.1, 0.1, 0.4, 0.4])
    prices = [[float(row["price"]) for row in rows if row["symbol"] == symbol] for symbol in ("AAPL", "AMZN", "IBM", "MSFT")]
    returns = np.diff(np.log(prices)).T

    def yearly(monthly, axis=-1):
        return np.sqrt(12) * monthly.std(axis, ddof=1)

    v, strikes = yearly(returns @ weights), np.array([0.8, 0.9, 1])
    d = np.log(strikes) / v + v / 2
    draws = np.random.default_rng(1).multivariate_normal(12 * returns.mean(0), 12 * np.cov(returns.T), 4_000_000)
    return {
        "estimate": v,
        "ci": list(stats.bootstrap((returns @ weights,), yearly, n_resamples=100_000, rng=1).confidence_interval),
        "covariance": np.cov(returns.T),
        "outcomes": np.quantile(np.exp(draws) @ weights, [0.05, 0.5, 0.95]),
        "puts": strikes * stats.norm.cdf(d) - stats.norm.cdf(d - v),
    }


results = {program.__name__: program() for program in (strikes, flights, seasons, carbon, occupations, growth, stocks)}
(ROOT / "tools/test/fixtures/examples.json").write_text(json.dumps(results, default=lambda a: a.tolist()) + "\n")
