"""The draws of base/variates in Python's floats, for variates.py. The order of the operations fixes the bits."""

import functools
import math

import mpmath as mp

LN2 = 0.6931471805599453


def units(seed):
    """xoshiro128**, seeded by SplitMix64, as numbers in [0, 1)."""

    def mix(z):
        z %= 2**64
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        z = (z ^ z >> 27) * 0x94D049BB133111EB % 2**64
        return z ^ z >> 31

    def rotate(x, k):
        return (x << k | x >> 32 - k) % 2**32

    (b, a), (d, c) = (divmod(mix(seed + i * 0x9E3779B97F4A7C15), 2**32) for i in (1, 2))
    while True:
        words = []
        for _ in range(2):
            words.append(rotate(b * 5 % 2**32, 7) * 9 % 2**32)
            a, b, c, d = a ^ d ^ b, b ^ c ^ a, c ^ a ^ (b << 9) % 2**32, rotate(d ^ b, 11)
        yield ((words[0] >> 5) * 2**26 + (words[1] >> 6)) / 2**53


def horner(x, coefficients):
    total = coefficients[-1]
    for c in coefficients[-2::-1]:
        total = c + x * total
    return total


def ln(x):
    m, e = math.frexp(x)
    if m < float.fromhex("0x1.6a09ep-1"):
        m, e = 2 * m, e - 1
    s = (m - 1) / (m + 1)
    t = s * s
    w = t * t
    odd, even = (horner(w, [2 / k for k in range(first, 20, 4)]) for first in (3, 5))
    return e * LN2 + (2 * s + s * (t * odd + w * even))


def log1p(x):
    return x if 1 + x == 1 else ln(1 + x) * (x / (1 + x - 1))


def expm1_of_small(r):
    t = r * r
    even, odd = (horner(t, [1 / math.factorial(j) for j in range(first, 14, 2)]) for first in (2, 3))
    return r + t * (even + r * odd)


def exp(x):
    if abs(x) >= 750:
        return 0.0 if x < 0 else math.inf
    k = math.floor(x * 1.4426950408889634 + 0.5)
    r = x - k * 0.6931471803691238 - k * 1.9082149292705877e-10
    return (1 + expm1_of_small(r)) * 2.0 ** (k // 2) * 2.0 ** (k - k // 2)


def scaled_exp(factor, x):
    return factor * exp(x) if abs(x) < 700 else exp(x + ln(factor))


# Algorithm AS 241. No pinned draw reaches its third range.
CENTRE = (
    [3.3871328727963665, 133.14166789178438, 1971.5909503065513, 13731.69376550946, 45921.95393154987,
     67265.7709270087, 33430.57558358813, 2509.0809287301227],
    [1, 42.31333070160091, 687.1870074920579, 5394.196021424751, 21213.794301586597, 39307.89580009271,
     28729.085735721943, 5226.495278852854],
)
TAIL = (
    [1.4234371107496835, 4.630337846156546, 5.769497221460691, 3.6478483247632045, 1.2704582524523684,
     0.2417807251774506, 0.022723844989269184, 0.0007745450142783414],
    [1, 2.053191626637759, 1.6763848301838038, 0.6897673349851, 0.14810397642748008, 0.015198666563616457,
     0.0005475938084995345, 1.0507500716444169e-9],
)


def normal(source):
    q = next(source) - 0.5 + 2**-54
    if abs(q) <= 0.425:
        r = 0.180625 - q * q
        return q * (horner(r, CENTRE[0]) / horner(r, CENTRE[1]))
    m, doublings = 0.5 - abs(q), 0
    while m < math.sqrt(0.5):
        m, doublings = 2 * m, doublings + 1
    s = (m - 1) / (m + 1)
    r = math.sqrt(doublings * LN2 - 2 * s * horner(s * s, [1 / k for k in range(1, 20, 2)]))
    assert r <= 5
    return math.copysign(horner(r - 1.6, TAIL[0]) / horner(r - 1.6, TAIL[1]), q)


def exponential(source, rate=1):
    return -ln(1 - next(source)) / rate


def raised(source, shape):
    """With the paper's own test and no squeeze, so that the streams check both."""
    d = (shape + 1 if shape < 1 else shape) - 1 / 3
    while True:
        z, u = normal(source), next(source)
        root = 1 + 1 / (3 * math.sqrt(d)) * z
        v = root * root * root
        if v > 0 and math.log(u) < z * z / 2 + d * (1 - v + math.log(v)):
            return d * v


def gamma(source, shape, rate):
    x = raised(source, shape)
    power = -exponential(source) / shape if shape < 1 else 0
    return x * exp(power) / rate if power > -600 else exp(power + ln(x) - ln(rate))


def beta(source, a, b):
    def share(ratio, power=0):
        odds = scaled_exp(ratio, power)
        return scaled_exp(1 / ratio, -power) if odds == math.inf else 1 - odds * (1 - odds) if odds < 1e-8 else 1 / (1 + odds)

    while max(a, b) < 1:
        u, v = 1 - next(source), 1 - next(source)
        x, y = (w * w if shape == 0.5 else exp(ln(w) / shape) for w, shape in [(u, a), (v, b)])
        if x + y <= 1:
            least = min(a, b)
            return share(y / x) if min(x, y) > 1e-300 else share(1, (ln(v) * (least / b) - ln(u) * (least / a)) / least)
    x, y = raised(source, a), raised(source, b)
    return share(y / x, exponential(source) / a if a < 1 else -exponential(source) / b if b < 1 else 0)


def weibull(source, k, scale):
    x = exponential(source)
    return scale * x if k == 1 else scale * math.sqrt(x) if k == 2 else scaled_exp(scale, ln(x) / k)


def search(source, mass):
    u, k = next(source), 0
    while u >= mass(k):
        u, k = u - mass(k), k + 1
    return k


def rejection(source, mean, shift, a, b, squeeze, height, log_mass):
    """Transformed rejection. The masses are mpmath's, so that the streams check the saddle-point ones."""
    while True:
        u, v = next(source) - 0.5, next(source)
        edge = 0.5 - abs(u)
        k = math.floor(mean) + math.floor((2 * a / edge + b) * u + (mean % 1 + shift))
        if (edge >= 0.07 and v < squeeze) or (k >= 0 and math.log(v * height / (a / edge**2 + b)) < log_mass(k)):
            return k


def poisson(source, mean):
    if mean < 10:
        return search(source, lambda k: math.exp(-mean) * mean**k / math.factorial(k))
    b = 0.931 + 2.53 * math.sqrt(mean)
    squeeze, height = 0.98 * (0.9277 - 3.6224 / (b - 2)), 1.01 * (1.1239 + 1.1328 / (b - 3.4))
    log_mass = lambda k: k * mp.log(mean) - mean - mp.loggamma(k + 1)
    return rejection(source, mean, 0.43, 0.02483 * b - 0.059, b, squeeze, height, log_mass)


def binomial(source, n, p):
    n = int(n)
    if p > 0.5:
        return n - binomial(source, n, 1 - p)
    if n * p < 10:
        return search(source, lambda k: math.comb(n, k) * p**k * (1 - p) ** (n - k))
    spread = math.sqrt(n * p * (1 - p))
    b = 1.15 + 2.53 * spread
    log_odds = mp.log(p / (1 - mp.mpf(p)))
    log_mass = lambda k: k * log_odds - mp.loggamma(k + 1) - mp.loggamma(n - k + 1) if k <= n else -mp.inf
    peak = log_mass(math.floor((n + 1) * p))
    a, height = 0.0248 * b + 0.01 * p - 0.0873, (2.83 + 5.1 / b) * spread
    return rejection(source, n * p, 0.5, a, b, 0.92 - 4.2 / b, height, lambda k: log_mass(k) - peak)


def sin_pi(x):
    r = math.pi * x
    t = r * r
    w = t * t
    minus, plus = (horner(w, [1 / float(math.factorial(j)) for j in range(first, 22, 4)]) for first in (3, 5))
    return r - r * (t * minus - w * plus)


def centred(source):
    return next(source) - 0.5 + 2**-54


def wait(source):
    return -ln(max(next(source), 2**-54))


def between(start, end, share):
    return start + (end - start) * share if math.isfinite(end - start) else start * (1 - share) + end * share


def arcsine(source, a, b):
    u = next(source)
    sine = sin_pi(min(u, 1 - u) / 2)
    return between(a, b, sine * sine) if u < 0.5 else between(b, a, sine * sine)


def triangular(source, a, b, c):
    u, rising = next(source), (c / 2 - a / 2) / (b / 2 - a / 2)
    return between(a, b, math.sqrt(u * rising)) if u < rising else between(b, a, math.sqrt((1 - u) * (1 - rising)))


ROOTS = {1: lambda x: x, 2: math.sqrt, 0.5: lambda x: x * x, 1 / 3: lambda x: x * x * x, 0.25: lambda x: x * x * (x * x)}


def pareto1(source, shape, scale):
    return scale / ROOTS[shape](max(next(source), 2**-54)) if shape in ROOTS else scaled_exp(scale, wait(source) / shape)


def kumaraswamy(source, a, b):
    if a in ROOTS and b in ROOTS:
        u = next(source)
        y = 1 - u
        rests = {1: u, 2: u / (1 + math.sqrt(y)), 0.5: u * (1 + y), 1 / 3: u * (1 + y + y * y), 0.25: u * (1 + y) * (1 + y * y)}
        return min(ROOTS[a](rests[b]), 1)
    x = exponential(source)
    power = x / b
    if power > 0.34:
        return exp(log1p(-exp(-power)) / a)
    return exp((ln(-expm1_of_small(-power)) if power > 1e-300 else ln(x) - ln(b)) / a)


def cauchy(source, x0, scale):
    q = centred(source)
    return x0 + scale * (sin_pi(q) / sin_pi(0.5 - abs(q)))


def cosine(source, mu, s):
    q = centred(source)
    return mu + s * (math.copysign(1, q) - q if next(source) < math.sin(math.pi * q / 2) ** 2 else q)


def laplace(source, mu, b):
    q = centred(source)
    return mu + b * math.copysign(ln(1 - 2 * abs(q)), q)


def logistic(source, mu, s):
    q = centred(source)
    return mu + s * ln((0.5 + q) / (0.5 - q))


def frechet(source, alpha, s, m):
    x = wait(source)
    return m + (s / x if alpha == 1 else s / math.sqrt(x) if alpha == 2 else scaled_exp(s, -ln(x) / alpha))


def levy(source, mu, c):
    z = normal(source)
    return mu + c / (z * z)


def chi(source, k):
    x = math.sqrt(2) * math.sqrt(raised(source, k / 2))
    return x if k >= 2 else scaled_exp(x, -exponential(source) / k)


def invgamma(source, shape, scale):
    x = raised(source, shape)
    if shape >= 1:
        return scale / x
    power = exponential(source) / shape
    return scale * (exp(power) / x) if power < 600 else exp(power + ln(scale) - ln(x))


def power_of_ratio(source, a, b):
    down, up = (exponential(source) * (min(a, b) / shape) if shape < 1 else 0 for shape in (a, b))
    return (up - down) / min(a, b)


def betaprime(source, a, b):
    return scaled_exp(raised(source, a) / raised(source, b), power_of_ratio(source, a, b))


def f(source, d1, d2):
    a, b = d1 / 2, d2 / 2
    x, y = (raised(source, shape) / max(shape, 1) for shape in (a, b))
    return scaled_exp(x / y, power_of_ratio(source, a, b) + (ln(min(b, 1)) - ln(min(a, 1))))


def t(source, v):
    x = normal(source) / math.sqrt(raised(source, v / 2) / max(v / 2, 1))
    return x if v >= 2 else math.copysign(scaled_exp(abs(x) * math.sqrt(0.5) * math.sqrt(v), exponential(source) / v), x)


def hypergeometric(source, N, K, n):
    """The masses are mpmath's, so that the streams check the products and the saddle-point ones."""
    N, K, n = int(N), int(K), int(n)
    if 2 * n > N:
        return K - hypergeometric(source, N, K, N - n)
    if 2 * K > N:
        return n - hypergeometric(source, N, N - K, n)
    mean = n * (K / N)
    if n * K < 128 * N:
        return search(source, lambda x: hypergeometric_mass(N, K, n, x))
    width = 1.7155277699214135 * math.sqrt(mean * (1 - K / N) * ((N - n) / (N - 1)) + 0.5) + 0.8989161620588988
    peak = hypergeometric_mass(N, K, n, (n + 1) * (K + 1) // (N + 2))
    while True:
        u = 1 - next(source)
        x = math.floor(mean) + math.floor(width * (next(source) - 0.5) / u + (mean % 1 + 0.5))
        if 0 <= x <= min(K, n) and u * u < hypergeometric_mass(N, K, n, x) / peak:
            return x


@functools.cache
def hypergeometric_mass(N, K, n, x):
    return float(mp.binomial(K, x) * mp.binomial(N - K, n - x) / mp.binomial(N, n))


TAIL_START, AREA = 3.4426198558966523, 0.00991256303533646


def bell(x):
    return exp(-0.5 * x * x)


WIDTHS = [AREA / bell(TAIL_START), TAIL_START]
while len(WIDTHS) < 128:
    WIDTHS.append(math.sqrt(-2 * ln(AREA / WIDTHS[-1] + bell(WIDTHS[-1]))))
WIDTHS.append(0)


def ziggurat(source):
    while True:
        q, layer = centred(source), int(next(source) * 128)
        outer, inner = WIDTHS[layer : layer + 2]
        x = 2 * q * outer
        if abs(x) < inner:
            return x
        while layer == 0:
            beyond = wait(source) / TAIL_START
            if beyond * beyond < 2 * wait(source):
                return math.copysign(TAIL_START + beyond, x)
        if bell(outer) + next(source) * (bell(inner) - bell(outer)) < bell(x):
            return x


DRAWS = {
    "exponential": exponential,
    "lognormal": lambda source, mu, sigma: exp(mu + sigma * normal(source)),
    "weibull": weibull,
    "gamma": gamma,
    "chisquare": lambda source, k: gamma(source, k / 2, 0.5),
    "beta": beta,
    "poisson": poisson,
    "binomial": binomial,
    "arcsine": arcsine,
    "betaprime": betaprime,
    "cauchy": cauchy,
    "chi": chi,
    "cosine": cosine,
    "erlang": lambda source, k, rate: exponential(source, rate) if k == 1 else gamma(source, k, rate),
    "f": f,
    "frechet": frechet,
    "geometric": lambda source, p: math.floor(wait(source) / -log1p(-p)),
    "gumbel": lambda source, mu, scale: mu - scale * ln(wait(source)),
    "hypergeometric": hypergeometric,
    "invgamma": invgamma,
    "kumaraswamy": kumaraswamy,
    "laplace": laplace,
    "levy": levy,
    "logistic": logistic,
    "negativeBinomial": lambda source, r, p: poisson(source, gamma(source, r, p / (1 - p))),
    "pareto1": pareto1,
    "rayleigh": lambda source, sigma: sigma * math.sqrt(2 * wait(source)),
    "t": t,
    "triangular": triangular,
    "boxMuller": lambda source: math.sqrt(2 * wait(source)) * sin_pi(centred(source)),
    "improvedZiggurat": ziggurat,
}
