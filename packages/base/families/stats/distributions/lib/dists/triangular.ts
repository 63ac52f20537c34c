import { certain, lnRatio, TINY, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { expRest } from '../series.js';
import { eitherTail, isProbability, plain } from '../shared.js';

const isValid = (a: number, b: number, c: number): boolean => a <= c && c <= b;

export function triangularDensity(x: number, a: number, b: number, c: number, log: boolean): number {
  if (!(isValid(a, b, c) && x === x)) return NaN;
  if (x < a || x > b) return plain(0, log);
  const share = x < c ? (x - a) / (c - a) : x > c ? (b - x) / (b - c) : 1;
  return plain((2 * share) / (b - a), log);
}

export function triangularTail(x: number, a: number, b: number, c: number, upper: boolean, log: boolean): number {
  if (!isValid(a, b, c)) return NaN;
  if (x <= a || x >= b) return certain(x >= b, upper, log);
  // From the end on x's side of the mode.
  const isAbove = x > c;
  const distance = isAbove ? b - x : x - a;
  const share = distance / (isAbove ? b - c : c - a);
  const near = (distance / (b - a)) * share;
  if (log && isAbove === upper && near < TINY) return lnRatio(distance, b - a) + Math.log(share);
  if (near <= 0.5) return eitherTail(near, isAbove === upper, log);
  const far = ((isAbove ? c - a : b - c) + Math.abs(x - c) * (1 + share)) / (b - a);
  return eitherTail(far, isAbove !== upper, log);
}

export function triangularQuantile(p: number, a: number, b: number, c: number, upper: boolean): number {
  if (!(isValid(a, b, c) && isProbability(p))) return NaN;
  if (a === b) return a;
  const small = Math.min(p, 1 - p);
  const isAbove = upper !== p > 0.5;
  // The tail on that side at the mode.
  const atMode = (isAbove ? b - c : c - a) / (b - a);
  let share = small < 1e-100 ? Math.sqrt(small) * Math.sqrt(atMode) : Math.sqrt(small * atMode);
  if (small > atMode) share = (small + (1 - small) * atMode) / (1 + Math.sqrt((1 - small) * (1 - atMode)));
  return isAbove ? b - (b - a) * share : a + (b - a) * share;
}

/** The integral of e^(t x) from the mode to an end, under a height that falls from 1 to 0. */
function sideIntegral(t: number, end: number, c: number): number {
  const y = t * (end - c);
  const width = Math.abs(end - c);
  return y > 40 ? timesExp(width / y / y, t * end) : timesExp(width * expRest(y), t * c);
}

export function triangularMgf(t: number, a: number, b: number, c: number): number {
  if (!isValid(a, b, c)) return NaN;
  return a === b || t === 0 ? Math.exp(t * c) : (2 * (sideIntegral(t, a, c) + sideIntegral(t, b, c))) / (b - a);
}

export const triangularMean = (a: number, b: number, c: number): number => (isValid(a, b, c) ? (a + b + c) / 3 : NaN);

export function triangularMedian(a: number, b: number, c: number): number {
  if (!isValid(a, b, c)) return NaN;
  return c - a >= b - c ? a + Math.sqrt(0.5 * (b - a) * (c - a)) : b - Math.sqrt(0.5 * (b - a) * (b - c));
}

export const triangularMode = (a: number, b: number, c: number): number => (isValid(a, b, c) ? c : NaN);
export const triangularVariance = (a: number, b: number, c: number): number =>
  isValid(a, b, c) ? ((b - a) * (b - a) - (c - a) * (b - c)) / 18 : NaN;
export const triangularStdev = (a: number, b: number, c: number): number => Math.sqrt(triangularVariance(a, b, c));

export function triangularSkewness(a: number, b: number, c: number): number {
  if (!isValid(a, b, c)) return NaN;
  const lean = (b - c - (c - a)) / (b - a);
  const spread = 3 + lean * lean;
  return (0.4 * Math.SQRT2 * lean * (9 - lean * lean)) / (spread * Math.sqrt(spread));
}

export const triangularKurtosis = (a: number, b: number, c: number): number => (isValid(a, b, c) ? -0.6 : NaN);
export const triangularEntropy = (a: number, b: number, c: number): number =>
  isValid(a, b, c) ? 0.5 + Math.log(0.5 * (b - a)) : NaN;

export default {
  title: 'the triangular distribution',
  parameters: ['a', 'b', 'c'],
  domain: '`a` and `b` are the ends of the support, and the mode `c` is from `a` to `b`.',
  members: {
    pdf: triangularDensity,
    logpdf: triangularDensity,
    cdf: triangularTail,
    logcdf: triangularTail,
    quantile: triangularQuantile,
    mgf: triangularMgf,
    mean: triangularMean,
    median: triangularMedian,
    mode: triangularMode,
    variance: triangularVariance,
    stdev: triangularStdev,
    skewness: triangularSkewness,
    kurtosis: triangularKurtosis,
    entropy: triangularEntropy,
  },
  ctor: {
    name: 'Triangular',
    requirements: ['number', 'number', 'number'],
    defaults: [0, 1, 0.5],
    order: ['a <= c', 'c <= b'],
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 5, 2],
    support: [1, 5],
    invalid: [[0, 1, 2], [0, 1, -1], [2, 1, 1.5]],
    degenerate: [[[3, 3, 3], 3]],
    densities: [[2, 1, 5, 2, 0.5], [0, 0, 1, 0, 2], [1, 0, 1, 1, 2]],
  },
} satisfies Definition;
