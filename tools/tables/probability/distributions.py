"""The table of each distribution: its rows of tails, of summaries and of the mgf, and the examples of its manuals."""

import functools
import math

import exact
import mpmath as mp
import points
import ranges
import summaries
from points import Draws, short
from scipy import special, stats

SUMMARIES = ("mean", "median", "mode", "variance", "stdev", "skewness", "kurtosis", "entropy")

DISCRETE = (*points.DISCRETE, "bernoulli", "discrete-uniform", "geometric", "negative-binomial", "planck", "signrank")

# For the manuals: the parameters, a usual value and one far out.
EXAMPLES = {
    "arcsine": ([0, 10], 3, 9.999999),
    "bernoulli": ([0.3], 0, 0),
    "beta": ([2, 50], 0.05, 0.9),
    "betaprime": ([3, 6], 0.5, 1000),
    "binomial": ([100, 0.3], 25, 90),
    "bradford": ([3], 0.25, 0.999),
    "cauchy": ([0, 1], 2, 1e20),
    "chi": ([3], 2, 20),
    "chisquare": ([3], 5, 500),
    "cosine": ([0, 2], 0.5, 1.999999),
    "degenerate": ([2], 2, 1),
    "discrete-uniform": ([1, 6], 2, 5),
    "erlang": ([3, 2], 1, 200),
    "exponential": ([2], 1, 200),
    "f": ([3, 20], 2.5, 10000),
    "frechet": ([5, 2, 1], 3.5, 1e6),
    "gamma": ([3, 2], 1, 200),
    "geometric": ([0.3], 2, 200),
    "gumbel": ([0, 2], 1, 100),
    "halfnormal": ([2], 1, 40),
    "hypergeometric": ([500, 100, 60], 10, 50),
    "invgamma": ([6, 2], 0.5, 10000),
    "kumaraswamy": ([2, 5], 0.3, 0.9999),
    "laplace": ([0, 2], 1, 100),
    "levy": ([0, 2], 3, 1e40),
    "logistic": ([0, 2], 1, 100),
    "lognormal": ([0, 1], 2, 1e9),
    "negative-binomial": ([4, 0.3], 6, 200),
    "normal": ([0, 1], 1.5, 30),
    "pareto-type1": ([5, 2], 3, 1e6),
    "planck": ([0.5], 2, 200),
    "poisson": ([4], 3, 100),
    "rayleigh": ([2], 3, 40),
    "signrank": ([20], 60, 205),
    "studentized-range": ([3, 20, 1], 3.5, 50),
    "t": ([10], 2, 1000),
    "triangular": ([0, 4, 1], 2, 3.999999),
    "truncated-normal": ([10, 20, 0, 1], 10.1, 15),
    "uniform": ([0, 4], 1, 3.5),
    "wald": ([2, 3], 1.5, 200),
    "weibull": ([2, 3], 2, 50),
}


class Kumaraswamy:
    ppf = staticmethod(lambda p, a, b: (-math.expm1(math.log1p(-p) / b)) ** (1 / a))
    isf = staticmethod(lambda p, a, b: (-math.expm1(math.log(p) / b)) ** (1 / a))


class Range:
    """Only a rough guess, as SciPy's own takes seconds."""

    ppf = staticmethod(lambda p, r, v, n: 2.5 * p ** (1 / ((r - 1) * n)))
    isf = staticmethod(lambda p, r, v, n: 1.5 + 1.5 * stats.t.isf(p, v))


class Wald:
    """The same: the value at which the first term of the cdf is p."""

    ppf = staticmethod(lambda p, mu, shape: mu * math.exp(2 * math.asinh(special.ndtri(p) * math.sqrt(mu / shape) / 2)))
    isf = staticmethod(lambda p, mu, shape: mu * mu / Wald.ppf(p, mu, shape))


FAMILIES = points.SCIPY | {
    "arcsine": lambda a, b: (stats.arcsine, a, b - a),
    "bernoulli": lambda p: (stats.bernoulli, p),
    "betaprime": lambda a, b: (stats.betaprime, a, b),
    "bradford": lambda c: (stats.bradford, c),
    "cauchy": lambda x0, scale: (stats.cauchy, x0, scale),
    "chi": lambda k: (stats.chi, k),
    "cosine": lambda mu, s: (stats.cosine, mu, s / math.pi),
    "discrete-uniform": lambda a, b: (stats.randint, a, b + 1),
    "erlang": points.SCIPY["gamma"],
    "frechet": lambda alpha, s, m: (stats.invweibull, alpha, m, s),
    "geometric": lambda p: (stats.geom, p, -1),
    "gumbel": lambda mu, scale: (stats.gumbel_r, mu, scale),
    "halfnormal": lambda sigma: (stats.halfnorm, 0, sigma),
    "invgamma": lambda shape, scale: (stats.invgamma, shape, 0, scale),
    "kumaraswamy": lambda a, b: (Kumaraswamy, a, b),
    "laplace": lambda mu, b: (stats.laplace, mu, b),
    "levy": lambda mu, c: (stats.levy, mu, c),
    "logistic": lambda mu, s: (stats.logistic, mu, s),
    "negative-binomial": lambda r, p: (stats.nbinom, r, p),
    "pareto-type1": lambda alpha, least: (stats.pareto, alpha, 0, least),
    "planck": lambda rate: (stats.planck, rate),
    "rayleigh": lambda sigma: (stats.rayleigh, 0, sigma),
    "studentized-range": lambda r, v, n: (Range, r, v, n),
    "triangular": lambda a, b, c: (stats.triang, (c - a) / (b - a), a, b - a),
    "truncated-normal": lambda a, b, mu, sigma: (stats.truncnorm, (a - mu) / sigma, (b - mu) / sigma, mu, sigma),
    "uniform": lambda a, b: (stats.uniform, a, b - a),
    "wald": lambda mu, shape: (Wald, mu, shape),
}


def tails_of(name):
    if name == "degenerate":
        return lambda x, mu: (mp.inf if x == mu else 0, int(x >= mu), int(x < mu))
    return ranges.studentized_range if name == "studentized-range" else getattr(exact, name.replace("-", "_"))


def summary_of(name, parameters):
    make = getattr(summaries, name.replace("-", "_"), None)
    return make(*map(mp.mpf, parameters)) if make else {"median": None}


def quantile_of(name, p, parameters, upper=False, guess=None):
    """By a walk over the counts, or by Newton's method, from SciPy's guess. It is None if that fails."""
    tails = lambda x: tails_of(name)(mp.mpf(x), *map(mp.mpf, parameters))
    short_by = lambda values: values[2] - p if upper else p - values[1]
    if guess is None:
        family, *args = FAMILIES[name](*parameters)
        guess = (family.isf if upper else family.ppf)(p, *args)
    x = mp.mpf(guess)
    if name in DISCRETE:
        high = {"bernoulli": 1, "binomial": parameters[0]}.get(name, math.inf)
        while x < high and short_by(tails(x)) > 0:
            x += 1
        while x > 0 and short_by(tails(x - 1)) <= 0 and not (name == "discrete-uniform" and x == parameters[0]):
            x -= 1
        return x
    try:
        for _ in range(40):
            values = tails(x)
            x += short_by(values) / values[0]
            if abs(short_by(values)) < 1e-12 * p:
                return x if isinstance(x, mp.mpf) else None
    except (ArithmeticError, TypeError, ValueError):
        return None


def values_of(name, parameters):
    """Each of the SUMMARIES that there is."""
    # The moments of a narrow distribution cancel.
    with mp.workdps(200 if name == "truncated-normal" else 90):
        summary = summary_of(name, parameters)
        values = summaries.moments_of(summary) | {key: summary.get(key) for key in ("mode", "entropy")}
    if callable(values["entropy"]):
        values["entropy"] = values["entropy"]()
    values["median"] = summary["median"] if "median" in summary else quantile_of(name, 0.5, parameters)
    return {key: value for key, value in values.items() if value is not None}


class Rows(Draws):
    def location(self):
        return 0 if self.rng.random() < 0.3 else self.sign() * self.size()

    def interval(self):
        a, width = self.location(), self.size()
        return (a, short(a + width, 12)) if self.sign() > 0 else (short(a - width, 12), a)

    def parameters(self, name):
        choice = self.rng.choice
        if name in ("arcsine", "uniform"):
            return [*self.interval()]
        if name == "triangular":
            a, b = self.interval()
            return [a, b, choice((a, b, *(self.between(a, b) for _ in range(6))))]
        if name in ("cauchy", "cosine", "gumbel", "laplace", "levy", "logistic"):
            return [self.location(), self.size()]
        if name == "degenerate":
            return [self.sign() * self.size()]
        if name in ("bernoulli", "geometric"):
            return super().parameters("binomial")[1:]
        if name == "negative-binomial":
            return [self.size(), *self.parameters("geometric")]
        if name == "discrete-uniform":
            a = math.floor(self.location())
            return [a, a + self.count()]
        if name == "erlang":
            return [math.ceil(self.size()), self.size()]
        if name == "frechet":
            return [self.size(), self.size(), self.location()]
        if name == "planck":
            return [self.power(-6, 2, 4) if self.hard else self.power(-1, 1, 4)]
        if name == "signrank":
            large = (100, 190, 300, 1000, 1500) if self.hard else (150, 200, 400, 1000)
            return [choice(large) if self.hard or self.rng.random() < 0.3 else self.rng.randint(2, 60)]
        if name == "studentized-range":
            if self.hard and self.rng.random() < 0.2:
                return [2, self.power(2, 6, 4), 1]
            return [choice((2, 3, 5, 7.5, 20)), self.power(0.31, 2.3 if self.hard else 2, 2), choice((1, 1, 1, 3))]
        if name == "truncated-normal":
            mu, sigma = self.location(), self.size()
            low = self.sign() * (self.power(-1, 4) if self.hard else self.power(-1, 0.7))
            high = choice((math.inf, *(low + self.power(-8 if self.hard else -1, 1.5) for _ in range(3))))
            a, b = (low, high) if self.sign() > 0 else (-high, -low)
            if self.rng.random() < 0.2 and math.isfinite(a):
                mu = -a * sigma
            a, b = short(mu + sigma * a, 15), short(mu + sigma * b, 15)
            return [a, b, mu, sigma] if a < b else self.parameters(name)
        if name in points.SCIPY:
            return super().parameters(name)
        return [self.size() for _ in range(FAMILIES[name].__code__.co_argcount)]

    def variate(self, name, parameters):
        if name in points.SCIPY:
            return super().variate(name, parameters)
        z = -special.ndtri(self.tail())
        if name == "signrank":
            n = parameters[0]
            high = n * (n + 1) // 2
            k = round(high / 2 - z * math.sqrt(high * (2 * n + 1) / 12))
            k = round(self.power(0, math.log10(high / 2))) if self.hard and self.sign() > 0 else k
            return math.nan if k < 1 else k if self.sign() > 0 else high - k
        family, *args = FAMILIES[name](*parameters)
        if name in DISCRETE:
            low, high = family.support(*args)
            if high < math.inf:
                return self.rng.randint(int(low), int(high) - 1)
            mean, variance = family.stats(*args)
            k = round(mean + self.sign() * z * math.sqrt(variance) + self.rng.random() * z * z * variance / mean / 2)
            return k if k >= 0 else math.nan
        if self.hard and self.rng.random() < 0.15:
            return self.power(-300, self.rng.choice((0, 300)))
        return short((family.ppf if self.sign() > 0 else family.isf)(self.tail(), *args), 13)

    def formulas(self, name):
        return tails_of(name), name in DISCRETE

    def summary(self, name):
        """The parameters, and then the SUMMARIES, with null for one that does not exist or is out of range."""
        parameters = self.parameters(name)
        values = values_of(name, parameters)
        is_held = lambda value: value in (0, mp.inf) or 1e-300 < abs(value) < 1e300
        return [*parameters, *(float(values[key]) if key in values and is_held(values[key]) else None for key in SUMMARIES)]

    def mgf(self, name):
        """t, the parameters and the value. t is at most 0.9 of where that diverges."""
        while True:
            parameters = self.parameters(name)
            summary = summary_of(name, parameters)
            t = self.sign() * (self.power(-7, 4, 6) if self.hard else self.power(-2, 1, 6))
            if (abs(t) if summary.get("even") else t) > 0.9 * summary.get("limit", math.inf):
                continue
            try:
                value = summary["mgf"](mp.mpf(t))
            except (ArithmeticError, ValueError):
                continue
            # The exponent is a sum of terms as large as these, which may cancel.
            size = 0 if name in ("beta", "weibull", "rayleigh") else abs(t * summaries.moments_of(summary)["mean"])
            if max(abs(mp.log(value)), size) < -math.log(self.least):
                return [t, *parameters, float(value)]


def shown(value):
    text = lambda x: f"{x:.6g}".replace("e+0", "e+").replace("e-0", "e-")
    if mp.isinf(value):
        return "Infinity" if value > 0 else "-Infinity"
    value = 0 if abs(value) < 1e-300 else float(value)
    return str(int(value)) if value == round(value) and abs(value) < 1e6 else f"~{text(value)}"


def examples_of(name):
    """Lines for the manuals, of every member that the distribution might have. Each starts with the member's name."""
    parameters, x, far = EXAMPLES[name]
    literal = lambda value: f"{value:.15g}" if abs(value) < 1e6 else f"{value:.0e}".replace("e+0", "e").replace("e+", "e")
    listed = ", ".join(map(literal, parameters[: 2 if name == "studentized-range" else None]))
    tails = lambda at: tails_of(name)(mp.mpf(at), *map(mp.mpf, parameters))
    (density, lower, upper), (far_density, far_lower, far_upper) = tails(x), tails(far)
    lines = []

    def add(call, at, value):
        head, _, method = call.partition(".factory")
        first = at if isinstance(at, str) else literal(at)
        text = f"{head}.factory({listed}){method}({first})" if head != call else f"{call}({first}, {listed})"
        lines.append(f"{text}; // => {shown(value)}")

    for member in ("pdf", "pmf"):
        point = 1 if (name, member) == ("degenerate", "pmf") else density
        add(member, x, point)
        add(f"{member}.log", far, mp.log(far_density))
        add(f"{member}.factory", x, point)
        add(f"log{member}", far, mp.log(far_density))
        add(f"log{member}.factory", x, mp.log(point))
    add("cdf", x, lower)
    add("cdf.upper", far, far_upper)
    add("cdf.log", far, mp.log1p(-far_upper))
    add("cdf.factory.upper", x, upper)
    add("logcdf", x, mp.log(lower))
    add("logcdf.upper", far, mp.log(far_upper))
    add("logcdf.factory", x, mp.log(lower))
    guess = x if name in ("signrank", "studentized-range", "wald") else None
    for call, p in (("quantile", "0.975"), ("quantile.upper", "1e-6"), ("quantile.factory", "0.6")):
        start = 1 if name == "wald" or (guess and p == "0.6") else guess
        add(call, p, x if name == "degenerate" else quantile_of(name, float(p), parameters, "upper" in call, start))
    summary = summary_of(name, parameters)
    if "mgf" in summary:
        add("mgf", 0.1, summary["mgf"](mp.mpf(0.1)))
        add("mgf.factory", -0.2, summary["mgf"](mp.mpf(-0.2)))
    rounded = lambda value: 0 if abs(value) < 1e-40 else value
    return lines + [f"{key}({listed}); // => {shown(rounded(value))}" for key, value in values_of(name, parameters).items()]


def check_summaries(name):
    """The formulas of summaries.py agree with integrals or sums of the density, at the example's parameters."""
    parameters = EXAMPLES[name][0]
    summary, values = summary_of(name, parameters), values_of(name, parameters)
    if name in ("degenerate", "signrank", "studentized-range"):
        return

    @functools.cache
    def density(x):
        try:
            return tails_of(name)(mp.mpf(x), *map(mp.mpf, parameters))[0]
        except (ArithmeticError, ValueError):
            return 0

    family, *args = FAMILIES[name](*parameters)
    low, high = (0, 1) if family is Kumaraswamy else (0, math.inf) if family is Wald else family.support(*args)
    if name in DISCRETE:
        masses = family.pmf(counts := range(int(low), int(min(high, 400)) + 1), *args)
        mean_of = lambda g: mp.fsum(mass * g(k, mass) for k, mass in zip(counts, masses) if mass)
    else:
        cuts = sorted({low, high, *(family.ppf(p, *args) for p in (0.01, 0.5, 0.99)), values.get("mode", low)})
        mean_of = lambda g: mp.quad(lambda x: (d := density(x)) and d * g(x, d), cuts, maxdegree=4)
    claims = {"entropy": lambda x, d: -mp.log(d)}
    if "kurtosis" in values:
        z = lambda x: (x - values["mean"]) / values["stdev"]
        claims |= {"mean": lambda x, d: x, "variance": lambda x, d: (x - values["mean"]) ** 2}
        claims |= {"skewness": lambda x, d: z(x) ** 3, "kurtosis": lambda x, d: z(x) ** 4 - 3}
    if "mgf" in summary:
        values["mgf"] = summary["mgf"](mp.mpf(-0.2))
        claims["mgf"] = lambda x, d: mp.exp(-0.2 * x)
    with mp.workdps(16):
        for key in claims.keys() & values.keys():
            assert abs(mean_of(claims[key]) - values[key]) < 1e-5 * (1 + abs(values[key])), f"{name} {key}"


def table_of(name, draws_of, counts):
    """`draws_of` gives the Rows for a kind of row, and `counts` has how many there are of each kind."""

    def rows(row, share=1):
        made = {}
        for kind, count in counts.items():
            draws = draws_of(kind)
            made[kind] = [row(draws, name) for _ in range(round(count * share))]
        return made

    summary = summary_of(name, EXAMPLES[name][0])
    table = rows(Rows.distribution, name != "degenerate")
    if len(summary) > 1:
        table["summaries"] = rows(Rows.summary, 0.75)
    if "mgf" in summary:
        table["mgf"] = rows(Rows.mgf, 0.75)
    return table
