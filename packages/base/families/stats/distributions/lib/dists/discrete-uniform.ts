import { certain, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { isProbability, midpoint, plain } from '../shared.js';

const isValid = (a: number, b: number): boolean => Number.isInteger(a) && Number.isInteger(b) && a <= b;

export function discreteUniformMass(x: number, a: number, b: number, log: boolean): number {
  if (!(isValid(a, b) && x === x)) return NaN;
  if (!(x >= a && x <= b && Number.isInteger(x))) return plain(0, log);
  return log ? 0 - Math.log(b - a + 1) : 1 / (b - a + 1);
}

export function discreteUniformTail(x: number, a: number, b: number, upper: boolean, log: boolean): number {
  if (!isValid(a, b)) return NaN;
  if (x < a || x >= b) return certain(x >= b, upper, log);
  const count = b - a + 1;
  const wanted = upper ? b - Math.floor(x) : Math.floor(x) - a + 1;
  return log && 2 * wanted > count ? Math.log1p((wanted - count) / count) : plain(wanted / count, log);
}

export function discreteUniformQuantile(p: number, a: number, b: number, upper: boolean): number {
  if (!(isValid(a, b) && isProbability(p))) return NaN;
  const count = b - a + 1;
  // The tail of this many values is the nearest to p. It is rounded once, so a tie shows.
  const nearest = Math.floor(p * count + 0.5);
  const share = nearest / count;
  return Math.max(a, upper ? b - nearest + (share > p ? 1 : 0) : a + nearest - (share < p ? 0 : 1));
}

export function discreteUniformMgf(t: number, a: number, b: number): number {
  if (!isValid(a, b)) return NaN;
  const size = Math.abs(t);
  const count = b - a + 1;
  return t === 0 ? 1 : timesExp(Math.expm1(-size * count) / (count * Math.expm1(-size)), t * (t > 0 ? b : a));
}

export const discreteUniformMean = (a: number, b: number): number => (isValid(a, b) ? midpoint(a, b) : NaN);
export const discreteUniformVariance = (a: number, b: number): number =>
  isValid(a, b) ? ((b - a) * (b - a + 2)) / 12 : NaN;
export const discreteUniformStdev = (a: number, b: number): number => Math.sqrt(discreteUniformVariance(a, b));
export const discreteUniformSkewness = (a: number, b: number): number => (isValid(a, b) ? 0 : NaN);
export const discreteUniformKurtosis = (a: number, b: number): number =>
  isValid(a, b) ? -1.2 - 2.4 / ((b - a) * (b - a + 2)) : NaN;
export const discreteUniformEntropy = (a: number, b: number): number => (isValid(a, b) ? Math.log(b - a + 1) : NaN);

export default {
  title: 'the discrete uniform distribution',
  parameters: ['a', 'b'],
  domain: 'The support is the integers from `a` to `b`, both included.',
  members: {
    pmf: discreteUniformMass,
    logpmf: discreteUniformMass,
    cdf: discreteUniformTail,
    logcdf: discreteUniformTail,
    quantile: discreteUniformQuantile,
    mgf: discreteUniformMgf,
    mean: discreteUniformMean,
    median: discreteUniformMean,
    variance: discreteUniformVariance,
    stdev: discreteUniformStdev,
    skewness: discreteUniformSkewness,
    kurtosis: discreteUniformKurtosis,
    entropy: discreteUniformEntropy,
  },
  ctor: { name: 'DiscreteUniform', requirements: ['integer', 'integer'], defaults: [0, 1], order: ['a <= b'] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 6],
    support: [1, 6],
    invalid: [[2, 1], [0.5, 3], [0, Infinity]],
    degenerate: [[[3, 3], 3]],
    densities: [[1.5, 1, 4, 0], [2, 1, 4, 0.25]],
  },
} satisfies Definition;
