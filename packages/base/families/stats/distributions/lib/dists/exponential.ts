import { certain, TINY, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { hazardAt, tailOfHazard } from '../hazard.js';
import { isPositive, isProbability, plain } from '../shared.js';

const isRate = (lambda: number): boolean => lambda >= 0 && lambda < Infinity;

export function exponentialDensity(x: number, lambda: number, log: boolean): number {
  if (!isRate(lambda)) return NaN;
  if (x < 0) return plain(0, log);
  return log ? Math.log(lambda) - lambda * x : timesExp(lambda, -lambda * x);
}

export function exponentialTail(x: number, lambda: number, upper: boolean, log: boolean): number {
  if (!isRate(lambda)) return NaN;
  if (x <= 0) return certain(false, upper, log);
  const hazard = lambda * x;
  return log && !upper && hazard < TINY ? Math.log(lambda) + Math.log(x) : tailOfHazard(hazard, upper, log);
}

export function exponentialQuantile(p: number, lambda: number, upper: boolean): number {
  return isRate(lambda) && isProbability(p) ? hazardAt(p, upper) / lambda : NaN;
}

export const exponentialMgf = (t: number, lambda: number): number =>
  isPositive(lambda) && t < lambda ? lambda / (lambda - t) : NaN;

export const exponentialMean = (lambda: number): number => (lambda >= 0 ? 1 / lambda : NaN);
export const exponentialMedian = (lambda: number): number => (lambda >= 0 ? Math.LN2 / lambda : NaN);
export const exponentialMode = (lambda: number): number => (lambda >= 0 ? 0 : NaN);
export const exponentialVariance = (lambda: number): number => (lambda >= 0 ? 1 / (lambda * lambda) : NaN);
export const exponentialSkewness = (lambda: number): number => (lambda >= 0 ? 2 : NaN);
export const exponentialKurtosis = (lambda: number): number => (lambda >= 0 ? 6 : NaN);
export const exponentialEntropy = (lambda: number): number => 1 - Math.log(lambda);

export default {
  title: 'the exponential distribution',
  parameters: ['lambda'],
  domain: '`lambda` is the rate, which is 1 over the mean. It is finite and at least 0.',
  members: {
    pdf: exponentialDensity,
    logpdf: exponentialDensity,
    cdf: exponentialTail,
    logcdf: exponentialTail,
    quantile: exponentialQuantile,
    mgf: exponentialMgf,
    mean: exponentialMean,
    median: exponentialMedian,
    mode: exponentialMode,
    variance: exponentialVariance,
    stdev: exponentialMean,
    skewness: exponentialSkewness,
    kurtosis: exponentialKurtosis,
    entropy: exponentialEntropy,
  },
  ctor: { name: 'Exponential', requirements: ['positive'], defaults: [1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [2],
    support: [0, Infinity],
    invalid: [[-1], [Infinity]],
    densities: [[0, 2, 2], [1, 0, 0]],
  },
} satisfies Definition;
