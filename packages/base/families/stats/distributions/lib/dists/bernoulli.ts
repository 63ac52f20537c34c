import { certain, lnPart } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { eitherTail, isProbability, plain } from '../shared.js';

export function bernoulliMass(x: number, p: number, log: boolean): number {
  if (!(isProbability(p) && x === x)) return NaN;
  return x === 0 || x === 1 ? eitherTail(p, x === 1, log) : plain(0, log);
}

export function bernoulliTail(x: number, p: number, upper: boolean, log: boolean): number {
  if (!(isProbability(p) && x === x)) return NaN;
  return x < 0 || x >= 1 ? certain(x >= 1, upper, log) : eitherTail(p, upper, log);
}

export function bernoulliQuantile(r: number, p: number, upper: boolean): number {
  if (!(isProbability(p) && isProbability(r))) return NaN;
  return (upper ? p <= r : r <= 1 - p) ? 0 : 1;
}

export const bernoulliMgf = (t: number, p: number): number => (isProbability(p) ? 1 - p + p * Math.exp(t) : NaN);

export const bernoulliMean = (p: number): number => (isProbability(p) ? p : NaN);
export const bernoulliMedian = (p: number): number => (isProbability(p) ? (p > 0.5 ? 1 : 0) : NaN);
export const bernoulliVariance = (p: number): number => (isProbability(p) ? p * (1 - p) : NaN);
export const bernoulliStdev = (p: number): number => Math.sqrt(bernoulliVariance(p));
export const bernoulliSkewness = (p: number): number => (1 - 2 * p) / bernoulliStdev(p);
export const bernoulliKurtosis = (p: number): number => 1 / bernoulliVariance(p) - 6;

export function bernoulliEntropy(p: number): number {
  if (p === 0 || p === 1) return 0;
  return -p * Math.log(p) - (1 - p) * lnPart(1 - p, p);
}

export default {
  title: 'the Bernoulli distribution',
  parameters: ['p'],
  domain: '`p` is the probability of 1. The only other value is 0.',
  probability: 'r',
  members: {
    pmf: bernoulliMass,
    cdf: bernoulliTail,
    quantile: bernoulliQuantile,
    mgf: bernoulliMgf,
    mean: bernoulliMean,
    median: bernoulliMedian,
    mode: bernoulliMedian,
    variance: bernoulliVariance,
    stdev: bernoulliStdev,
    skewness: bernoulliSkewness,
    kurtosis: bernoulliKurtosis,
    entropy: bernoulliEntropy,
  },
  ctor: { name: 'Bernoulli', requirements: ['probability'], defaults: [0.5] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [0.3],
    support: [0, 1],
    invalid: [[-0.1], [1.1]],
    degenerate: [[[0], 0], [[1], 1]],
    densities: [[0.5, 0.3, 0]],
  },
} satisfies Definition;
