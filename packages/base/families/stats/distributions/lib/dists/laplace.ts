import type { Definition } from '../definition.js';
import { density, eitherTail, standardize } from '../shared.js';

export function laplaceDensity(x: number, mu: number, b: number, log: boolean): number {
  return b > 0 ? density(-Math.abs(standardize(x, mu, b)), 0.5, b, log) : NaN;
}

export function laplaceTail(x: number, mu: number, b: number, upper: boolean, log: boolean): number {
  if (!(b > 0)) return NaN;
  const size = Math.abs(standardize(x, mu, b));
  const isSmaller = x > mu === upper;
  return log && isSmaller ? -size - Math.LN2 : eitherTail(0.5 * Math.exp(-size), isSmaller, log);
}

export function laplaceQuantile(p: number, mu: number, b: number, upper: boolean): number {
  if (!(b > 0)) return NaN;
  const distance = -b * Math.log(2 * Math.min(p, 1 - p));
  return p > 0.5 === upper ? mu - distance : mu + distance;
}

export const laplaceMgf = (t: number, mu: number, b: number): number =>
  b > 0 && Math.abs(b * t) < 1 ? Math.exp(mu * t) / ((1 - b * t) * (1 + b * t)) : NaN;

export const laplaceMean = (mu: number, b: number): number => (b > 0 ? mu : NaN);
export const laplaceVariance = (mu: number, b: number): number => (b > 0 && mu === mu ? 2 * b * b : NaN);
export const laplaceStdev = (mu: number, b: number): number => (b > 0 && mu === mu ? Math.SQRT2 * b : NaN);
export const laplaceSkewness = (mu: number, b: number): number => (b > 0 && mu === mu ? 0 : NaN);
export const laplaceKurtosis = (mu: number, b: number): number => (b > 0 && mu === mu ? 3 : NaN);
export const laplaceEntropy = (mu: number, b: number): number => (b > 0 && mu === mu ? Math.log(2 * Math.E * b) : NaN);

export default {
  title: 'the Laplace distribution',
  parameters: ['mu', 'b'],
  domain: '`mu` is the mean, and `b` the scale, which is positive.',
  members: {
    pdf: laplaceDensity,
    logpdf: laplaceDensity,
    cdf: laplaceTail,
    logcdf: laplaceTail,
    quantile: laplaceQuantile,
    mgf: laplaceMgf,
    mean: laplaceMean,
    median: laplaceMean,
    mode: laplaceMean,
    variance: laplaceVariance,
    stdev: laplaceStdev,
    skewness: laplaceSkewness,
    kurtosis: laplaceKurtosis,
    entropy: laplaceEntropy,
  },
  ctor: { name: 'Laplace', requirements: ['number', 'positive'], defaults: [0, 1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 2],
    support: [-Infinity, Infinity],
    invalid: [[0, 0], [0, -1]],
    densities: [[1, 1, 2, 0.25]],
  },
} satisfies Definition;
