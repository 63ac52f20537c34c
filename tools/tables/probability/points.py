"""Draws the points of the tables. SciPy only suggests where a tail is; every value comes from mpmath."""

import math
import warnings

import exact
import mpmath as mp
from scipy import special, stats

warnings.simplefilter("ignore")

DISCRETE = ("binomial", "poisson", "hypergeometric")

SCIPY = {
    "normal": lambda mu, sigma: (stats.norm, mu, sigma),
    "lognormal": lambda mu, sigma: (stats.lognorm, sigma, 0, math.exp(mu)),
    "t": lambda v: (stats.t, v),
    "chisquare": lambda k: (stats.chi2, k),
    "f": lambda d1, d2: (stats.f, d1, d2),
    "gamma": lambda shape, rate: (stats.gamma, shape, 0, 1 / rate),
    "beta": lambda a, b: (stats.beta, a, b),
    "exponential": lambda rate: (stats.expon, 0, 1 / rate),
    "weibull": lambda k, scale: (stats.weibull_min, k, 0, scale),
    "binomial": lambda n, p: (stats.binom, n, p),
    "poisson": lambda mean: (stats.poisson, mean),
    "hypergeometric": lambda N, K, n: (stats.hypergeom, N, K, n),
}


def short(x, digits=4):
    return float(f"{x:.{digits}g}")


class Draws:
    """Ordinary: parameters from 0.1 to 100, counts to 1000, tails to 1e-10. Hard: 1e-3 to 1e6, and tails to 1e-300."""

    def __init__(self, rng, hard):
        self.rng, self.hard = rng, hard
        self.least = 1e-300 if hard else 1e-10

    def between(self, low, high):
        return short(self.rng.uniform(low, high), 12)

    def power(self, low, high, digits=12):
        return short(10 ** self.rng.uniform(low, high), digits)

    def sign(self):
        return self.rng.choice((-1, 1))

    def size(self):
        x = self.power(-3, 6, 4) if self.hard else self.power(-1, 2, 4)
        return math.ceil(x) if x > 1 and self.rng.random() < 0.2 else x

    def count(self):
        return round(self.power(0.3, 6 if self.hard else 3))

    def tail(self):
        if self.rng.random() < 0.4:
            return self.rng.uniform(0, 0.5)
        return 0.5 * (2 * self.least) ** (self.rng.random() ** 2)

    def near(self, zero):
        """From the nearest double to a zero, out to 1e-4 away."""
        return float(zero + self.sign() * 10 ** self.rng.uniform(-17, -4))

    def parameters(self, name):
        if name in ("normal", "lognormal"):
            return [self.sign() * (self.size() if name == "normal" else self.power(-3, 2.5 if self.hard else 0.7, 4)), self.size()]
        if name == "binomial":
            p = self.power(-6 if self.hard else -2, -0.3, 4)
            return [self.count(), p if self.sign() > 0 else short(1 - p, 10)]
        if name == "hypergeometric":
            N = self.count()
            return [N, self.rng.randint(1, N - 1), self.rng.randint(1, N - 1)]
        return [self.size() for _ in range(SCIPY[name].__code__.co_argcount)]

    def variate(self, name, parameters):
        family, *args = SCIPY[name](*parameters)
        if name in DISCRETE:
            mean, variance = family.stats(*args)
            z = special.ndtri(self.tail())
            k = round(mean + self.sign() * z * math.sqrt(variance) + self.rng.random() * z * z / 6)
            low, high = family.support(*args)
            return k if low <= k < high else math.nan
        if self.hard and self.rng.random() < 0.1:
            return self.power(-300, 0 if name == "beta" else 300)
        return short((family.ppf if self.sign() > 0 else family.isf)(self.tail(), *args), 13)

    def formulas(self, name):
        """The function that gives the density and the tails, and whether the distribution is discrete."""
        return getattr(exact, name), name in DISCRETE

    def distribution(self, name):
        """x, the parameters, the density and its logarithm, both tails, ln of the lower, a tail and its quantile."""
        tails, is_discrete = self.formulas(name)
        while True:
            parameters = self.parameters(name)
            try:
                x = self.variate(name, parameters)
                if not (x == 0 and is_discrete or 1e-300 < abs(x) < (1 if name == "beta" else 1e300)):
                    continue
                density, lower, upper = tails(*map(mp.mpf, (x, *parameters)))
            except (OverflowError, ValueError):
                continue
            small = min(lower, upper)
            if not (-1e300 < mp.log(small) and density < 1e300 and (self.hard or small > self.least)):
                continue
            if is_discrete:
                p, quantile = float(lower - density / 2 if lower < upper else upper + density / 2), x
            else:
                # One Newton step, from the exact tail to the rounded one.
                p = float(small)
                quantile = x + (p - small) / (density if lower < upper else -density) if p > 1e-300 else x
            ln_lower = mp.log(lower) if lower < upper else mp.log1p(-upper)
            values = (density, mp.log(density), lower, upper, ln_lower, p, quantile)
            if float(lower) != float(upper):
                return [x, *parameters, *map(float, values)]

    def gamma_argument(self):
        if not self.hard:
            return self.between(-10, 10) if self.sign() > 0 else self.power(-1, 2)
        return self.rng.choice(
            (self.between(-170, 171), self.sign() * self.power(-300, 0), self.near(-self.rng.randint(1, 30)))
        )

    def gammaln_argument(self):
        if not self.hard or self.rng.random() < 0.3:
            x = self.gamma_argument()
            # A zero's neighbours are hard.
            return x if self.hard or abs(mp.gamma(x) ** 2 - 1) > 0.1 else self.gammaln_argument()
        n, side = self.rng.randint(3, 14), self.sign()
        # Gamma(-n + h) is about 1 / (n! h).
        level = lambda u: mp.log(abs(mp.gamma(-n + side * mp.exp(u))))
        zero = -n + side * mp.exp(mp.findroot(level, -mp.loggamma(n + 1)))
        zeros = (1, 2, mp.mpf("-2.45702473822080062304"), zero, zero)
        return self.rng.choice((self.near(self.rng.choice(zeros)), self.near(zero), self.power(0, 300), -self.power(1, 6)))

    def digamma_argument(self):
        if not self.hard or self.rng.random() < 0.3:
            x = self.gamma_argument()
            return x if self.hard or abs(mp.digamma(x)) > 0.05 else self.digamma_argument()
        n = round(self.power(0, 6))
        start = -n + mp.atan(mp.pi / mp.log(n + 0.5)) / mp.pi
        zero = mp.findroot(mp.digamma, (start, start + 0.001))
        return self.rng.choice((self.near(zero), self.near(zero), self.near(1.4616321449683622), self.power(0, 300)))

    def erf_argument(self):
        return self.rng.choice((self.between(-26, 26), self.sign() * self.power(-300, 1))) if self.hard else self.between(-4.5, 4.5)

    def choice_arguments(self):
        n = self.count()
        return [n, self.rng.randint(0, min(n, 60) if self.sign() > 0 else n)]


def erfcinv(q):
    if q > 1:
        return -erfcinv(2 - q)
    return mp.findroot(lambda x: mp.log(mp.erfc(x) / q), (x := special.erfcinv(float(q)), x + 1e-9))


def log1pmx(x):
    return mp.log1p(x) - x


def ln_abs_gamma(x):
    return mp.re(mp.loggamma(x))


# For each function, its arguments and its value. The incomplete ones and their inverses use the distributions' rows.
FUNCTIONS = {
    "gamma": (lambda d: [d.gamma_argument()], mp.gamma),
    "gammaln": (lambda d: [d.gammaln_argument()], ln_abs_gamma),
    "digamma": (lambda d: [d.digamma_argument()], mp.digamma),
    "factorial": (lambda d: [d.gamma_argument()], mp.factorial),
    "factorialln": (lambda d: [d.gammaln_argument() - 1 if d.sign() > 0 else d.size()], lambda x: ln_abs_gamma(x + 1)),
    "beta": (lambda d: [d.size(), d.size()], mp.beta),
    "betaln": (lambda d: [d.size(), d.size()], lambda a, b: mp.log(mp.beta(a, b))),
    "binomcoef": (Draws.choice_arguments, mp.binomial),
    "binomcoefln": (Draws.choice_arguments, lambda n, k: mp.log(mp.binomial(n, k))),
    "sinpi": (lambda d: [d.sign() * d.power(-3, 15, 17) if d.hard else d.gamma_argument()], mp.sinpi),
    "cospi": (lambda d: [d.sign() * d.power(-3, 15, 17) if d.hard else d.gamma_argument()], mp.cospi),
    "deg2rad": (lambda d: [d.sign() * d.power(-290, 300) if d.hard else d.between(-720, 720)], mp.radians),
    "log1pmx": (lambda d: [d.rng.choice((-d.power(-20, 0), d.power(-20, 20))) if d.hard else d.between(-1, 4)], log1pmx),
    "powm1": (lambda d: [d.near(1) if d.hard and d.sign() > 0 else d.size(), d.sign() * d.power(-20 if d.hard else -2, 1.5)], mp.powm1),
    "erf": (lambda d: [d.erf_argument()], mp.erf),
    "erfc": (lambda d: [d.erf_argument()], mp.erfc),
    "erfcx": (lambda d: [d.power(0, 12) if d.hard and d.sign() > 0 else d.erf_argument()], lambda x: mp.erfc(x) * mp.exp(x * x)),
    "erfinv": (lambda d: [d.sign() * d.rng.choice((d.tail(), 1 - d.tail()))], mp.erfinv),
    "erfcinv": (lambda d: [d.rng.choice((2 * d.tail(), 2 - 2 * max(d.tail(), 1e-15)))], erfcinv),
}


def function_row(draws, name):
    arguments, f = FUNCTIONS[name]
    while True:
        args = arguments(draws)
        try:
            value = f(*map(mp.mpf, args))
        except ValueError:
            continue
        if 1e-300 < abs(value) < 1e305:
            return [*args, float(value)]


def incomplete_row(draws, name):
    """x, the parameters, both tails, the smaller one's inverse, and both tails before they are regularised."""
    while True:
        if name == "gammainc":
            x, k, _, _, lower, upper, _, _, root = draws.distribution("chisquare")
            args, root, whole = [x / 2, k / 2], root / 2, mp.gamma(k / 2)
        else:
            *args, _, _, lower, upper, _, _, root = draws.distribution("beta")
            whole = mp.beta(*args[1:])
        if min(lower, upper) > 1e-300:
            return [*args, lower, upper, root, *(float(min(whole * tail, 1e308)) for tail in (lower, upper))]
