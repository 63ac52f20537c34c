import { certain, deviate, lnRatio, productError, SQRT_2PI, TINY } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { NORMAL_ENTROPY } from '../entropy.js';
import { density, isPositive, plain, sumError } from '../shared.js';
import { normalDensity, standardTail } from './normal.js';

// The first has 32 bits, so that its product with an exponent is exact.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

/** (ln x - mu) / sigma. Where mu is many times sigma the rounding of ln x would show, so its power of 2 is kept apart. */
function standardizeLog(x: number, mu: number, sigma: number): number {
  const lnX = Math.log(x);
  if (Math.abs(mu) < 16 * sigma) return (lnX - mu) / sigma;
  const power = Math.min(Math.round(lnX * Math.LOG2E), 1023);
  return (power * LN2_HIGH - mu + lnRatio(x, 2 ** power) + power * LN2_LOW) / sigma;
}

export function lognormalDensity(x: number, mu: number, sigma: number, log: boolean): number {
  if (!(isPositive(sigma) && x === x && mu === mu)) return NaN;
  if (!isPositive(x)) return plain(0, log);
  const z = standardizeLog(x, mu, sigma);
  if (sigma < TINY) return density(-0.5 * z * z - Math.log(x), 1 / SQRT_2PI, sigma, log);
  return density(-0.5 * z * z, 1 / SQRT_2PI / sigma, x, log);
}

export function lognormalTail(x: number, mu: number, sigma: number, upper: boolean, log: boolean): number {
  if (!(isPositive(sigma) && x === x && mu === mu)) return NaN;
  return isPositive(x) ? standardTail(standardizeLog(x, mu, sigma), upper, log) : certain(x > 0, upper, log);
}

export function lognormalQuantile(p: number, mu: number, sigma: number, upper: boolean): number {
  if (!isPositive(sigma)) return NaN;
  const z = upper ? -deviate(p) : deviate(p);
  const spread = sigma * z;
  const value = Math.exp(mu + spread);
  if (Math.abs(spread) < 32 || !isPositive(value) || p < TINY) return value;
  // The exponential would magnify the roundings of z and of the product, so they are put back.
  const excess = standardTail(-Math.abs(z), false, false) - Math.min(p, 1 - p);
  const newton = Math.abs(z) < 1 ? 0 : (Math.sign(z) * excess) / normalDensity(z, 0, 1, false);
  return value * Math.exp(sigma * newton + productError(sigma, z));
}

/** e^(mu + c sigma^2), where c is a power of 2. A large exponent would magnify its roundings, so they are put back. */
function growth(mu: number, sigma: number, c: number): number {
  const part = c * sigma * sigma;
  const value = Math.exp(mu + part);
  if (!(Math.abs(part) > 16 && isPositive(value))) return value;
  return value * (1 + (sumError(mu, part) + c * productError(sigma, sigma)));
}

export const lognormalMean = (mu: number, sigma: number): number => (sigma > 0 ? growth(mu, sigma, 0.5) : NaN);
export const lognormalMedian = (mu: number, sigma: number): number => (sigma > 0 ? Math.exp(mu) : NaN);
export const lognormalMode = (mu: number, sigma: number): number => (sigma > 0 ? growth(mu, sigma, -1) : NaN);
export const lognormalVariance = (mu: number, sigma: number): number =>
  sigma > 0 ? growth(2 * mu, sigma, 2) * -Math.expm1(-sigma * sigma) : NaN;
export const lognormalStdev = (mu: number, sigma: number): number =>
  sigma > 0 ? growth(mu, sigma, 1) * Math.sqrt(-Math.expm1(-sigma * sigma)) : NaN;

export function lognormalSkewness(mu: number, sigma: number): number {
  if (!(sigma > 0 && mu === mu)) return NaN;
  const u = Math.expm1(sigma * sigma);
  return (u + 3) * Math.sqrt(u);
}

export function lognormalKurtosis(mu: number, sigma: number): number {
  if (!(sigma > 0 && mu === mu)) return NaN;
  const u = Math.expm1(sigma * sigma);
  return u * (16 + u * (15 + u * (6 + u)));
}

export const lognormalEntropy = (mu: number, sigma: number): number =>
  sigma > 0 ? mu + (Math.log(sigma) + NORMAL_ENTROPY) : NaN;

export default {
  title: 'the lognormal distribution',
  parameters: ['mu', 'sigma'],
  domain: [
    '`mu` and `sigma` are the mean and the standard deviation of the logarithm. `sigma` is positive and finite.',
  ],
  members: {
    pdf: lognormalDensity,
    logpdf: lognormalDensity,
    cdf: lognormalTail,
    logcdf: lognormalTail,
    quantile: lognormalQuantile,
    mean: lognormalMean,
    median: lognormalMedian,
    mode: lognormalMode,
    variance: lognormalVariance,
    stdev: lognormalStdev,
    skewness: lognormalSkewness,
    kurtosis: lognormalKurtosis,
    entropy: lognormalEntropy,
  },
  ctor: { name: 'LogNormal', requirements: ['number', 'positive'], defaults: [0, 1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 2],
    support: [0, Infinity],
    invalid: [[0, 0], [0, -1]],
    densities: [[0, 0, 1, 0]],
  },
} satisfies Definition;
