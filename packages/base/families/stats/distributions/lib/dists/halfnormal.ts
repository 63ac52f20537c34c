import { certain, erf, erfcinv, erfcxPositive, erfinv, lnRatio, TINY, timesGaussian } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { eitherTail, isProbability, plain, SQRT_HALF_PI } from '../shared.js';
import { normalDensity } from './normal.js';

/** A tail of the size of a standard normal variable, for z >= 0. */

export function foldedTail(z: number, upper: boolean, log: boolean): number {
  if (z < 0.875) return eitherTail(erf(z * Math.SQRT1_2), !upper, log);
  const factor = erfcxPositive(z * Math.SQRT1_2);
  return log && upper ? Math.log(factor) - 0.5 * z * z : eitherTail(timesGaussian(factor, 0.5, z), upper, log);
}

export function halfnormalDensity(x: number, sigma: number, log: boolean): number {
  if (!(sigma > 0)) return NaN;
  if (x < 0) return plain(0, log);
  const half = normalDensity(x, 0, sigma, log);
  return log ? half + Math.LN2 : 2 * half;
}

export function halfnormalTail(x: number, sigma: number, upper: boolean, log: boolean): number {
  if (!(sigma > 0)) return NaN;
  if (x <= 0) return certain(false, upper, log);
  const z = x / sigma;
  return log && !upper && z < TINY ? lnRatio(x, sigma * SQRT_HALF_PI) : foldedTail(z, upper, log);
}

export function halfnormalQuantile(p: number, sigma: number, upper: boolean): number {
  return sigma > 0 && isProbability(p) ? sigma * (Math.SQRT2 * (upper ? erfcinv(p) : erfinv(p))) : NaN;
}

export const halfnormalMean = (sigma: number): number => (sigma > 0 ? 0.7978845608028654 * sigma : NaN);
export const halfnormalMedian = (sigma: number): number => (sigma > 0 ? 0.6744897501960817 * sigma : NaN);
export const halfnormalMode = (sigma: number): number => (sigma > 0 ? 0 : NaN);
export const halfnormalVariance = (sigma: number): number => (sigma > 0 ? 0.3633802276324187 * sigma * sigma : NaN);
export const halfnormalStdev = (sigma: number): number => (sigma > 0 ? 0.602810274989087 * sigma : NaN);
export const halfnormalSkewness = (sigma: number): number => (sigma > 0 ? 0.995271746431156 : NaN);
export const halfnormalKurtosis = (sigma: number): number => (sigma > 0 ? 0.8691773036059741 : NaN);
export const halfnormalEntropy = (sigma: number): number => (sigma > 0 ? Math.log(sigma) + 0.7257913526447274 : NaN);

export default {
  title: 'the half-normal distribution',
  parameters: ['sigma'],
  domain: '`sigma`, which is positive, is the standard deviation of the normal variable whose size this is.',
  members: {
    pdf: halfnormalDensity,
    logpdf: halfnormalDensity,
    cdf: halfnormalTail,
    quantile: halfnormalQuantile,
    mean: halfnormalMean,
    median: halfnormalMedian,
    mode: halfnormalMode,
    variance: halfnormalVariance,
    stdev: halfnormalStdev,
    skewness: halfnormalSkewness,
    kurtosis: halfnormalKurtosis,
    entropy: halfnormalEntropy,
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [2],
    support: [0, Infinity],
    invalid: [[0], [-1]],
  },
} satisfies Definition;
