import { certain, lnRatio, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { meanDecay } from '../series.js';
import { isProbability, midpoint, plain } from '../shared.js';

export function uniformDensity(x: number, a: number, b: number, log: boolean): number {
  if (!(a < b && x === x)) return NaN;
  if (x < a || x > b) return plain(0, log);
  return log ? 0 - Math.log(b - a) : 1 / (b - a);
}

export function uniformTail(x: number, a: number, b: number, upper: boolean, log: boolean): number {
  if (!(a < b)) return NaN;
  if (x <= a || x >= b) return certain(x > a, upper, log);
  const wanted = upper ? b - x : x - a;
  if (!log) return wanted / (b - a);
  const other = upper ? x - a : b - x;
  return other < wanted ? Math.log1p(-other / (b - a)) : lnRatio(wanted, b - a);
}

export function uniformQuantile(p: number, a: number, b: number, upper: boolean): number {
  if (!(a < b && isProbability(p))) return NaN;
  const distance = (p > 0.5 ? 1 - p : p) * (b - a);
  return p > 0.5 === upper ? a + distance : b - distance;
}

export function uniformMgf(t: number, a: number, b: number): number {
  if (!(a < b)) return NaN;
  return t === 0 ? 1 : timesExp(meanDecay(Math.abs(t) * (b - a)), t * (t > 0 ? b : a));
}

export const uniformMean = (a: number, b: number): number => (a < b ? midpoint(a, b) : NaN);
export const uniformVariance = (a: number, b: number): number => (a < b ? ((b - a) * (b - a)) / 12 : NaN);
export const uniformStdev = (a: number, b: number): number => (a < b ? 0.28867513459481287 * (b - a) : NaN);
export const uniformSkewness = (a: number, b: number): number => (a < b ? 0 : NaN);
export const uniformKurtosis = (a: number, b: number): number => (a < b ? -1.2 : NaN);
export const uniformEntropy = (a: number, b: number): number => (a < b ? Math.log(b - a) : NaN);

export default {
  title: 'the uniform distribution',
  parameters: ['a', 'b'],
  domain: '`a` and `b` are the ends of the support, and `a` is the less.',
  members: {
    pdf: uniformDensity,
    logpdf: uniformDensity,
    cdf: uniformTail,
    logcdf: uniformTail,
    quantile: uniformQuantile,
    mgf: uniformMgf,
    mean: uniformMean,
    median: uniformMean,
    variance: uniformVariance,
    stdev: uniformStdev,
    skewness: uniformSkewness,
    kurtosis: uniformKurtosis,
    entropy: uniformEntropy,
  },
  ctor: { name: 'Uniform', requirements: ['number', 'number'], defaults: [0, 1], order: ['a < b'] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 5],
    support: [1, 5],
    invalid: [[1, 1], [2, 1]],
    densities: [[1, 1, 5, 0.25], [5, 1, 5, 0.25]],
  },
} satisfies Definition;
