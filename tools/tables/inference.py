"""Writes what the hypothesis tests must give, from SciPy and mpmath: python3 tools/tables/inference.py

A case is its arguments and the fields of its result. A string of one capital letter stands for a sample in `data`.
"""

import json
import math
from fractions import Fraction
from pathlib import Path

import mpmath as mp
import numpy as np
from scipy import stats

FILE = Path(__file__).resolve().parents[2] / "packages/base/families/stats/inference/test/fixtures/results.json"
SIDES = ["two-sided", "less", "greater"]

rng = np.random.default_rng(1)
DATA = {
    "A": rng.normal(0.6, 1, 8).round(3),
    "B": rng.normal(0, 2, 8).round(3),
    "C": rng.normal(9, 1, 60).round(3),
    "D": rng.normal(0.2, 1, 60).round(3),
    "T": rng.integers(-2, 5, 25),
    "U": rng.integers(-3, 4, 25),
}
DATA["E"] = (DATA["C"] + DATA["D"] / 20).round(3)
DATA["L"] = np.array(list("abc" * 20))
A, B, C, D, T, U, E, L = DATA.values()


def fields(result, **more):
    return {"statistic": result.statistic, "pValue": result.pvalue, **more}


def ttests():
    for side in SIDES:
        for args, result in [
            (["A", {"mu": 0.5}], stats.ttest_1samp(A, 0.5, alternative=side)),
            (["C", {}], stats.ttest_1samp(C, 0, alternative=side)),
            (["A", "B", {}], stats.ttest_rel(A, B, alternative=side)),
        ]:
            args[-1].update(alternative=side, alpha=0.1)
            yield args, fields(result, df=result.df, ci=result.confidence_interval(0.9))


def ttests2():
    for side in SIDES:
        for x, y, variance in [("A", "D", "unequal"), ("A", "D", "equal"), ("C", "D", "unequal")]:
            result = stats.ttest_ind(DATA[x], DATA[y], equal_var=variance == "equal", alternative=side)
            more = {"df": result.df, "ci": result.confidence_interval(), "xmean": DATA[x].mean(), "ymean": DATA[y].mean()}
            yield [x, y, {"variance": variance, "alternative": side}], fields(result, **more)
    yield ["C", "D", {"difference": 8.5}], fields(stats.ttest_ind(C - 8.5, D, equal_var=False))


def binomial_tests():
    for side in SIDES:
        for x, n, p in [(3, 10, 0.5), (0, 12, 0.3), (12, 12, 0.3), (682, 925, 0.75), (400, 1000, 0.1)]:
            # SciPy finds its interval by a coarse search.
            tail = 0.025 if side == "two-sided" else 0.05
            low = stats.beta.ppf(tail, x, n - x + 1) if x > 0 and side != "less" else 0
            high = stats.beta.isf(tail, x + 1, n - x) if x < n and side != "greater" else 1
            yield [x, n, {"p": p, "alternative": side}], fields(stats.binomtest(x, n, p, side), ci=[low, high])
    # SciPy is off by 5e-11 here. The counts from 18 on are less likely than 3.
    n = 10**6
    cdf = lambda x, p: sum(mp.binomial(n, k) * mp.mpf(p) ** k * (1 - mp.mpf(p)) ** (n - k) for k in range(x + 1))
    ci = [float(mp.findroot(lambda p: cdf(x, p) - level, (1e-7, 2e-5), solver="bisect")) for x, level in [(2, 0.975), (3, 0.025)]]
    yield [3, n, {"p": 1e-5}], {"pValue": float(cdf(3, 1e-5) + 1 - cdf(17, 1e-5)), "ci": ci}


def chi2tests():
    for table in [[[3, 5], [7, 1]], [[5, 5], [5, 6]], [[900, 20], [30, 200]], [[12, 0, 7], [3, 9, 4], [5, 5, 20], [1, 2, 3]]]:
        for correct in (True, False):
            result = stats.chi2_contingency(table, correct)
            yield [table, {"correct": correct}], fields(result, df=result.dof)


def chi2gofs():
    x = np.array([89, 37, 30, 28, 2])
    for y in [[0.4, 0.2, 0.2, 0.15, 0.05], [80, 40, 30, 30, 6], [0.1, 0.1, 0.2, 0.3, 0.3]]:
        for ddof in (0, 1):
            yield [x, y, {"ddof": ddof}], fields(stats.chisquare(x, np.array(y) / sum(y) * x.sum(), ddof), df=4 - ddof)
    for args, law in [
        (["binomial", 4, 0.3], stats.binom(4, 0.3)),
        (["poisson", 1.1], stats.poisson(1.1)),
        (["geometric", 0.45], stats.geom(0.45, -1)),
        (["negative-binomial", 2.5, 0.7], stats.nbinom(2.5, 0.7)),
        (["hypergeometric", 30, 8, 4], stats.hypergeom(30, 8, 4)),
        (["discrete-uniform", 0, 4], stats.randint(0, 5)),
    ]:
        chances = [*law.pmf(range(5)), *([law.sf(4)] if law.sf(4) > 0 else [])]
        yield [x, *args], fields(stats.chisquare([*x, 0][: len(chances)], x.sum() * np.array(chances)), df=len(chances) - 1)
    yield [[30, 12], "bernoulli", 0.4], fields(stats.chisquare([30, 12], [0.6 * 42, 0.4 * 42]), df=1)


def anovas():
    yield ["D", "L"], fields(stats.f_oneway(*(D[L == label] for label in "abc")))
    yield ["U", "T"], fields(stats.f_oneway(*(U[T == label] for label in set(T))))
    yield [[*A, *C], [0] * 8 + [1] * 60], fields(stats.f_oneway(A, C))


def correlation_p(x, y, side):
    """SciPy rounds the correlation first, which costs digits next to 1."""
    x, y = (mp.matrix(list(z)) - mp.fsum(z) / len(z) for z in (x, y))
    r = mp.fdot(x, y) / mp.norm(x) / mp.norm(y)
    half = len(x) / 2 - 1
    less, greater = (mp.betainc(half, half, 0, (1 + sign * r) / 2, regularized=True) for sign in (1, -1))
    return float({"less": less, "greater": greater}.get(side, 2 * min(less, greater)))


def pcorrtests():
    for side in SIDES:
        for x, y in ["AB", "CE"]:
            result = stats.pearsonr(DATA[x], DATA[y], alternative=side)
            yield [x, y, {"alternative": side}], {"pcorr": result.statistic, "pValue": correlation_p(DATA[x], DATA[y], side), "ci": result.confidence_interval()}
    z = (math.atanh(stats.pearsonr(C, D).statistic) - math.atanh(0.4)) * math.sqrt(57)
    yield ["C", "D", {"rho": 0.4}], {"statistic": z, "pValue": 2 * stats.norm.sf(abs(z))}


def wilcoxons():
    for side in SIDES:
        cases = [(["A", {"mu": 0.5}], A - 0.5, "exact"), (["A", "B", {}], A - B, "exact"), (["C", {}], C, "asymptotic")]
        cases += [(["T", "U", {"zeroMethod": zero, "exact": False}], T - U, "asymptotic") for zero in ("wilcox", "pratt", "zsplit")]
        cases += [(["T", {"mu": 1, "correction": False, "exact": False}], T - 1, "asymptotic")]
        for args, x, method in cases:
            options = args[-1]
            options["alternative"] = side
            settings = {"zero_method": options.get("zeroMethod", "wilcox"), "correction": options.get("correction", True), "method": method}
            statistic = stats.wilcoxon(x, alternative="greater", **settings).statistic
            yield args, {"statistic": statistic, "pValue": stats.wilcoxon(x, alternative=side, **settings).pvalue}


def mann_whitneys():
    for side in SIDES:
        for x, y in ["AB", "DA", "CD", "TU", "AT"]:
            yield [x, y, {"alternative": side}], fields(stats.mannwhitneyu(DATA[x], DATA[y], alternative=side))
    yield ["A", "B", {"exact": False, "correction": False}], fields(stats.mannwhitneyu(A, B, False, method="asymptotic"))


def kruskal_tests():
    for names in ["AB", "TUD", "ABCDE"]:
        yield list(names), fields(stats.kruskal(*(DATA[name] for name in names)), df=len(names) - 1)
    yield ["D", {"groups": "L"}], fields(stats.kruskal(*(D[L == label] for label in "abc")), df=2)


def kstests():
    for side in SIDES:
        for x, mean in [("A", 0), ("D", 0.1), ("C", 7)]:
            yield [x, "normal", mean, 1, {"alternative": side}], fields(stats.kstest(DATA[x], stats.norm(mean).cdf, alternative=side))
    for args, law in [
        (["C", "uniform", 6, 11], stats.uniform(6, 5)),
        (["C", "lognormal", 2.2, 0.1], stats.lognorm(0.1, scale=math.exp(2.2))),
        (["C", "gamma", 80, 9], stats.gamma(80, scale=1 / 9)),
        (["C", "weibull", 10, 9.5], stats.weibull_min(10, scale=9.5)),
        (["C", "chisquare", 9], stats.chi2(9)),
        (["A", "exponential", 2], stats.expon(scale=0.5)),
        (["A", "beta", 2, 1], stats.beta(2, 1)),
        (["A", "f", 3, 7], stats.f(3, 7)),
        (["D", "t", 5], stats.t(5)),
    ]:
        yield args, fields(stats.kstest(DATA[args[0]], law.cdf))


def kolmogorov(n, d):
    """The two-sided tail, by the power of Durbin's whole matrix in extended precision."""
    wide = np.longdouble
    k = math.floor(n * Fraction(d)) + 1
    m, h = 2 * k - 1, k - n * wide(d)
    order = np.arange(m)[:, None] - np.arange(m) + 1
    H = (order >= 0).astype(wide)
    H[:, 0] -= h ** np.arange(1, m + 1)
    H[-1] -= h ** np.arange(m, 0, -1)
    H[-1, 0] += max(2 * h - 1, 0) ** m
    H /= np.cumprod(np.maximum(np.arange(m + 1), 1).astype(wide))[np.maximum(order, 0)] * np.exp(wide(1))
    entry = np.linalg.matrix_power(H, n)[k - 1, k - 1]
    return float(1 - mp.mpf(str(entry)) * mp.factorial(n) * (mp.e / n) ** n)


def kolmogorov_tails():
    for n, sizes in [(1, [0.7]), (2, [0.5]), (5, [0.3, 1]), (40, [0.4, 1, 2, 2.1]), (141, [0.5, 1.4, 2.1]), (1001, [0.9, 2.04, 2.06]), (10000, [1]), (10001, [0.5, 1, 2.04])]:
        for size in sizes:
            yield n, size / math.sqrt(n), kolmogorov(n, size / math.sqrt(n))


def plain(value):
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple, np.ndarray)):
        return [plain(item) for item in value]
    value = value.item() if isinstance(value, np.generic) else value
    return ("Infinity" if value > 0 else "-Infinity") if value in (math.inf, -math.inf) else value


mp.mp.dps = 40
TABLE = {
    "data": DATA.items(),
    "ttest": ttests(),
    "ttest2": ttests2(),
    "binomialTest": binomial_tests(),
    "chi2test": chi2tests(),
    "chi2gof": chi2gofs(),
    "anova1": anovas(),
    "pcorrtest": pcorrtests(),
    "wilcoxon": wilcoxons(),
    "mannWhitney": mann_whitneys(),
    "kruskalTest": kruskal_tests(),
    "kstest": kstests(),
    "kolmogorov": kolmogorov_tails(),
}
groups = [f'  "{name}": [\n' + ",\n".join(f"    {json.dumps(plain(row))}" for row in rows) + "\n  ]" for name, rows in TABLE.items()]
FILE.write_text("{\n" + ",\n".join(groups) + "\n}\n")
