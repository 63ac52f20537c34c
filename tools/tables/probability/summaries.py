"""Moments, modes, entropies and generating functions in mpmath, from their textbook formulas.

Each function gives a dict. `raw` is the raw moment of an order, or None where it has none, and `cumulants` lists the first
four. `mgf` is a function of t, which converges below `limit`, or if `even` within it of 0. An entropy that takes a
long sum is a function of nothing.
"""

import exact
import mpmath as mp
from mpmath import digamma, euler, exp, inf, log, loggamma, pi, sqrt

HALF = exact.HALF


def shifted(summary, by):
    """For a variable that is `by` more than the one whose raw moments are given."""
    return summary | {"shift": by}


def ln_beta(a, b):
    return loggamma(a) + loggamma(b) - loggamma(a + b)


def count_entropy(mode, ratio):
    """From the probability of k + 1 over that of k."""
    weights = [mp.mpf(1)]
    for step in (1, -1):
        k, weight = mode, 1
        while k + step >= 0 and (weight := weight * ratio(k) if step > 0 else weight / ratio(k - 1)) > 1e-25:
            weights.append(weight)
            k += step
    total = mp.fsum(weights)
    return log(total) - mp.fsum(w * log(w) for w in weights) / total


def arcsine(a, b):
    return shifted({"raw": lambda j: (b - a) ** j * mp.binomial(2 * j, j) / 4**j, "mode": a, "entropy": log(pi * (b - a) / 4)}, a)


def bernoulli(p):
    return binomial(mp.mpf(1), p) | {"mode": int(p > HALF)}


def beta(a, b):
    return {
        "raw": lambda j: mp.rf(a, j) / mp.rf(a + b, j),
        "mode": (a - 1) / (a + b - 2) if min(a, b) > 1 else None,
        "entropy": ln_beta(a, b) - (a - 1) * digamma(a) - (b - 1) * digamma(b) + (a + b - 2) * digamma(a + b),
        "mgf": lambda t: mp.hyp1f1(a, a + b, t, maxterms=10**6),
    }


def betaprime(a, b):
    return {"raw": lambda j: mp.rf(a, j) / mp.ff(b - 1, j) if b > j else None, "mode": max(a - 1, 0) / (b + 1)}


def binomial(n, p):
    q = 1 - p
    mode = mp.floor((n + 1) * p)
    return {
        "cumulants": [n * p, n * p * q, n * p * q * (q - p), n * p * q * (1 - 6 * p * q)],
        "mode": mode,
        "entropy": lambda: count_entropy(mode, lambda k: (n - k) * p / ((k + 1) * q)),
        "mgf": lambda t: (q + p * exp(t)) ** n,
    }


def bradford(c):
    k = mp.log1p(c)
    return shifted({"raw": lambda j: mp.expm1(j * k) / (j * k) / c**j, "mode": 0, "entropy": k / 2 - log(c / k)}, -1 / c)


def cauchy(x0, scale):
    return {"median": x0, "mode": x0, "entropy": log(4 * pi * scale)}


def chi(k):
    return {
        "raw": lambda j: sqrt(2) ** j * mp.rf(k / 2, j * HALF),
        "mode": sqrt(k - 1) if k >= 1 else None,
        "entropy": loggamma(k / 2) + (k - log(2) - (k - 1) * digamma(k / 2)) / 2,
    }


def chisquare(k):
    return gamma(k / 2, HALF) | {"mode": max(k - 2, 0)}


def symmetric(centre, variance, kurtosis):
    return {"cumulants": [centre, variance, 0, kurtosis * variance**2], "median": centre, "mode": centre}


def cosine(mu, s):
    summary = symmetric(mu, s * s * (mp.mpf(1) / 3 - 2 / pi**2), 6 * (90 - pi**4) / (5 * (pi**2 - 6) ** 2))
    return summary | {"mgf": lambda t: pi**2 * mp.sinh(s * t) * exp(mu * t) / (s * t * (pi**2 + (s * t) ** 2))}


def degenerate(mu):
    return symmetric(mu, 0, 0) | {"entropy": 0, "mgf": lambda t: exp(mu * t)}


def discrete_uniform(a, b):
    n = b - a + 1
    summary = symmetric((a + b) / 2, (n * n - 1) / 12, -6 * (n * n + 1) / (5 * (n * n - 1)))
    return summary | {"entropy": log(n), "mgf": lambda t: exp(a * t) * mp.expm1(n * t) / (n * mp.expm1(t))}


def exponential(rate):
    return gamma(mp.mpf(1), rate)


def f(d1, d2):
    a, b = d1 / 2, d2 / 2
    return {
        "raw": lambda j: (b / a) ** j * mp.rf(a, j) / mp.ff(b - 1, j) if b > j else None,
        "mode": (a - 1) / a * b / (b + 1) if a > 1 else None,
        "entropy": log(b / a) + ln_beta(a, b) + (1 - a) * digamma(a) - (1 + b) * digamma(b) + (a + b) * digamma(a + b),
    }


def frechet(alpha, s, m):
    summary = {
        "raw": lambda j: s**j * mp.gamma(1 - j / alpha) if alpha > j else None,
        "mode": m + s * (alpha / (1 + alpha)) ** (1 / alpha),
        "entropy": 1 + euler / alpha + euler + log(s / alpha),
    }
    return shifted(summary, m)


def gamma(shape, rate):
    return {
        "raw": lambda j: mp.rf(shape, j) / rate**j,
        "mode": (shape - 1) / rate if shape >= 1 else None,
        "entropy": shape - log(rate) + loggamma(shape) + (1 - shape) * digamma(shape),
        "mgf": lambda t: (1 - t / rate) ** -shape,
        "limit": rate,
    }


erlang = gamma


def geometric(p):
    return negative_binomial(mp.mpf(1), p) | {"entropy": -log(p) - (1 - p) * log(1 - p) / p}


def gumbel(mu, scale):
    return {
        "cumulants": [mu + euler * scale, *(mp.factorial(j - 1) * mp.zeta(j) * scale**j for j in (2, 3, 4))],
        "mode": mu,
        "entropy": log(scale) + euler + 1,
        "mgf": lambda t: mp.gamma(1 - scale * t) * exp(mu * t),
        "limit": 1 / scale,
    }


def halfnormal(sigma):
    return {"raw": lambda j: sigma**j * chi(mp.mpf(1))["raw"](j), "mode": 0, "entropy": log(pi * mp.e * sigma**2 / 2) / 2}


def hypergeometric(N, K, n):
    falling = lambda j: mp.ff(n, j) * mp.ff(K, j) / mp.ff(N, j) if j <= min(n, K) else 0
    return {
        "raw": lambda j: sum(mp.stirling2(j, i) * falling(i) for i in range(1, j + 1)),
        "mode": (int(n) + 1) * (int(K) + 1) // (int(N) + 2),
        "median": None,
    }


def invgamma(shape, scale):
    return {
        "raw": lambda j: scale**j / mp.ff(shape - 1, j) if shape > j else None,
        "mode": scale / (shape + 1),
        "entropy": shape + log(scale) + loggamma(shape) - (1 + shape) * digamma(shape),
    }


def kumaraswamy(a, b):
    return {
        "raw": lambda j: b * mp.beta(1 + j / a, b),
        "median": (1 - 2 ** (-1 / b)) ** (1 / a),
        "mode": ((a - 1) / (a * b - 1)) ** (1 / a) if min(a, b) > 1 else None,
    }


def laplace(mu, b):
    summary = {"entropy": log(2 * b) + 1, "mgf": lambda t: exp(mu * t) / (1 - (b * t) ** 2), "limit": 1 / b, "even": True}
    return symmetric(mu, 2 * b * b, 3) | summary


def levy(mu, c):
    return {"cumulants": [inf, inf], "mode": mu + c / 3, "entropy": (1 + 3 * euler + log(16 * pi * c * c)) / 2}


def logistic(mu, s):
    summary = {"entropy": log(s) + 2, "mgf": lambda t: exp(mu * t) * mp.beta(1 - s * t, 1 + s * t), "limit": 1 / s, "even": True}
    return symmetric(mu, (pi * s) ** 2 / 3, mp.mpf(6) / 5) | summary


def lognormal(mu, sigma):
    return {
        "raw": lambda j: exp(j * mu + (j * sigma) ** 2 / 2),
        "median": exp(mu),
        "mode": exp(mu - sigma**2),
        "entropy": mu + normal(mu, sigma)["entropy"],
    }


def negative_binomial(r, p):
    q = 1 - p
    return {
        "cumulants": [r * q / p, r * q / p**2, r * q * (1 + q) / p**3, r * q * (1 + 4 * q + q * q) / p**4],
        "mode": max(0, mp.floor((r - 1) * q / p)),
        "mgf": lambda t: (p / (1 - q * exp(t))) ** r,
        "limit": -log(q),
    }


def normal(mu, sigma):
    summary = {"entropy": log(2 * pi * mp.e * sigma**2) / 2, "mgf": lambda t: exp(mu * t + (sigma * t) ** 2 / 2)}
    return symmetric(mu, sigma**2, 0) | summary


def pareto_type1(alpha, least):
    return {
        "raw": lambda j: alpha * least**j / (alpha - j) if alpha > j else None,
        "mode": least,
        "entropy": log(least / alpha) + 1 + 1 / alpha,
    }


def planck(rate):
    return geometric(-mp.expm1(-rate))


def poisson(mean):
    return {
        "cumulants": [mean] * 4,
        "mode": mp.floor(mean),
        "entropy": lambda: count_entropy(mp.floor(mean), lambda k: mean / (k + 1)),
        "mgf": lambda t: exp(mean * mp.expm1(t)),
    }


def rayleigh(sigma):
    mgf = lambda t: 1 + sigma * t * exp((sigma * t) ** 2 / 2) * sqrt(2 * pi) * mp.ncdf(sigma * t)
    return weibull(mp.mpf(2), sigma * sqrt(2)) | {"mgf": mgf}


def t(v):
    return {
        "raw": lambda j: None if v <= j else 0 if j % 2 else f(mp.mpf(1), v)["raw"](j // 2),
        "median": 0,
        "mode": 0,
        "entropy": (v + 1) / 2 * (digamma((v + 1) / 2) - digamma(v / 2)) + log(v) / 2 + ln_beta(v / 2, HALF),
    }


def triangular(a, b, c):
    # The mean of g'' is twice the second divided difference of g.
    def mean_of(g, slope):
        first = lambda u, v: slope(u) if u == v else (g(u) - g(v)) / (u - v)
        return 2 * (first(b, c) - first(c, a)) / (b - a)

    return {
        "raw": lambda j: mean_of(lambda x: x ** (j + 2) / ((j + 1) * (j + 2)), lambda x: x ** (j + 1) / (j + 1)),
        "mode": c,
        "entropy": HALF + log((b - a) / 2),
        "mgf": lambda t: mean_of(lambda x: exp(t * x) / t**2, lambda x: exp(t * x) / t),
    }


def truncated_normal(a, b, mu, sigma):
    low, high = (a - mu) / sigma, (b - mu) / sigma
    whole = exact.normal_between(low, high)
    edge = lambda z, j: 0 if mp.isinf(z) else z**j * mp.npdf(z) / whole
    standard = lambda j: 1 if j == 0 else (j > 1 and (j - 1) * standard(j - 2)) + edge(low, j - 1) - edge(high, j - 1)
    summary = {
        "raw": lambda j: sigma**j * standard(j),
        "mode": max(a, min(mu, b)),
        "entropy": log(sqrt(2 * pi) * sigma * whole) + standard(2) / 2,
        "mgf": lambda t: normal(mu, sigma)["mgf"](t) * exact.normal_between(low - sigma * t, high - sigma * t) / whole,
    }
    return shifted(summary, mu)


def uniform(a, b):
    summary = {"entropy": log(b - a), "mgf": lambda t: (exp(t * b) - exp(t * a)) / (t * (b - a))}
    return symmetric((a + b) / 2, (b - a) ** 2 / 12, mp.mpf(-6) / 5) | summary


def wald(mu, shape):
    return {
        "cumulants": [mu, mu**3 / shape, 3 * mu**5 / shape**2, 15 * mu**7 / shape**3],
        "median": None,
        "mode": mu * (sqrt(1 + (1.5 * mu / shape) ** 2) - 1.5 * mu / shape),
    }


def weibull(k, scale):
    @mp.workdps(22)
    def mgf(t):
        # Over the logarithm of the hazard, in pieces that end where either term of the exponent begins to tell.
        y = scale * t
        exponent = lambda u: u - exp(u) + y * exp(u / k)
        edge = -k * log(abs(y))
        if y > 0:
            exact.within(y, 0, 20 if k > 2 else 1 if k > 1.2 else 0)
        start = min(edge, 0)
        end = 8 if y > 0 else min(5, edge + k * log(100 + 10 * k))
        points = {start - 55, start - 10, start - 2, 0, 2, 4, *(edge + k * i for i in (-30, -5, 0, 2, log(k + 1))), end}
        points = sorted(u for u in points if start - 55 <= u <= end)
        top = max(map(exponent, points))
        value, error = mp.quad(lambda u: exp(exponent(u) - top), points, error=True)
        exact.within(error / value, -1, 1e-17)
        return value * exp(top)

    return {
        "raw": lambda j: scale**j * mp.gamma(1 + j / k),
        "median": scale * log(2) ** (1 / k),
        "mode": scale * ((k - 1) / k) ** (1 / k) if k > 1 else 0,
        "entropy": euler * (1 - 1 / k) + log(scale / k) + 1,
        "mgf": mgf,
    }


def moments_of(summary):
    """The mean, the variance, the standard deviation, the skewness and the excess kurtosis, as far as they exist."""
    cumulants = summary.get("cumulants", [])
    if "raw" in summary:
        raw = [1, *(value for j in (1, 2, 3, 4) if (value := summary["raw"](j)) is not None)]
        cumulants = []
        for j in range(1, len(raw)):
            cumulants.append(raw[j] - sum(mp.binomial(j - 1, i) * cumulants[i] * raw[j - 1 - i] for i in range(j - 1)))
    found = {}
    if cumulants:
        found["mean"] = cumulants[0] + summary.get("shift", 0)
    if len(cumulants) > 1:
        found |= {"variance": cumulants[1], "stdev": sqrt(cumulants[1])}
    for j, name in ((3, "skewness"), (4, "kurtosis")):
        if len(cumulants) >= j and cumulants[1]:
            found[name] = cumulants[j - 1] / found["stdev"] ** j
    return found
