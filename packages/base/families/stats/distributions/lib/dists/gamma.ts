import {
  certain,
  deviance,
  gamma1p,
  gammaRoot,
  lnFactorial,
  productError,
  readTail,
  STIRLING_FROM,
  scaledFactorial,
  setFarGammaTail,
  setGammaTail,
  TINY,
} from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { shapeEntropy } from '../entropy.js';
import { powerOfRatio } from '../powers.js';
import { atOrigin, density, endOf, isPositive, isProbability, plain, sumError } from '../shared.js';

/** A shape of 0 puts all the probability at 0. */
const isValid = (shape: number, rate: number): boolean => shape >= 0 && shape < Infinity && isPositive(rate);

/** x rate - shape. A narrow distribution would magnify the rounding of the product. */
function excessOf(x: number, shape: number, rate: number): number {
  return x * rate - shape + (shape > 100 ? productError(x, rate) : 0);
}

export function gammaDensity(x: number, shape: number, rate: number, log: boolean): number {
  if (!(isValid(shape, rate) && x === x)) return NaN;
  if (x === 0) return atOrigin(shape, rate, log);
  const z = x * rate;
  if (x < 0 || z === Infinity || shape === 0) return plain(0, log);
  if (z < TINY)
    return density((shape - 1) * (Math.log(x) + Math.log(rate)) + Math.log(shape) - lnFactorial(shape), rate, 1, log);
  if (shape < STIRLING_FROM) return density((shape - 1) * Math.log(z) - z, rate, gamma1p(shape) / shape, log);
  return density(-deviance(shape, z, -excessOf(x, shape, rate)), shape / scaledFactorial(shape), x, log);
}

export function gammaTail(x: number, shape: number, rate: number, upper: boolean, log: boolean): number {
  if (!(isValid(shape, rate) && x === x)) return NaN;
  if (shape === 0) return certain(x >= 0, upper, log);
  const z = x * rate;
  if (x <= 0 || z === Infinity) return certain(x > 0, upper, log);
  if (z < TINY) setFarGammaTail(Math.log(x) + Math.log(rate), shape);
  else setGammaTail(z, shape, excessOf(x, shape, rate));
  return readTail(upper, log);
}

export function gammaQuantile(p: number, shape: number, rate: number, upper: boolean): number {
  if (!(isValid(shape, rate) && isProbability(p))) return NaN;
  if (shape === 0) return 0;
  return p === 0 || p === 1 ? endOf(p, upper, 0, Infinity) : gammaRoot(p, shape, rate, upper);
}

export function gammaMgf(t: number, shape: number, rate: number): number {
  if (!(shape >= 0 && shape < Infinity && rate > 0 && t < rate)) return NaN;
  const share = t / rate;
  // A rounded base is harmless where it is far from 1, and the logarithm's error is not.
  return Math.abs(share) < 0.5
    ? Math.exp(-shape * Math.log1p(-share))
    : powerOfRatio(rate - t, sumError(rate, -t), rate, -shape);
}

export const gammaMean = (shape: number, rate: number): number => (shape > 0 && rate > 0 ? shape / rate : NaN);
export const gammaMode = (shape: number, rate: number): number => (shape >= 1 && rate > 0 ? (shape - 1) / rate : NaN);
export const gammaVariance = (shape: number, rate: number): number =>
  shape > 0 && rate > 0 ? shape / (rate * rate) : NaN;
export const gammaStdev = (shape: number, rate: number): number =>
  shape > 0 && rate > 0 ? Math.sqrt(shape) / rate : NaN;
export const gammaSkewness = (shape: number, rate: number): number =>
  shape > 0 && rate > 0 ? 2 / Math.sqrt(shape) : NaN;
export const gammaKurtosis = (shape: number, rate: number): number => (shape > 0 && rate > 0 ? 6 / shape : NaN);
export const gammaEntropy = (shape: number, rate: number): number =>
  shape > 0 && rate > 0 ? shapeEntropy(shape, 1) - Math.log(rate) : NaN;

export default {
  title: 'the gamma distribution',
  parameters: ['alpha', 'beta'],
  domain: [
    '`alpha` is the shape, at least 0, and `beta` the rate, which is 1 over the scale, and positive. Both are',
    'finite. At a shape of 0 all the probability is at 0.',
  ],
  members: {
    pdf: gammaDensity,
    logpdf: gammaDensity,
    cdf: gammaTail,
    logcdf: gammaTail,
    quantile: gammaQuantile,
    mgf: gammaMgf,
    mean: gammaMean,
    mode: gammaMode,
    variance: gammaVariance,
    stdev: gammaStdev,
    skewness: gammaSkewness,
    kurtosis: gammaKurtosis,
    entropy: gammaEntropy,
  },
  ctor: { name: 'Gamma', requirements: ['positive', 'positive'], defaults: [1, 1] },
  notes: {
    mode: 'It is NaN if `alpha` is below 1.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 2],
    support: [0, Infinity],
    invalid: [[-1, 1], [1, 0], [Infinity, 1]],
    degenerate: [[[0, 1], 0]],
    densities: [[0, 0.5, 1, Infinity], [0, 1, 2, 2]],
  },
} satisfies Definition;
