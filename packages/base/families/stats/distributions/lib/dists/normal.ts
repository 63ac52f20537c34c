import { certain, deviate, erf, erfcxPositive, LN_SQRT_2PI, SQRT_2PI, TINY, timesGaussian } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { isProbability, plain } from '../shared.js';

/** A tail of the standard normal distribution. It takes z itself, as z / sqrt 2 would be rounded before it is squared. */
export function standardTail(z: number, upper: boolean, log: boolean): number {
  const within = upper ? -z : z;
  const size = Math.abs(z);
  if (size < 1.25) return plain(0.5 + 0.5 * erf(within * Math.SQRT1_2), log);
  const factor = 0.5 * erfcxPositive(size * Math.SQRT1_2);
  if (log && within < 0) return Math.log(factor) - 0.5 * z * z;
  const small = timesGaussian(factor, 0.5, z);
  if (within < 0) return small;
  return log ? Math.log1p(0 - small) : 1 - small;
}

/** (x - mu) / sigma, even where the difference overflows. */
function standardize(x: number, mu: number, sigma: number): number {
  const difference = x - mu;
  return Math.abs(difference) < Infinity ? difference / sigma : (x / 2 - mu / 2) / (sigma / 2);
}

export function normalDensity(x: number, mu: number, sigma: number, log: boolean): number {
  if (!(sigma > 0)) return sigma === 0 && x === x && mu === mu ? plain(x === mu ? Infinity : 0, log) : NaN;
  const z = standardize(x, mu, sigma);
  if (!log && Math.abs(z) < 4 && sigma > TINY) return (Math.exp(-0.5 * z * z) * (1 / SQRT_2PI)) / sigma;
  if (!log && sigma > TINY) return timesGaussian(1 / SQRT_2PI / sigma, 0.5, z);
  const lnValue = -0.5 * z * z - LN_SQRT_2PI - Math.log(sigma);
  return log ? lnValue : Math.exp(lnValue);
}

export function normalTail(x: number, mu: number, sigma: number, upper: boolean, log: boolean): number {
  if (!(sigma > 0)) return sigma === 0 && x === x && mu === mu ? certain(x >= mu, upper, log) : NaN;
  return standardTail(standardize(x, mu, sigma), upper, log);
}

export function normalQuantile(p: number, mu: number, sigma: number, upper: boolean): number {
  if (!(sigma > 0)) return sigma === 0 && isProbability(p) ? mu : NaN;
  const z = upper ? -deviate(p) : deviate(p);
  const x = mu + sigma * z;
  // The product may overflow where the sum does not.
  return Math.abs(x) < Infinity ? x : 2 * (mu / 2 + (sigma / 2 || sigma) * z);
}

export default {
  title: 'the normal distribution',
  parameters: ['mu', 'sigma'],
  domain: ['`mu` is the mean, and `sigma` the standard deviation, at least 0. At 0 all the probability is at `mu`.'],
  members: { pdf: normalDensity, cdf: normalTail, quantile: normalQuantile },
  examples: [
    'pdf(1.5, 0, 1); // => ~0.129518',
    'pdf.log(30, 0, 1); // => ~-450.919',
    'pdf.factory(0, 1)(1.5); // => ~0.129518',
    'cdf(1.5, 0, 1); // => ~0.933193',
    'cdf.upper(30, 0, 1); // => ~4.90671e-198',
    'cdf.log(30, 0, 1); // => ~-4.90671e-198',
    'cdf.factory(0, 1).upper(1.5); // => ~0.0668072',
    'quantile(0.975, 0, 1); // => ~1.95996',
    'quantile.upper(1e-9, 0, 1); // => ~5.99781',
    'quantile.factory(0, 1)(0.1); // => ~-1.28155',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 2],
    support: [-Infinity, Infinity],
    invalid: [[0, -1]],
    degenerate: [[[3, 0], 3]],
  },
} satisfies Definition;
