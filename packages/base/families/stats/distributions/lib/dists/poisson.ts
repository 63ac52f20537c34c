import { certain, deviance, readTail, setGammaTail } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { guessCount, noExactTail, scaledCount, searchQuantile } from '../discrete.js';
import { countEntropy } from '../entropy.js';
import { density, endOf, isCount, isPositive, isProbability, plain } from '../shared.js';

const isMean = (lambda: number): boolean => lambda >= 0 && lambda < Infinity;

export function poissonMass(x: number, lambda: number, log: boolean): number {
  if (!(isMean(lambda) && x === x)) return NaN;
  if (!isCount(x)) return plain(0, log);
  return density(0 - deviance(x, lambda, x - lambda), 1, scaledCount(x), log);
}

export function poissonTail(x: number, lambda: number, upper: boolean, log: boolean): number {
  if (!(isMean(lambda) && x === x)) return NaN;
  if (x < 0 || x === Infinity || lambda === 0) return certain(x >= 0, upper, log);
  const k = Math.floor(x);
  setGammaTail(lambda, k + 1, lambda - k - 1);
  return readTail(!upper, log);
}

const tailAt = (k: number, lambda: number, _b: number, _c: number, upper: boolean): number =>
  poissonTail(k, lambda, upper, false);

export function poissonQuantile(p: number, lambda: number, upper: boolean): number {
  if (!(isMean(lambda) && isProbability(p))) return NaN;
  if (lambda === 0) return 0;
  if (p === 0 || p === 1) return endOf(p, upper, 0, Infinity);
  const guess = guessCount(p, upper, lambda, lambda, 1);
  return searchQuantile(tailAt, noExactTail, p, upper, guess, 0, Infinity, lambda, 0, 0);
}

export const poissonMgf = (t: number, lambda: number): number =>
  isPositive(lambda) ? Math.exp(lambda * Math.expm1(t)) : NaN;

export const poissonMean = (lambda: number): number => (lambda >= 0 ? lambda : NaN);

export function poissonMedian(lambda: number): number {
  if (!(lambda >= 0)) return NaN;
  // The cdf at k is 1/2 where lambda is the median of gamma(k + 1), which is a little above k + 2/3.
  const k = Math.floor(lambda);
  const past = lambda - k - 2 / 3;
  if (!(past > 0)) return k;
  return past * (k + 1) > 0.03 || poissonTail(k, lambda, false, false) < 0.5 ? k + 1 : k;
}

export const poissonMode = (lambda: number): number => (lambda >= 0 ? Math.floor(lambda) : NaN);
export const poissonStdev = (lambda: number): number => Math.sqrt(lambda);
export const poissonSkewness = (lambda: number): number => (lambda > 0 ? 1 / Math.sqrt(lambda) : NaN);
export const poissonKurtosis = (lambda: number): number => (lambda > 0 ? 1 / lambda : NaN);

const lnMass = (k: number, lambda: number, _b: number): number => poissonMass(k, lambda, true);
const ratio = (k: number, lambda: number, _b: number): number => lambda / (k + 1);

export const poissonEntropy = (lambda: number): number =>
  lambda >= 0 ? countEntropy(lnMass, ratio, Math.floor(lambda), lambda, 1, lambda, 0) : NaN;

export default {
  title: 'the Poisson distribution',
  parameters: ['lambda'],
  domain: '`lambda` is the mean. It is finite and at least 0.',
  members: {
    pmf: poissonMass,
    logpmf: poissonMass,
    cdf: poissonTail,
    quantile: poissonQuantile,
    mgf: poissonMgf,
    mean: poissonMean,
    median: poissonMedian,
    mode: poissonMode,
    variance: poissonMean,
    stdev: poissonStdev,
    skewness: poissonSkewness,
    kurtosis: poissonKurtosis,
    entropy: poissonEntropy,
  },
  ctor: { name: 'Poisson', requirements: ['positive'], defaults: [1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3],
    support: [0, Infinity],
    invalid: [[-1], [Infinity]],
    degenerate: [[[0], 0]],
    densities: [[0.5, 2, 0]],
  },
} satisfies Definition;
