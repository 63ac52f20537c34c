import { certain } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { decayQuantile } from '../discrete.js';
import { tailOfHazard } from '../hazard.js';
import { endOf, isCount, isProbability, plain } from '../shared.js';

export function planckMass(x: number, lambda: number, log: boolean): number {
  if (!(lambda > 0 && x === x)) return NaN;
  if (!isCount(x)) return plain(0, log);
  const first = tailOfHazard(lambda, false, log);
  if (x === 0) return first;
  return log ? first - lambda * x : first * Math.exp(-lambda * x);
}

export function planckTail(x: number, lambda: number, upper: boolean, log: boolean): number {
  if (!(lambda > 0)) return NaN;
  return x < 0 ? certain(false, upper, log) : tailOfHazard(lambda * (Math.floor(x) + 1), upper, log);
}

const tailAt = (k: number, lambda: number, _b: number, _c: number, upper: boolean): number =>
  planckTail(k, lambda, upper, false);

export function planckQuantile(p: number, lambda: number, upper: boolean): number {
  if (!(lambda > 0 && isProbability(p))) return NaN;
  return p === 0 || p === 1 ? endOf(p, upper, 0, Infinity) : decayQuantile(tailAt, p, upper, lambda, lambda);
}

export const planckMgf = (t: number, lambda: number): number =>
  lambda > 0 && t < lambda ? Math.expm1(-lambda) / Math.expm1(t - lambda) : NaN;

export const planckMean = (lambda: number): number => (lambda > 0 ? 1 / Math.expm1(lambda) : NaN);
export const planckMedian = (lambda: number): number =>
  lambda > 0 ? Math.max(0, Math.ceil(Math.LN2 / lambda) - 1) : NaN;
export const planckMode = (lambda: number): number => (lambda > 0 ? 0 : NaN);

export function planckVariance(lambda: number): number {
  const mean = planckMean(lambda);
  return mean * (1 + mean);
}

export const planckStdev = (lambda: number): number => (lambda > 0 ? 0.5 / Math.sinh(0.5 * lambda) : NaN);
export const planckSkewness = (lambda: number): number => (lambda > 0 ? 2 * Math.cosh(0.5 * lambda) : NaN);
export const planckKurtosis = (lambda: number): number => (lambda > 0 ? 4 + 2 * Math.cosh(lambda) : NaN);

export function planckEntropy(lambda: number): number {
  const mean = planckMean(lambda);
  return mean === 0 ? 0 : lambda * mean + Math.log1p(mean);
}

export default {
  title: 'the Planck distribution',
  parameters: ['lambda'],
  domain: '`lambda` is positive. Each count from 0 up is less likely than the last by a factor of e^`lambda`.',
  members: {
    pmf: planckMass,
    logpmf: planckMass,
    cdf: planckTail,
    logcdf: planckTail,
    quantile: planckQuantile,
    mgf: planckMgf,
    mean: planckMean,
    median: planckMedian,
    mode: planckMode,
    variance: planckVariance,
    stdev: planckStdev,
    skewness: planckSkewness,
    kurtosis: planckKurtosis,
    entropy: planckEntropy,
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [0.5],
    support: [0, Infinity],
    invalid: [[0], [-1]],
    densities: [[0.5, 1, 0]],
  },
} satisfies Definition;
