import { certain, HUGE, sinpi, TINY } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { eitherTail, isProbability, midpoint, plain } from '../shared.js';

export function arcsineDensity(x: number, a: number, b: number, log: boolean): number {
  if (!(a < b && x === x)) return NaN;
  if (x < a || x > b) return plain(0, log);
  const product = (x - a) * (b - x);
  const root = product > TINY && product < HUGE ? Math.sqrt(product) : Math.sqrt(x - a) * Math.sqrt(b - x);
  return plain(1 / (Math.PI * root), log);
}

export function arcsineTail(x: number, a: number, b: number, upper: boolean, log: boolean): number {
  if (!(a < b)) return NaN;
  if (x <= a || x >= b) return certain(x > a, upper, log);
  const isAbove = b - x < x - a;
  const share = (isAbove ? b - x : x - a) / (b - a);
  if (share === 0.5) return plain(0.5, log);
  return eitherTail(Math.asin(Math.sqrt(share)) / (Math.PI / 2), isAbove === upper, log);
}

export function arcsineQuantile(p: number, a: number, b: number, upper: boolean): number {
  if (!(a < b && isProbability(p))) return NaN;
  const sine = sinpi(0.5 * Math.min(p, 1 - p));
  const distance = (b - a) * (p === 0.5 ? 0.5 : sine * sine);
  return p > 0.5 === upper ? a + distance : b - distance;
}

export const arcsineMean = (a: number, b: number): number => (a < b ? midpoint(a, b) : NaN);
export const arcsineMode = (a: number, b: number): number => (a < b ? a : NaN);
export const arcsineVariance = (a: number, b: number): number => (a < b ? 0.125 * (b - a) * (b - a) : NaN);
export const arcsineStdev = (a: number, b: number): number => (a < b ? (Math.SQRT2 / 4) * (b - a) : NaN);
export const arcsineSkewness = (a: number, b: number): number => (a < b ? 0 : NaN);
export const arcsineKurtosis = (a: number, b: number): number => (a < b ? -1.5 : NaN);
export const arcsineEntropy = (a: number, b: number): number => (a < b ? Math.log((Math.PI / 4) * (b - a)) : NaN);

export default {
  title: 'the arcsine distribution',
  parameters: ['a', 'b'],
  domain: '`a` and `b` are the ends of the support, and `a` is the less.',
  members: {
    pdf: arcsineDensity,
    logpdf: arcsineDensity,
    cdf: arcsineTail,
    logcdf: arcsineTail,
    quantile: arcsineQuantile,
    mean: arcsineMean,
    median: arcsineMean,
    mode: arcsineMode,
    variance: arcsineVariance,
    stdev: arcsineStdev,
    skewness: arcsineSkewness,
    kurtosis: arcsineKurtosis,
    entropy: arcsineEntropy,
  },
  ctor: { name: 'Arcsine', requirements: ['number', 'number'], defaults: [0, 1], order: ['a < b'] },
  notes: {
    mode: 'The density is infinite at both ends. This gives `a`.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 4],
    support: [1, 4],
    invalid: [[1, 1], [2, 1]],
    densities: [[1, 1, 4, Infinity]],
  },
} satisfies Definition;
