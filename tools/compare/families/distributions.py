from scipy import stats

FAMILIES = {
    "beta": lambda a, b: stats.beta(a, b),
    "binomial": lambda n, p: stats.binom(n, p),
    "cauchy": lambda x0, scale: stats.cauchy(x0, scale),
    "chisquare": lambda k: stats.chi2(k),
    "exponential": lambda rate: stats.expon(0, 1 / rate),
    "gamma": lambda shape, rate: stats.gamma(shape, 0, 1 / rate),
    "logistic": lambda mu, s: stats.logistic(mu, s),
    "lognormal": lambda mu, sigma: stats.lognorm(sigma, 0, math.exp(mu)),
    "poisson": lambda mean: stats.poisson(mean),
    "t": lambda v: stats.t(v),
    "weibull": lambda k, scale: stats.weibull_min(k, 0, scale),
}
