"""Python's side of the whole jobs of tools/whole-jobs.ts, each with its quickest usual tool."""

import numpy as np
import pandas as pd
import statsmodels.api as sm
from scipy import integrate, optimize, signal, special, stats
from sklearn.cluster import KMeans
from sklearn.decomposition import PCA

COLUMNS = 20


def summaries(n, uniform):
    airports = np.array([f"A{100 + i}" for i in range(200)])
    u = uniform(n)
    table = pd.DataFrame({"origin": airports[(200 * u * u).astype(int)], "month": (1 + 12 * uniform(n)).astype(np.int32)})
    table["delay"] = -30 * np.log1p(-uniform(n)) - 10

    def program():
        result = table.groupby(["origin", "month"])["delay"].agg(["size", "mean", "std", "median"])
        return [len(result), *result.iloc[100]]

    return program


def regression(n, uniform):
    X = np.arange(1, COLUMNS + 1) * (uniform(n * COLUMNS).reshape(n, COLUMNS) + 3)
    y = X[:, 0] - X[:, 1] + uniform(n)

    def program():
        fit = sm.OLS(y, sm.add_constant((X - X.mean(0)) / X.std(0, ddof=1))).fit()
        return [fit.params[1], fit.params[2], 1e3 * fit.bse[1], fit.rsquared]

    return program


def logistic(n, uniform):
    X = uniform(n * COLUMNS).reshape(n, COLUMNS)
    y = (uniform(n) < 1 / (1 + np.exp(3 * (X[:, 1] - X[:, 0])))).astype(float)

    def program():
        fit = sm.Logit(y, sm.add_constant(X)).fit(disp=0)
        return [fit.params[1], fit.params[2], 1e2 * fit.bse[1]]

    return program


def curve(n, uniform):
    def model(x, a, k, h, c, w):
        return a * np.exp(-k * x) + h * np.exp(-(((x - c) / w) ** 2))

    x = 10 * uniform(n)
    y = model(x, 5, 0.3, 2, 4, 0.7) + uniform(n) - 0.5

    def program():
        params, covariance = optimize.curve_fit(model, x, y, [4, 0.2, 1, 4.5, 1])
        return [*params, np.sqrt(covariance[3, 3])]

    return program


def sensor(n, uniform):
    times = (np.arange(n) + 0.8 * uniform(n)) / 1000
    values = np.sin(2 * np.pi * 7 * times) + uniform(n)

    def program():
        even = np.interp(np.linspace(times[0], times[-1], n), times, values)
        smooth = signal.sosfiltfilt(signal.butter(4, 40, fs=500, output="sos"), signal.resample_poly(even, 1, 2))
        indices, found = signal.find_peaks(smooth, prominence=1)
        power = signal.spectrogram(smooth, 500, "hann", 512, 256)[2]
        return [len(indices), found["prominences"][50], power.shape[1], power[7, 20]]

    return program


def options(n, uniform):
    S, K, T, sigma, r = 50 + 100 * uniform(n), 50 + 100 * uniform(n), 0.1 + 2 * uniform(n), 0.1 + 0.4 * uniform(n), 0.03

    def program():
        v = sigma * np.sqrt(T)
        d = (np.log(S / K) + r * T) / v + v / 2
        prices = S * special.ndtr(d) - K * np.exp(-r * T) * special.ndtr(d - v)
        return prices[[0, n >> 1, n - 1]]

    return program


def risk(n, _uniform):
    assets = np.arange(10)
    covariance, weights = 0.04 * 0.6 ** abs(assets - assets[:, None]), (assets + 1) / 55

    def program():
        returns = np.random.default_rng(1).standard_normal((n, 10)) @ np.linalg.cholesky(covariance).T
        return np.quantile(np.exp(0.03 + returns) @ weights, [0.01, 0.05, 0.5, 0.95])

    return program


def embeddings(n, uniform):
    topics = uniform(16 * 128).reshape(16, 128)
    E = (uniform(n * 128).reshape(n, 128) - 0.5 + 2 * (topics[np.arange(n) % 16] - 0.5)).astype(np.float32)
    queries = (uniform(100 * 128).reshape(100, 128) - 0.5).astype(np.float32)

    def program():
        scores = (queries / np.linalg.norm(queries, axis=1, keepdims=True)) @ E.T
        scores /= np.sqrt(np.einsum("ij,ij->i", E, E))
        distances = np.sort(1 - np.take_along_axis(scores, np.argpartition(scores, -10, axis=1)[:, -10:], axis=1))
        model = PCA(15, random_state=1)
        inertia = KMeans(16, n_init=3, random_state=1).fit(model.fit_transform(E)).inertia_
        return [distances[0, 0], distances[99, 9], model.explained_variance_[0], inertia]

    return program


def interval(n, uniform):
    waits = -np.log1p(-uniform(n))
    return lambda: list(stats.bootstrap((waits,), np.mean, batch=50, rng=1).confidence_interval)


def epidemics(n, uniform):
    """odeint is many times quicker than solve_ivp. Its atol is the floor that ours has by default."""
    contacts = 0.15 + 0.35 * uniform(n)

    def change(y, _t, beta):
        s, i = y
        return [-beta * s * i, beta * s * i - 0.1 * i]

    return lambda: [integrate.odeint(change, [0.999, 0.001], [0, 200], (beta,), rtol=1e-8, atol=1e-14)[1, 0] for beta in contacts]


def entry(name, job, flat):
    used = 0

    def uniform(count):
        nonlocal used
        used += count
        return flat(job, count, used - count) - 0.5

    return globals()[job.name](job.n, uniform) if name == "NumPy" else None
