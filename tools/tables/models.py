"""Writes the expected values of the models, the fits and the tests of an experiment, from R, statsmodels, SciPy and mpmath.

Run it from the root of the repository: python3 tools/tables/models.py. It needs Rscript too.
"""

import json
import subprocess
from pathlib import Path

import mpmath as mp
import numpy as np
import statsmodels.api as sm
from scipy import stats

mp.mp.dps = 50
rng = np.random.default_rng(30)
SIDES = {"two-sided": "two.sided", "less": "less", "greater": "greater"}


def plain(value):
    """As JSON has no infinity or NaN, those are text."""
    if isinstance(value, dict):
        return {key: plain(part) for key, part in value.items()}
    if isinstance(value, (list, tuple, np.ndarray)):
        return [plain(part) for part in value]
    if value is None or isinstance(value, (str, bool, int)):
        return value
    number = float(value)
    return number if np.isfinite(number) else {"inf": "Infinity", "-inf": "-Infinity", "nan": "NaN"}[str(number)]


def write(path, table):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_text(json.dumps(plain(table), separators=(",", ":")) + "\n")


def literal(values):
    return "c(" + ",".join("NA" if v is None else json.dumps(v) for v in plain(values)) + ")"


R_PROCESS = subprocess.Popen(["R", "--no-echo", "--vanilla"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def R(setup="", **fields):
    """The numbers of each R expression."""
    shown = "".join(f'cat(sprintf("%.17g", as.numeric({code})), "\\n")\n' for code in fields.values())
    R_PROCESS.stdin.write(f"{setup}\n{shown}flush(stdout())\n")
    R_PROCESS.stdin.flush()
    lists = {key: [float(word.replace("NA", "nan")) for word in R_PROCESS.stdout.readline().split()] for key in fields}
    assert all(lists.values()), setup
    return {key: values[0] if len(values) == 1 else values for key, values in lists.items()}


def frame(columns):
    return "d <- data.frame(" + ",".join(f"{name}={literal(values)}" for name, values in columns.items()) + ")"


def normal(n, mean=0, stdev=1):
    return plain(np.round(rng.normal(mean, stdev, n), 3))


def htest(call):
    return R(f"h <- suppressWarnings({call})", statistic="round(h$statistic, 15)", pValue="h$p.value")


def fields(result):
    return {"statistic": result.statistic, "pValue": result.pvalue}


def fourfold(table, alternative):
    """R's estimate and limits have only four digits, so mpmath solves for them."""
    (a, b), (c, d) = table
    support = range(-min(a, d), min(b, c) + 1)
    ways = {k: mp.binomial(a + b, a + k) * mp.binomial(c + d, c - k) for k in support}

    def ratio(term, level):
        def f(u):
            return mp.fsum(term(k) * w * mp.exp(u * k) for k, w in ways.items()) / mp.fsum(w * mp.exp(u * k) for k, w in ways.items()) - level

        low, high = mp.mpf(-20), mp.mpf(20)
        rises = f(high) > 0
        for _ in range(62):
            middle = (low + high) / 2
            low, high = (low, middle) if (f(middle) > 0) == rises else (middle, high)
        return mp.exp(low)

    p = mp.mpf("0.025" if alternative == "two-sided" else "0.05")
    low = 0 if alternative == "less" else ratio(lambda k: k >= 0, p)
    high = mp.inf if alternative == "greater" else ratio(lambda k: k <= 0, p)
    return {**fields(stats.fisher_exact(table, alternative)), "estimate": ratio(lambda k: k, 0), "ci": [low, high]}


def power(effect, n, alpha, groups, alternative):
    """By integrating over the chi distribution of the denominator."""
    df, shift = mp.mpf(groups * (n - 1)), effect * mp.sqrt(mp.mpf(n) / groups)
    tail = mp.mpf(alpha) / (2 if alternative == "two-sided" else 1)
    guess = stats.t.isf(float(tail), float(df))
    t = guess if df > 1e4 else mp.findroot(lambda t: mp.log(mp.betainc(df / 2, 0.5, 0, df / (df + t * t), True) / 2 / tail), guess)
    signs = {"two-sided": (1, -1), "greater": (1,), "less": (-1,)}[alternative]

    def f(s):
        density = 2 * mp.exp(df / 2 * mp.log(df / 2) + (df - 1) * mp.log(s) - df * s * s / 2 - mp.loggamma(df / 2))
        return density * sum(mp.ncdf(sign * shift - t * s) for sign in signs)

    points = [1 + k / mp.sqrt(2 * df) for k in range(-20, 21, 4)] + [(abs(shift) + k) / t for k in range(-12, 13, 3)]
    with mp.workdps(25):
        # The tolerance of quad is absolute.
        points = sorted(point for point in points if point > 0)
        peak = max(map(f, points))
        return peak * mp.quad(lambda s: f(s) / peak, [0, *points, mp.inf])


def experiments():
    x, y, z = normal(30, 5), normal(30, 5.6, 2), normal(11, 4, 0.5)
    linked = plain(np.round(np.add(x, normal(30)), 3))
    coarse, rough = plain(np.round(x)), plain(np.round(linked))
    long = plain(rng.permutation(150))
    near = plain(np.add(long, rng.uniform(0, 9, 150)).round(4))
    table = {name: [] for name in "spearmanTest kendallTest kstest2 fisherTest shapiroTest ztest ztest2 vartest".split()}
    for side, theirs in SIDES.items():
        sided = {"alternative": side}
        for a, b in [(x, linked), (coarse, rough), (long, near)]:
            table["spearmanTest"].append([[a, b, sided], fields(stats.spearmanr(a, b, alternative=side)), 1e-11])
            asymptotic = stats.kendalltau(a, b, method="asymptotic", alternative=side)
            table["kendallTest"].append([[a, b, {**sided, "exact": False}], fields(asymptotic)])
        h = htest(f"cor.test({literal(x[:9])}, {literal(linked[:9])}, '{theirs}', 'spearman')")
        table["spearmanTest"].append([[x[:9], linked[:9], sided], {"pValue": h["pValue"]}])
        for a, b in [(x, linked), (long, near)]:
            exact = stats.kendalltau(a, b, method="exact", alternative=side)
            table["kendallTest"].append([[a, b, {**sided, "exact": True}], fields(exact)])
        for a, b in [(x, z), (x, y), (long, plain(np.add(near[:97], 100)))]:
            table["kstest2"].append([[a, b, sided], fields(stats.ks_2samp(a, b, side, method="exact"))])
        table["kstest2"].append([[coarse, rough[:20], sided], htest(f"ks.test({literal(coarse)}, {literal(rough[:20])}, alternative='{theirs}')")])
        for counts in ([[8, 2], [1, 5]], [[3, 1], [1, 3]], [[12, 95], [41, 60]], [[150, 2], [3, 170]]):
            table["fisherTest"].append([[counts, sided], fourfold(counts, side)])
        h = R(f"h <- var.test({literal(x)}, {literal(z)}, 2, '{theirs}')", statistic="h$statistic", pValue="h$p.value", ci="h$conf.int")
        table["vartest"].append([[x, z, {**sided, "ratio": 2}], h, 1e-10])
        for name, args, centre, stderr in [
            ("ztest", [x, 1.5, {**sided, "mu": 4.5}], np.mean(x), 1.5 / np.sqrt(30)),
            ("ztest2", [x, z, 1.5, 0.1, {**sided, "difference": 4.5}], np.mean(x) - np.mean(z), np.sqrt(2.25 / 30 + 0.01 / 11)),
        ]:
            score, margin = (centre - 4.5) / stderr, stderr * stats.norm.isf(0.025 if side == "two-sided" else 0.05)
            p = {"less": mp.ncdf(score), "greater": mp.ncdf(-score), "two-sided": 2 * mp.ncdf(-abs(score))}[side]
            ci = [-np.inf if side == "less" else centre - margin, np.inf if side == "greater" else centre + margin]
            table[name].append([[*args], {"statistic": score, "pValue": p, "ci": ci}])
    for a, b in [(x, y), (x, linked), (x, z)]:
        score = stats.ks_2samp(a, b).statistic * np.sqrt(len(a) * len(b) / (len(a) + len(b)))
        table["kstest2"].append([[a, b, {"exact": False}], {"pValue": stats.kstwobign.sf(score)}])
    one_sided = htest(f"ks.test({literal(x)}, {literal(z)}, alternative='less', exact=FALSE)")
    table["kstest2"].append([[x, z, {"exact": False, "alternative": "less"}], one_sided])
    for counts in ([[1, 2, 1, 0], [3, 3, 6, 1], [10, 10, 14, 9], [6, 7, 12, 11]], [[30, 2, 5], [3, 25, 4]], [[4, 4], [4, 4], [0, 0], [1, 7]]):
        call = f"fisher.test(matrix({literal(sum(counts, []))}, {len(counts)}, byrow=TRUE))"
        table["fisherTest"].append([[counts], R(pValue=call + "$p.value"), 1e-10])
    for a in [x, x[:3], x[:4], x[:5], x[:6], z, x[:12], plain(np.exp(normal(400)).round(3))]:
        table["shapiroTest"].append([[a], htest(f"shapiro.test({literal(a)})"), 1e-10])
    table["leveneTest"] = [[[x, y, z, {"center": center}], fields(stats.levene(x, y, z, center=center))] for center in ("mean", "median")]
    table["bartlettTest"] = [[args, fields(stats.bartlett(*args))] for args in ([x, y, z], [x, linked])]

    values, labels = y + z + x[:17], ["b"] * 30 + ["c"] * 11 + ["a"] * 17
    found = R(frame({"y": values, "g": labels}) + "; h <- TukeyHSD(aov(y ~ g, d), conf.level=0.9)$g", difference="h[,1]", lower="h[,2]", upper="h[,3]", pValue="h[,4]")
    table["tukeyTest"] = {"x": values, "groups": labels, **found}

    table["ttestPower"] = [
        [{"effect": effect, "n": n, "alpha": alpha, "type": kind, "alternative": side}, power(effect, n, alpha, 2 if kind == "two-sample" else 1, side)]
        for effect, n, alpha, kind, side in [
            (0.5, 64, 0.05, "two-sample", "two-sided"), (0.1, 5, 0.05, "two-sample", "two-sided"), (-0.8, 12.5, 0.01, "paired", "less"),
            (0.3, 40, 0.1, "one-sample", "greater"), (-0.3, 10, 0.05, "two-sample", "greater"), (50, 2, 0.01, "one-sample", "two-sided"),
            (3000, 2, 1e-4, "one-sample", "greater"), (0.002, 4e6, 0.05, "two-sample", "two-sided"), (0.5, 30, 5e-8, "two-sample", "two-sided"),
            (0.2, 200, 1e-40, "one-sample", "greater"),
        ]
    ]

    bent = plain(np.round(np.sin(x) + np.multiply(normal(30), 0.2) + 3 * (np.arange(30) == 7), 3))
    table["lowess"] = [
        [[a, bent, {"f": f, "nsteps": steps, "delta": delta}], R(f"h <- lowess({literal(a)}, {literal(bent)}, {f}, {steps}, {delta})", x="h$x", y="h$y")]
        for a, f, steps, delta in [(x, 2 / 3, 3, 0.04), (x, 0.35, 0, 0), (x, 0.5, 2, 0.6), (coarse, 0.7, 3, 0), (x, 5, 1, 100)]
    ]

    skewed = plain(np.exp(normal(25)).round(3))
    cases = {
        "mean": ([skewed], lambda a, axis: a.mean(axis), False),
        "ratio": ([skewed, z], lambda a, b, axis: a.mean(axis) / b.mean(axis), False),
        "paired": ([skewed, x[:25]], lambda a, b, axis: (a * b).mean(axis), True),
    }
    table["bootstrap"] = {}
    for name, (samples, statistic, paired) in cases.items():
        options = {"n_resamples": 400_000, "paired": paired, "rng": 1}
        results = {method: stats.bootstrap(samples, statistic, method=method, **options) for method in ("BCa", "percentile", "basic")}
        intervals = {method: list(result.confidence_interval) for method, result in results.items()}
        table["bootstrap"][name] = {"samples": samples, "paired": paired, "stderr": results["BCa"].standard_error, "ci": intervals}
    write("packages/base/families/stats/inference/test/fixtures/experiments.json", table)


COEFFICIENTS = {"coefficients": "s$coef[,1]", "stderr": "s$coef[,2]", "statistic": "s$coef[,3]", "pValue": "s$coef[,4]"}
COMMON = {**COEFFICIENTS, "df": "m$df.residual", "rank": "m$rank", "fitted": "fitted(m)", "logLikelihood": "logLik(m)", "aic": "AIC(m)"}
LINEAR = {"ci": "t(confint(m))", "r2": "s$r.squared", "adjustedR2": "s$adj.r.squared", "sigma": "s$sigma", "fStatistic": "s$fstatistic[1]"}
GENERAL = {"ci": "t(confint.default(m))", "deviance": "m$deviance", "nullDeviance": "m$null.deviance"}


def converged(call):
    """R's covariance is that of the iteration before its last, so the fit is made again from its result."""
    control = "control=list(epsilon=1e-14, maxit=100)"
    return f"m <- glm({call}, {control}); m <- glm({call}, {control}, start=coef(m)); s <- summary(m)"


def regressions():
    n = 40
    d = {"a": normal(n), "b": normal(n, 1000, 30), "g": [str(v) for v in rng.choice(["low", "mid", "high"], n)]}
    signal = 0.8 * np.array(d["a"]) + 0.01 * (np.array(d["b"]) - 1000) + (np.array(d["g"]) == "mid")
    d["w"] = plain(rng.integers(1, 9, n))
    d["w0"] = [0, 0] + plain(np.divide(d["w"][2:], 4))
    d["o"] = normal(n, 0, 0.4)
    d["y"] = plain(np.round(signal + rng.normal(0, 1, n) * np.exp(d["o"]), 3))
    d["hit"] = plain(rng.binomial(1, 1 / (1 + np.exp(-signal))))
    d["share"] = plain(rng.binomial(np.int64(d["w"]), 1 / (1 + np.exp(-signal))) / d["w"])
    d["count"] = plain(rng.poisson(np.exp(1.5 + signal + d["o"])))
    R(frame(d) + "; new <- d[3:6,]; new$a <- new$a * 3")
    cases = []
    for family, y, weights, offset in [
        (None, "y", None, None), (None, "y", "w0", None), ("binomial", "hit", None, None), ("binomial", "share", "w", "o"),
        ("binomial", "hit", "w0", None), ("poisson", "count", None, "o"), ("poisson", "count", "w0", None),
    ]:
        for intercept in (True, False):
            call = f"{y} ~ {int(intercept)} + a + b + g, data=d" + f", weights={weights}" * bool(weights) + f", offset={offset}" * bool(offset)
            shared = {**COMMON, "residuals": "residuals(m, 'response')", "covariance": "vcov(m)"}
            if family:
                expected = R(converged(f"{call}, family={family}"), **shared, **GENERAL, devianceResiduals="residuals(m)")
                predicted = R("p <- predict(m, new, 'response', se.fit=TRUE); l <- predict(m, new, se.fit=TRUE); e <- qnorm(0.95) * l$se.fit",
                              fit="p$fit", stderr="p$se.fit", lower="m$family$linkinv(l$fit - e)", upper="m$family$linkinv(l$fit + e)")
            else:
                expected = R(f"m <- lm({call}); s <- summary(m)", **shared, **LINEAR)
                predicted = R("p <- predict(m, new, interval='prediction', level=0.9, se.fit=TRUE, weights=" + ("new$w" if weights else "1") + ")",
                              fit="p$fit[,1]", stderr="p$se.fit", lower="p$fit[,2]", upper="p$fit[,3]")
            cases.append({"family": family, "y": y, "weights": weights, "offset": offset, "intercept": intercept, "expected": expected, "predicted": predicted})
    X = np.column_stack([np.ones(n), d["a"], d["b"]])
    robust = {}
    for kind in ("HC0", "HC1", "HC2", "HC3"):
        fit = sm.WLS(d["y"], X, d["w"]).fit(cov_type=kind, use_t=True)
        robust[kind] = {"stderr": fit.bse, "pValue": fit.pvalues, "fStatistic": fit.fvalue, "fPValue": fit.f_pvalue}
    robust["poisson"] = {"stderr": sm.Poisson(d["count"], X).fit(cov_type="HC0", tol=1e-14, disp=0).bse}
    sandwich = "X <- model.matrix(m); V <- vcov(m); U <- X * residuals(m, 'response') * d$w / (1 - hatvalues(m))"
    robust["binomial"] = R(converged("share ~ a + b, binomial, d, w") + "; " + sandwich, stderr="sqrt(diag(V %*% crossprod(U) %*% V))")
    write("packages/base/families/models/regression/test/fixtures/models.json", {"data": d, "cases": cases, "robust": robust})


LOG_DENSITIES = {
    "normal": lambda x, mu, s: -mp.log(s * mp.sqrt(2 * mp.pi)) - ((x - mu) / s) ** 2 / 2,
    "lognormal": lambda x, mu, s: LOG_DENSITIES["normal"](mp.log(x), mu, s) - mp.log(x),
    "exponential": lambda x, rate: mp.log(rate) - rate * x,
    "gamma": lambda x, a, rate: a * mp.log(rate) + (a - 1) * mp.log(x) - rate * x - mp.loggamma(a),
    "beta": lambda x, a, b: (a - 1) * mp.log(x) + (b - 1) * mp.log(1 - x) + mp.loggamma(a + b) - mp.loggamma(a) - mp.loggamma(b),
    "weibull": lambda x, k, s: mp.log(k / s) + (k - 1) * mp.log(x / s) - (x / s) ** k,
    "gumbel": lambda x, mu, s: -mp.log(s) - (x - mu) / s - mp.exp((mu - x) / s),
    "poisson": lambda x, mean: x * mp.log(mean) - mean - mp.loggamma(x + 1),
    "negative-binomial": lambda x, r, p: mp.loggamma(x + r) - mp.loggamma(r) - mp.loggamma(x + 1) + r * mp.log(p) + x * mp.log(1 - p),
}


def maximum(name, x, start):
    """Newton's method on the log-likelihood as it is defined, with enough digits for numerical derivatives."""
    with mp.workdps(120):
        x, params, size = [mp.mpf(float(v)) for v in x], mp.matrix(start), len(start)
        steps = [mp.diag([abs(v) * mp.mpf(10) ** -30 for v in start])[:, k] for k in range(size)]

        def total(at):
            return mp.fsum(LOG_DENSITIES[name](v, *at) for v in x)

        def slopes(at):
            return mp.matrix([(total(at + h) - total(at - h)) / (2 * h[k]) for k, h in enumerate(steps)])

        for _ in range(100):
            covariance = mp.matrix([list((slopes(params - h) - slopes(params + h)) / (2 * h[k])) for k, h in enumerate(steps)]) ** -1
            step = covariance * slopes(params)
            if all(abs(step[k]) < 1e-20 * mp.sqrt(covariance[k, k]) for k in range(size)):
                return {"params": list(params), "stderr": [mp.sqrt(covariance[k, k]) for k in range(size)], "logLikelihood": total(params)}
            while mp.im(total(params + step)) != 0 or total(params + step) < total(params):
                step /= 2
            params += step
        raise ArithmeticError(name)


def fits():
    n = 20
    samples = {
        "normal": [rng.normal(3, 2, n), 1.7e12 + rng.integers(0, 9, n)],
        "lognormal": [rng.lognormal(1, 2, n), 1.7e12 + rng.integers(0, 999, n)],
        "exponential": [rng.exponential(3, n), np.array([0, 2.5])],
        "gamma": [rng.gamma(2.5, 3, n), rng.gamma(0.02, 1, n), rng.gamma(1e12, 1, n)],
        "beta": [rng.beta(2, 5, n), rng.beta(0.1, 0.3, n), rng.beta(3e9, 1e9, n), rng.beta(3, 1e12, n), rng.beta(1e7, 2, n)],
        "weibull": [3 * rng.weibull(1.5, n), rng.weibull(0.05, n), 1e3 * rng.weibull(1e6, n)],
        "gumbel": [rng.gumbel(3, 2, n), rng.gumbel(1.7e12, 50, n), np.append(rng.gumbel(0, 1, n), -500)],
        "poisson": [rng.poisson(4, n), rng.poisson(1e12, n)],
        "negative-binomial": [rng.negative_binomial(2, 0.2, n), rng.negative_binomial(0.1, 1e-4, n), rng.negative_binomial(1e5, 1e-3, n), np.array([0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3])],
    }
    logs = lambda x: np.log(x / x[0])
    starts = {
        "normal": lambda x: [x.mean(), x.std()],
        "lognormal": lambda x: [np.log(x[0]) + logs(x).mean(), logs(x).std()],
        "exponential": lambda x: [1 / x.mean()],
        "gamma": lambda x: np.array([x.mean(), 1]) * x.mean() / x.var(),
        "beta": lambda x: np.array([x.mean(), 1 - x.mean()]) * (x.mean() * (1 - x.mean()) / x.var() - 1),
        "weibull": lambda x: (lambda mu, s: [1 / s, x[0] * np.exp(mu)])(*stats.gumbel_l.fit(logs(x))),
        "gumbel": lambda x: np.add(stats.gumbel_r.fit(x - x[0]), [x[0], 0]),
        "poisson": lambda x: [x.mean()],
        "negative-binomial": lambda x: [x.mean() ** 2 / (x.var() - x.mean()), x.mean() / x.var()],
    }
    table = {name: [[x, maximum(name, x, plain(starts[name](x)))] for x in lists] for name, lists in samples.items()}
    write("packages/base/families/models/likelihood/test/fixtures/fits.json", table)


def examples():
    """The three programs of docs/examples, in R."""
    load = lambda name: json.loads(Path(f"node_modules/vega-datasets/data/{name}.json").read_text())
    pick = lambda rows, **keys: frame({name: [row[key] for row in rows] for name, key in keys.items()}).replace(",", ",\n")
    R(pick(load("penguins"), mass="Body Mass (g)", flipper="Flipper Length (mm)", species="Species"))
    penguins = R("m <- lm(mass ~ flipper + species, d); s <- summary(m)", **COEFFICIENTS, r2="s$r.squared",
                 predicted="predict(m, data.frame(flipper=210, species='Gentoo'), interval='prediction')")
    R(pick(load("cars"), origin="Origin", weight="Weight_in_lbs", horsepower="Horsepower"))
    cars = R(converged("origin == 'USA' ~ weight + horsepower, binomial, d"), **COEFFICIENTS, deviance="m$deviance", aic="m$aic",
             predicted="predict(m, data.frame(weight=3000, horsepower=100), 'response')")
    R(pick([row for row in load("barley") if row["year"] == 1932], y="yield", site="site"))
    barley = R(
        "m <- aov(y ~ site, d); h <- TukeyHSD(m)$site",
        needed="power.t.test(delta=1.5, power=0.8, strict=TRUE, tol=1e-13)$n",
        normality="shapiro.test(residuals(m))$p.value",
        spreads="anova(lm(abs(residuals(m)) ~ d$site))[1, 5]",
        overall="summary(m)[[1]][1, 5]",
        differences="h[,1]",
    )
    write("tools/test/fixtures/models.json", {"penguins": penguins, "cars": cars, "barley": barley, "tukey": R(lower="h[,2]", pValue="h[,4]")})


for table in (experiments, regressions, examples, fits):
    table()
