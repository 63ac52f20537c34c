import type { Definition } from '../definition.js';
import { shapeEntropy } from '../entropy.js';
import { gammaDensity, gammaMgf, gammaQuantile, gammaTail } from './gamma.js';

export function chisquareDensity(x: number, k: number, log: boolean): number {
  return gammaDensity(x, k / 2, 0.5, log);
}

export function chisquareTail(x: number, k: number, upper: boolean, log: boolean): number {
  return gammaTail(x, k / 2, 0.5, upper, log);
}

export function chisquareQuantile(p: number, k: number, upper: boolean): number {
  return gammaQuantile(p, k / 2, 0.5, upper);
}

export const chisquareMgf = (t: number, k: number): number => gammaMgf(t, k / 2, 0.5);

export const chisquareMean = (k: number): number => (k >= 0 ? k : NaN);
export const chisquareMedian = (k: number): number => chisquareQuantile(0.5, k, false);
export const chisquareMode = (k: number): number => (k >= 0 ? Math.max(k - 2, 0) : NaN);
export const chisquareVariance = (k: number): number => (k >= 0 ? 2 * k : NaN);
export const chisquareStdev = (k: number): number => Math.sqrt(2 * k);
export const chisquareSkewness = (k: number): number => (k > 0 ? Math.sqrt(8 / k) : NaN);
export const chisquareKurtosis = (k: number): number => (k > 0 ? 12 / k : NaN);
export const chisquareEntropy = (k: number): number => (k > 0 ? shapeEntropy(k / 2, 1) + Math.LN2 : NaN);

export default {
  title: 'the chi-squared distribution',
  parameters: ['k'],
  domain: [
    '`k`, the degrees of freedom, is finite and at least 0, and need not be an integer. At 0 all the probability',
    'is at 0.',
  ],
  members: {
    pdf: chisquareDensity,
    logpdf: chisquareDensity,
    cdf: chisquareTail,
    quantile: chisquareQuantile,
    mgf: chisquareMgf,
    mean: chisquareMean,
    median: chisquareMedian,
    mode: chisquareMode,
    variance: chisquareVariance,
    stdev: chisquareStdev,
    skewness: chisquareSkewness,
    kurtosis: chisquareKurtosis,
    entropy: chisquareEntropy,
  },
  ctor: { name: 'ChiSquare', requirements: ['positive'], defaults: [1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3],
    support: [0, Infinity],
    invalid: [[-1], [Infinity]],
    degenerate: [[[0], 0]],
    densities: [[0, 1, Infinity], [0, 2, 0.5], [0, 3, 0]],
  },
} satisfies Definition;
