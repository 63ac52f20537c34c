// One definition for each sampler, from which tools/derive/samplers writes its packages in random/base and random/array.
import type { Sampler } from '../random/samplers.ts';

const BY_INVERSION = 'Each value is the quantile of one uniform draw.';
const OVERFLOWS = 'A value too large for float64 is infinite, and none is NaN.';

export default {
  arcsine: {
    parameters: ['a', 'b'],
    title: 'the arcsine distribution from a to b',
    domain: 'a < b',
    notes: [BY_INVERSION],
  },
  bernoulli: {
    parameters: ['p'],
    title: 'the Bernoulli distribution, which gives 1 with probability p, and otherwise 0',
    domain: '0 <= p <= 1',
    support: '() => [0, 1]',
  },
  beta: {
    parameters: ['alpha', 'beta'],
    title: 'the beta distribution of shapes alpha and beta',
    domain: 'alpha > 0 and beta > 0',
    notes: ['At shapes such as 0.001 many values round to 0 or 1, and none is NaN.'],
  },
  betaprime: {
    parameters: ['alpha', 'beta'],
    title: 'the beta prime distribution of shapes alpha and beta',
    domain: 'alpha > 0 and beta > 0',
    notes: [OVERFLOWS],
  },
  binomial: {
    parameters: ['n', 'p'],
    title: 'the binomial distribution of n trials, each of which succeeds with probability p',
    domain: 'n is a non-negative integer and 0 <= p <= 1',
    notes: [
      'The time for a draw does not grow with n.',
      'An integer or float32 array must hold every count up to n, or for p <= 1/2 np + 10 sqrt(np) + 34 if that is less.',
    ],
    support: 'binomialSupport',
  },
  cauchy: {
    parameters: ['x0', 'gamma'],
    title: 'the Cauchy distribution of location x0 and scale gamma',
    domain: 'gamma > 0 and x0 is not NaN',
    notes: [BY_INVERSION],
  },
  chi: {
    parameters: ['k'],
    title: 'the chi distribution with k degrees of freedom',
    domain: 'k > 0',
    notes: ['k need not be an integer.'],
  },
  chisquare: {
    parameters: ['k'],
    title: 'the chi-square distribution with k degrees of freedom',
    domain: 'k > 0',
    notes: ['k need not be an integer.'],
  },
  cosine: {
    parameters: ['mu', 's'],
    title: 'the raised cosine distribution from mu - s to mu + s',
    domain: 's > 0 and mu is not NaN',
  },
  erlang: {
    parameters: ['k', 'lambda'],
    title: 'the Erlang distribution, the sum of k exponential waits of rate lambda',
    domain: 'k is a positive integer and lambda > 0',
    notes: ['The time for a draw does not grow with k.'],
  },
  exponential: {
    parameters: ['lambda'],
    title: 'the exponential distribution of rate lambda',
    domain: 'lambda > 0',
    notes: ['The mean is 1 / lambda. Each value is the quantile of one uniform draw, so it is below 37 / lambda.'],
    kernel: true,
  },
  f: {
    parameters: ['d1', 'd2'],
    title: 'the F distribution with d1 and d2 degrees of freedom',
    domain: 'd1 > 0 and d2 > 0',
    notes: ['Infinite degrees of freedom give the limit.', OVERFLOWS],
  },
  frechet: {
    parameters: ['alpha', 's', 'm'],
    title: 'the Fréchet distribution of shape alpha, scale s and location m',
    domain: 'alpha > 0, s > 0 and m is not NaN',
    notes: [BY_INVERSION],
  },
  gamma: {
    parameters: ['alpha', 'beta'],
    title: 'the gamma distribution of shape alpha and rate beta',
    domain: 'alpha > 0 and beta > 0',
    notes: [
      'The mean is alpha / beta: NumPy takes the scale, 1 / beta.',
      'At a shape such as 0.001 many values are too small for float64, and are 0.',
    ],
    kernel: true,
  },
  geometric: {
    parameters: ['p'],
    title: 'the geometric distribution, the failures before the first success of probability p',
    domain: '0 <= p <= 1',
    notes: [
      "The least value is 0: NumPy's counts the success too. A p of 0 gives Infinity.",
      'An integer or float32 array must hold every count up to -38 / ln(1 - p).',
    ],
    support: 'geometricSupport',
  },
  gumbel: {
    parameters: ['mu', 'beta'],
    title: 'the Gumbel distribution of maxima, of location mu and scale beta',
    domain: 'beta > 0 and mu is not NaN',
    notes: [BY_INVERSION],
  },
  hypergeometric: {
    parameters: ['N', 'K', 'n'],
    title:
      'the hypergeometric distribution, the successes in n draws without replacement from N items of which K are successes',
    domain: 'all are integers, N is below 2^53, and K and n are from 0 to N',
    notes: [
      'The time for a draw is bounded, however large the counts.',
      'An integer or float32 array must hold every count up to the lesser of K and n.',
    ],
    support: 'hypergeometricSupport',
  },
  invgamma: {
    parameters: ['alpha', 'beta'],
    title: 'the inverse gamma distribution of shape alpha and scale beta',
    domain: 'alpha > 0 and beta > 0',
    notes: [OVERFLOWS],
  },
  kumaraswamy: {
    parameters: ['a', 'b'],
    title: "Kumaraswamy's distribution of shapes a and b",
    domain: 'a > 0 and b > 0',
    notes: [BY_INVERSION],
  },
  laplace: {
    parameters: ['mu', 'b'],
    title: 'the Laplace distribution of location mu and scale b',
    domain: 'b > 0 and mu is not NaN',
    notes: [BY_INVERSION],
  },
  levy: {
    parameters: ['mu', 'c'],
    title: 'the Lévy distribution of location mu and scale c',
    domain: 'c > 0 and mu is not NaN',
  },
  logistic: {
    parameters: ['mu', 's'],
    title: 'the logistic distribution of location mu and scale s',
    domain: 's > 0 and mu is not NaN',
    notes: [BY_INVERSION],
  },
  lognormal: {
    parameters: ['mu', 'sigma'],
    title: 'the lognormal distribution, whose logarithm has mean mu and standard deviation sigma',
    domain: 'sigma > 0 and mu is not NaN',
    notes: ['Each value is the exponential of what `normal` draws from the same seed.'],
  },
  'negative-binomial': {
    parameters: ['r', 'p'],
    title: 'the negative binomial distribution, the failures before r successes of probability p',
    domain: 'r > 0 and 0 < p < 1',
    notes: [
      'r need not be an integer.',
      'An integer or float32 array must hold every count up to m + 10 sqrt(m) + 34, where m is (r + 10 sqrt(r) + 60) (1 - p) / p.',
    ],
    support: 'negativeBinomialSupport',
  },
  'pareto-type1': {
    name: 'pareto1',
    parameters: ['alpha', 'beta'],
    title: 'the Pareto distribution of shape alpha, whose least value is beta',
    domain: 'alpha > 0 and beta > 0',
    notes: ["NumPy's `pareto` is this at a beta of 1, less 1.", OVERFLOWS],
  },
  poisson: {
    parameters: ['lambda'],
    title: 'the Poisson distribution of mean lambda',
    domain: 'lambda >= 0',
    notes: [
      'The time for a draw does not grow with lambda.',
      'An integer or float32 array must hold every count up to lambda + 10 sqrt(lambda) + 34.',
    ],
    support: 'poissonSupport',
  },
  rayleigh: { parameters: ['sigma'], title: 'the Rayleigh distribution of scale sigma', domain: 'sigma > 0' },
  t: {
    parameters: ['v'],
    title: "Student's t distribution with v degrees of freedom",
    domain: 'v > 0',
    notes: ['An infinite v gives the standard normal distribution.', OVERFLOWS],
  },
  triangular: {
    parameters: ['a', 'b', 'c'],
    title: 'the triangular distribution from a to b, whose mode is c',
    domain: 'a <= c <= b',
    notes: ['The mode comes last: NumPy takes it second.', BY_INVERSION],
  },
  weibull: {
    parameters: ['k', 'lambda'],
    title: 'the Weibull distribution of shape k and scale lambda',
    domain: 'k > 0 and lambda > 0',
    notes: [BY_INVERSION],
  },
} satisfies Record<string, Sampler>;
