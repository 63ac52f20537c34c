import { deviate, erf, erfcxPositive, LN_SQRT_2PI, SQRT_2PI, TINY, timesGaussian } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { NORMAL_ENTROPY } from '../entropy.js';
import { isProbability, plain, pointDensity, pointTail, standardize } from '../shared.js';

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

export function normalDensity(x: number, mu: number, sigma: number, log: boolean): number {
  if (!(sigma > 0)) return sigma === 0 ? pointDensity(x, mu, log) : NaN;
  const z = standardize(x, mu, sigma);
  if (!log && Math.abs(z) < 4 && sigma > TINY) return (Math.exp(-0.5 * z * z) * (1 / SQRT_2PI)) / sigma;
  if (!log && sigma > TINY) return timesGaussian(1 / SQRT_2PI / sigma, 0.5, z);
  const lnValue = -0.5 * z * z - LN_SQRT_2PI - Math.log(sigma);
  return log ? lnValue : Math.exp(lnValue);
}

export function normalTail(x: number, mu: number, sigma: number, upper: boolean, log: boolean): number {
  if (!(sigma > 0)) return sigma === 0 ? pointTail(x, mu, upper, log) : NaN;
  return standardTail(standardize(x, mu, sigma), upper, log);
}

export function normalQuantile(p: number, mu: number, sigma: number, upper: boolean): number {
  if (!(sigma > 0)) return sigma === 0 && isProbability(p) ? mu : NaN;
  const z = upper ? -deviate(p) : deviate(p);
  const x = mu + sigma * z;
  // The product may overflow where the sum does not.
  return Math.abs(x) < Infinity ? x : 2 * (mu / 2 + (sigma / 2 || sigma) * z);
}

export const normalMgf = (t: number, mu: number, sigma: number): number =>
  sigma > 0 ? Math.exp(t * (mu + 0.5 * sigma * (sigma * t))) : NaN;

export const normalMean = (mu: number, sigma: number): number => (sigma > 0 ? mu : NaN);
export const normalVariance = (mu: number, sigma: number): number => (sigma > 0 && mu === mu ? sigma * sigma : NaN);
export const normalStdev = (mu: number, sigma: number): number => (sigma > 0 && mu === mu ? sigma : NaN);
export const normalSkewness = (mu: number, sigma: number): number => (sigma > 0 && mu === mu ? 0 : NaN);
export const normalEntropy = (mu: number, sigma: number): number =>
  sigma > 0 && mu === mu ? Math.log(sigma) + NORMAL_ENTROPY : NaN;

export default {
  title: 'the normal distribution',
  parameters: ['mu', 'sigma'],
  domain: ['`mu` is the mean, and `sigma` the standard deviation, at least 0. At 0 all the probability is at `mu`.'],
  members: {
    pdf: normalDensity,
    logpdf: normalDensity,
    cdf: normalTail,
    logcdf: normalTail,
    quantile: normalQuantile,
    mgf: normalMgf,
    mean: normalMean,
    median: normalMean,
    mode: normalMean,
    variance: normalVariance,
    stdev: normalStdev,
    skewness: normalSkewness,
    kurtosis: normalSkewness,
    entropy: normalEntropy,
  },
  kernels: { pdf: 'normalDensities', cdf: 'normalTails', quantile: 'normalQuantiles' },
  ctor: { name: 'Normal', requirements: ['number', 'positive'], defaults: [0, 1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 2],
    support: [-Infinity, Infinity],
    invalid: [[0, -1]],
    degenerate: [[[3, 0], 3]],
  },
} satisfies Definition;
