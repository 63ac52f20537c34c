"""The distributions in mpmath, from their textbook formulas. Each gives the density, the lower tail and the upper."""

import mpmath as mp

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
