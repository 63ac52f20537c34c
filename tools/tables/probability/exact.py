"""The distributions in mpmath, from their textbook formulas. Each gives the density, the lower tail and the upper."""

import functools

import mpmath as mp
import numpy as np

mp.mp.dps = 60
EPSILON = mp.mpf(10) ** -45
HALF = mp.mpf(1) / 2


def fraction(terms):
    """1 / (b1 + a2 / (b2 + ...)) for pairs (a, b), by Lentz's method."""
    value = c = next(terms)[1]
    d = 0
    for a, b in terms:
        d = 1 / (b + a * d)
        c = b + a / c
        value *= c * d
        if abs(c * d - 1) < EPSILON:
            return 1 / value
    raise ArithmeticError("the fraction did not converge")


def incomplete_gamma(x, a):
    """x^a e^-x / Gamma(a), and the two tails. mpmath's own function takes seconds at a large parameter."""
    kernel = mp.exp(a * mp.log(x) - x - mp.loggamma(a))
    if a < 100:
        return kernel, mp.gammainc(a, 0, x, regularized=True), mp.gammainc(a, x, mp.inf, regularized=True)
    if x > a + 1:
        upper = kernel * fraction((n * (a - n), x - a + 2 * n + 1) for n in range(10**5))
        return kernel, 1 - upper, upper
    lower = kernel / a * mp.hyp1f1(1, a + 1, x, maxterms=10**6)
    return kernel, lower, 1 - lower


def incomplete_beta(x, y, a, b):
    """x^a y^b / B(a, b), and the two tails, by DLMF 8.17.22."""
    if x * (b + 1) > y * (a + 1):
        kernel, upper, lower = incomplete_beta(y, x, b, a)
        return kernel, lower, upper

    def term(n):
        m = n // 2
        return x * (-(a + m) * (a + b + m) if n % 2 else m * (b - m)) / ((a + (n - 1)) * (a + n))

    kernel = mp.exp(a * mp.log(x) + b * mp.log(y) - mp.loggamma(a) - mp.loggamma(b) + mp.loggamma(a + b))
    if max(a, b) < 20:
        lower = mp.betainc(a, b, 0, x, regularized=True)
    else:
        lower = kernel / a * fraction((n and term(n), mp.mpf(1)) for n in range(10**5))
    return kernel, lower, 1 - lower


def normal(x, mu, sigma):
    return mp.npdf(x, mu, sigma), mp.ncdf((x - mu) / sigma), mp.ncdf((mu - x) / sigma)


def lognormal(x, mu, sigma):
    density, *tails = normal(mp.log(x), mu, sigma)
    return density / x, *tails


def gamma(x, shape, rate):
    kernel, *tails = incomplete_gamma(x * rate, shape)
    return kernel / x, *tails


def chisquare(x, k):
    return gamma(x, k / 2, HALF)


def exponential(x, rate):
    return weibull(x, 1, 1 / rate)


def weibull(x, k, scale):
    hazard = (x / scale) ** k
    if hazard > 1e20:
        raise ValueError("too far out")
    return k * hazard / x * mp.exp(-hazard), -mp.expm1(-hazard), mp.exp(-hazard)


def beta(x, a, b):
    kernel, *tails = incomplete_beta(x, 1 - x, a, b)
    return kernel / (x * (1 - x)), *tails


def f(x, d1, d2):
    kernel, *tails = incomplete_beta(d1 * x / (d1 * x + d2), d2 / (d1 * x + d2), d1 / 2, d2 / 2)
    return kernel / x, *tails


def t(x, v):
    density, _, both = f(x * x, mp.mpf(1), v)
    return density * abs(x), *((both / 2, 1 - both / 2) if x < 0 else (1 - both / 2, both / 2))


def binomial(k, n, p):
    _, upper, lower = incomplete_beta(p, 1 - p, k + 1, n - k)
    return mp.binomial(n, k) * p**k * (1 - p) ** (n - k), lower, upper


def poisson(k, mean):
    kernel, upper, lower = incomplete_gamma(mean, k + 1)
    return kernel / mean, lower, upper


def hypergeometric(k, N, K, n):
    mass = mp.binomial(K, k) * mp.binomial(N - K, n - k) / mp.binomial(N, n)
    k, N, K, n = map(int, (k, N, K, n))
    # The terms fall from k outward, in fixed point.
    term = one = 1 << 200
    total = 0
    is_below = k * N < n * K
    while term:
        if is_below:
            term, k = term * k * (N - K - n + k) // ((K - k + 1) * (n - k + 1)), k - 1
        else:
            term, k = term * (K - k) * (n - k) // ((k + 1) * (N - K - n + k + 1)), k + 1
        total += term
    beyond = mass * total / one
    return (mass, beyond + mass, 1 - beyond - mass) if is_below else (mass, 1 - beyond, beyond)


def within(x, low, high):
    if not low < x < high:
        raise ValueError("outside the support")


def arcsine(x, a, b):
    within(x, a, b)
    return 1 / (mp.pi * mp.sqrt((x - a) * (b - x))), *(2 / mp.pi * mp.asin(mp.sqrt(d / (b - a))) for d in (x - a, b - x))


def bernoulli(k, p):
    return (1 - p, 1 - p, p) if k == 0 else (p, 1, 0)


def betaprime(x, a, b):
    kernel, *tails = incomplete_beta(x / (1 + x), 1 / (1 + x), a, b)
    return kernel / x, *tails


def bradford(x, c):
    within(x, 0, 1)
    lower = mp.log1p(c * x) / mp.log1p(c)
    return c / ((1 + c * x) * mp.log1p(c)), lower, 1 - lower


def cauchy(x, x0, scale):
    z = (x - x0) / scale
    return 1 / (mp.pi * scale * (1 + z * z)), mp.atan2(1, -z) / mp.pi, mp.atan2(1, z) / mp.pi


def chi(x, k):
    density, *tails = chisquare(x * x, k)
    return 2 * x * density, *tails


@mp.workdps(1000)
def cosine(x, mu, s):
    z = (x - mu) / s
    within(z, -1, 1)
    lower = (1 + z + mp.sinpi(z) / mp.pi) / 2
    return (1 + mp.cospi(z)) / (2 * s), lower, 1 - lower


def discrete_uniform(k, a, b):
    return 1 / (b - a + 1), (k - a + 1) / (b - a + 1), (b - k) / (b - a + 1)


erlang = gamma


def frechet(x, alpha, s, m):
    within(x, m, mp.inf)
    density, upper, lower = weibull(s / (x - m), alpha, 1)
    return density * s / (x - m) ** 2, lower, upper


def geometric(k, p):
    return planck(k, -mp.log1p(-p))


def gumbel(x, mu, scale):
    within((x - mu) / scale, -40, 1e20)
    hazard = mp.exp((mu - x) / scale)
    return hazard * mp.exp(-hazard) / scale, mp.exp(-hazard), -mp.expm1(-hazard)


def halfnormal(x, sigma):
    within(x / sigma, 0, 1e20)
    return 2 * mp.npdf(x, 0, sigma), mp.erf(x / sigma / mp.sqrt(2)), mp.erfc(x / sigma / mp.sqrt(2))


def invgamma(x, shape, scale):
    kernel, upper, lower = incomplete_gamma(scale / x, shape)
    return kernel / x, lower, upper


def kumaraswamy(x, a, b):
    within(x, 0, 1)
    ln_rest = mp.log1p(-(x**a))
    return a * b * x ** (a - 1) * mp.exp((b - 1) * ln_rest), -mp.expm1(b * ln_rest), mp.exp(b * ln_rest)


def laplace(x, mu, b):
    small = mp.exp(-abs(x - mu) / b) / 2
    return small / b, *((small, 1 - small) if x < mu else (1 - small, small))


def levy(x, mu, c):
    within(x, mu, mp.inf)
    z = mp.sqrt(c / (x - mu))
    density, upper, lower = halfnormal(z, 1)
    return density * z / (2 * (x - mu)), lower, upper


def logistic(x, mu, s):
    lower, upper = 1 / (1 + mp.exp((mu - x) / s)), 1 / (1 + mp.exp((x - mu) / s))
    return lower * upper / s, lower, upper


def negative_binomial(k, r, p):
    _, lower, upper = incomplete_beta(p, 1 - p, r, k + 1)
    return mp.binomial(k + r - 1, k) * p**r * (1 - p) ** k, lower, upper


def pareto_type1(x, alpha, least):
    within(x, least, mp.inf)
    upper = (least / x) ** alpha
    return alpha * upper / x, 1 - upper, upper


def planck(k, rate):
    return -mp.expm1(-rate) * mp.exp(-rate * k), -mp.expm1(-rate * (k + 1)), mp.exp(-rate * (k + 1))


def rayleigh(x, sigma):
    return weibull(x, 2, sigma * mp.sqrt(2))


@functools.cache
def rank_sums(n):
    """How many subsets of 1..n have each sum up to the mean. Every term is positive, so a long double has digits to spare."""
    counts = np.zeros(n * (n + 1) // 4 + 1, np.longdouble)
    counts[0] = 1
    for rank in range(1, min(n, len(counts) - 1) + 1):
        counts[rank:] += counts[:-rank].copy()
    return counts


def signrank(k, n):
    k, n = int(k), int(n)
    high = n * (n + 1) // 2
    share = lambda count: mp.mpf(int(count)) / 2**n
    mass = share(rank_sums(n)[min(k, high - k)])
    small = share(rank_sums(n)[: min(k + 1, high - k)].sum())
    return (mass, small, 1 - small) if 2 * k < high else (mass, 1 - small, small)


@mp.workdps(700)
def triangular(x, a, b, c):
    within(x, a, b)
    if x <= c:
        lower = (x - a) ** 2 / ((b - a) * (c - a))
        return 2 * lower / (x - a), lower, 1 - lower
    upper = (b - x) ** 2 / ((b - a) * (b - c))
    return 2 * upper / (b - x), 1 - upper, upper


def normal_between(low, high):
    return mp.ncdf(-low) - mp.ncdf(-high) if low > 0 else mp.ncdf(high) - mp.ncdf(low)


def truncated_normal(x, a, b, mu, sigma):
    within(x, a, b)
    within(abs(x - mu) / sigma, -1, 1e9)
    with mp.workdps(360 if abs(x) < 1e-20 else 80):
        low, z, high = ((value - mu) / sigma for value in (a, x, b))
        whole = normal_between(low, high)
        return mp.npdf(z) / sigma / whole, normal_between(low, z) / whole, normal_between(z, high) / whole


def uniform(x, a, b):
    within(x, a, b)
    return 1 / (b - a), (x - a) / (b - a), (b - x) / (b - a)


@mp.workdps(120)
def wald(x, mu, shape):
    within(x, 1e-20, 1e30)
    root = mp.sqrt(shape / x)
    z = root * (x / mu - 1)
    mirrored = mp.exp(2 * shape / mu) * mp.ncdf(-root * (x / mu + 1))
    return root / x * mp.npdf(z), mp.ncdf(z) + mirrored, mp.ncdf(-z) - mirrored
