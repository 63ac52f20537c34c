// Distributions with a location and a scale, and those whose logarithm has them.
import { centre, rescale } from '@numlet/base-inference';
import { LN_SQRT_2PI, timesExp } from '@numlet/base-special';
import { type Estimate, type Estimator, POSITIVE } from './routine.js';
import { meanBy, meanOf, positiveRoot, toLogRatios } from './sums.js';

function estimateNormal(x: Float64Array): Estimate {
  const { n, mean, spread } = centre(x);
  return {
    params: [mean, spread],
    stderr: [spread / Math.sqrt(n), spread / Math.sqrt(2 * n)],
    logLikelihood: -n * (Math.log(spread) + LN_SQRT_2PI + 0.5),
  };
}

export const normal: Estimator = { names: ['mu', 'sigma'], estimate: estimateNormal };

export const lognormal: Estimator = {
  names: ['mu', 'sigma'],
  support: POSITIVE,
  estimate(x) {
    const origin = Math.log(toLogRatios(x));
    const { params, stderr, logLikelihood } = estimateNormal(x);
    const mu = origin + params[0];
    return { params: [mu, params[1]], stderr, logLikelihood: logLikelihood - x.length * mu };
  },
};

export const exponential: Estimator<[number]> = {
  names: ['lambda'],
  support: ['at least 0', (value) => value >= 0],
  estimate(x, refuse) {
    const [n, mean] = [x.length, meanOf(x)];
    if (mean === 0) throw refuse('x is all 0, so the likelihood has no maximum');
    return { params: [1 / mean], stderr: [1 / mean / Math.sqrt(n)], logLikelihood: -n * (Math.log(mean) + 1) };
  },
};

function estimateGumbel(x: Float64Array): Estimate {
  const n = x.length;
  const scale = rescale(x);
  // Measured from the least value, so that no power overflows.
  const least = x.reduce((a, b) => Math.min(a, b));
  for (let i = 0; i < n; i++) x[i] -= least;
  const mean = meanOf(x);
  const beta = positiveRoot((trial) => {
    let total = 0;
    let moment = 0;
    for (let i = 0; i < n; i++) {
      const weight = Math.exp(-x[i] / trial);
      total += weight;
      moment += weight * x[i];
    }
    return trial - mean + moment / total;
  }, mean / 2);
  const mu = -beta * Math.log(meanBy(x, (value) => Math.exp(-value / beta)));
  for (let i = 0; i < n; i++) x[i] = (x[i] - mu) / beta;
  // The information is n / beta^2 times [[1, cross], [cross, own]].
  const cross = meanBy(x, (z) => z * Math.exp(-z));
  const own = 1 + meanBy(x, (z) => z * z * Math.exp(-z));
  const error = beta / scale / Math.sqrt(n * (own - cross * cross));
  return {
    params: [(least + mu) / scale, beta / scale],
    stderr: [error * Math.sqrt(own), error],
    logLikelihood: -n * (Math.log(beta / scale) + (mean - mu) / beta + 1),
  };
}

export const gumbel: Estimator = { names: ['mu', 'beta'], estimate: estimateGumbel };

export const weibull: Estimator = {
  names: ['k', 'lambda'],
  support: POSITIVE,
  estimate(x) {
    // -ln x has Gumbel's distribution, with the location -ln lambda and the scale 1 / k.
    const origin = toLogRatios(x);
    const sumOfLogs = x.length * (Math.log(origin) + meanOf(x));
    const {
      params: [mu, beta],
      stderr,
      logLikelihood,
    } = estimateGumbel(x.map((value) => -value));
    const lambda = timesExp(origin, -mu);
    return {
      params: [1 / beta, lambda],
      stderr: [stderr[1] / beta / beta, lambda * stderr[0]],
      logLikelihood: logLikelihood - sumOfLogs,
    };
  },
};
