import { certain, lnPart } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { decayQuantile } from '../discrete.js';
import { tailOfHazard } from '../hazard.js';
import { powerOfComplement } from '../powers.js';
import { eitherTail, endOf, isCount, isProbability, plain } from '../shared.js';

const isInside = (p: number): boolean => p > 0 && p < 1;

export function geometricMass(x: number, p: number, log: boolean): number {
  if (!(isProbability(p) && x === x)) return NaN;
  if (x === 0 || !isCount(x)) return plain(x === 0 ? p : 0, log);
  return log ? Math.log(p) + x * lnPart(1 - p, p) : p * powerOfComplement(p, x);
}

export function geometricTail(x: number, p: number, upper: boolean, log: boolean): number {
  if (!(isProbability(p) && x === x)) return NaN;
  if (x < 0 || x === Infinity) return certain(x > 0, upper, log);
  if (x < 1) return eitherTail(p, !upper, log);
  const trials = Math.floor(x) + 1;
  if (log || trials * p < 0.5) return tailOfHazard(0 - trials * lnPart(1 - p, p), upper, log);
  return eitherTail(powerOfComplement(p, trials), upper, false);
}

const tailAt = (k: number, p: number, _b: number, _c: number, upper: boolean): number =>
  geometricTail(k, p, upper, false);

export function geometricQuantile(r: number, p: number, upper: boolean): number {
  if (!(isProbability(p) && isProbability(r))) return NaN;
  if (r === 0 || r === 1) return endOf(r, upper, 0, Infinity);
  if (!isInside(p)) return p === 0 ? Infinity : 0;
  return decayQuantile(tailAt, r, upper, -lnPart(1 - p, p), p);
}

export function geometricMgf(t: number, p: number): number {
  if (!isProbability(p)) return NaN;
  const divisor = p === 1 && t === t ? 1 : p - (1 - p) * Math.expm1(t);
  return divisor > 0 ? p / divisor : NaN;
}

export const geometricMean = (p: number): number => (isProbability(p) ? (1 - p) / p : NaN);
export const geometricMedian = (p: number): number => (p >= 0.5 && p <= 1 ? 0 : geometricQuantile(0.5, p, true));
export const geometricMode = (p: number): number => (isProbability(p) ? 0 : NaN);
export const geometricVariance = (p: number): number => (isInside(p) ? (1 - p) / (p * p) : NaN);
export const geometricStdev = (p: number): number => (isInside(p) ? Math.sqrt(1 - p) / p : NaN);
export const geometricSkewness = (p: number): number => (isInside(p) ? (2 - p) / Math.sqrt(1 - p) : NaN);
export const geometricKurtosis = (p: number): number => (isInside(p) ? 6 + (p * p) / (1 - p) : NaN);
export const geometricEntropy = (p: number): number =>
  isInside(p) ? -Math.log(p) - ((1 - p) * lnPart(1 - p, p)) / p : NaN;

export default {
  title: 'the geometric distribution',
  parameters: ['p'],
  domain: 'It counts the failures before the first success, which has the probability `p`.',
  probability: 'r',
  members: {
    pmf: geometricMass,
    logpmf: geometricMass,
    cdf: geometricTail,
    logcdf: geometricTail,
    quantile: geometricQuantile,
    mgf: geometricMgf,
    mean: geometricMean,
    median: geometricMedian,
    mode: geometricMode,
    variance: geometricVariance,
    stdev: geometricStdev,
    skewness: geometricSkewness,
    kurtosis: geometricKurtosis,
    entropy: geometricEntropy,
  },
  ctor: { name: 'Geometric', requirements: ['probability'], defaults: [0.5] },
  notes: {
    variance: 'It is NaN where `p` is 0 or 1.',
    stdev: 'It is NaN where `p` is 0 or 1.',
    skewness: 'It is NaN where `p` is 0 or 1.',
    kurtosis: 'It is NaN where `p` is 0 or 1.',
    entropy: 'It is NaN where `p` is 0 or 1.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [0.3],
    support: [0, Infinity],
    invalid: [[-0.1], [1.1]],
    degenerate: [[[1], 0]],
    densities: [[0.5, 0.5, 0], [2, 0.5, 0.125]],
  },
} satisfies Definition;
