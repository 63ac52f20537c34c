import { certain, gamma, lnRatio, TINY, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { hazardAt, tailOfHazard } from '../hazard.js';
import { powerKurtosis, powerSkewness, powerStdev, powerVariance } from '../power-moments.js';
import { powerOfRatio, timesRoot } from '../powers.js';
import { density, EULER, isPositive, isProbability, LN_LN2, plain, sumError } from '../shared.js';

const isValid = (alpha: number, s: number, m: number): boolean => alpha > 0 && s > 0 && m === m;

/** The lower tail is e to the minus this. */
const hazardOf = (x: number, alpha: number, s: number, m: number): number =>
  powerOfRatio(x - m, sumError(x, -m), s, -alpha);

export function frechetDensity(x: number, alpha: number, s: number, m: number, log: boolean): number {
  if (!(isValid(alpha, s, m) && x === x)) return NaN;
  if (!isPositive(x - m)) return plain(0, log);
  const hazard = hazardOf(x, alpha, s, m);
  if (hazard === Infinity) return plain(0, log);
  if (hazard > TINY && hazard < 1e100) return density(-hazard, alpha * hazard, x - m, log);
  return density(-alpha * lnRatio(x - m, s) - hazard, alpha, x - m, log);
}

export function frechetTail(x: number, alpha: number, s: number, m: number, upper: boolean, log: boolean): number {
  if (!isValid(alpha, s, m)) return NaN;
  if (x <= m) return certain(false, upper, log);
  const hazard = hazardOf(x, alpha, s, m);
  return log && upper && hazard < TINY ? -alpha * lnRatio(x - m, s) : tailOfHazard(hazard, !upper, log);
}

export function frechetQuantile(p: number, alpha: number, s: number, m: number, upper: boolean): number {
  return isValid(alpha, s, m) && isProbability(p) ? m + timesRoot(s, hazardAt(p, !upper), -alpha) : NaN;
}

export const frechetMean = (alpha: number, s: number, m: number): number =>
  isValid(alpha, s, m) ? (alpha > 1 ? m + s * gamma(alpha < 2 ? (alpha - 1) / alpha : 1 - 1 / alpha) : Infinity) : NaN;
export const frechetMedian = (alpha: number, s: number, m: number): number =>
  isValid(alpha, s, m) ? m + timesExp(s, -LN_LN2 / alpha) : NaN;
export const frechetMode = (alpha: number, s: number, m: number): number =>
  isValid(alpha, s, m) ? m + timesExp(s, -Math.log1p(1 / alpha) / alpha) : NaN;
export const frechetVariance = (alpha: number, s: number, m: number): number =>
  isValid(alpha, s, m) ? (alpha > 2 ? powerVariance(s, -alpha, Infinity) : Infinity) : NaN;
export const frechetStdev = (alpha: number, s: number, m: number): number =>
  isValid(alpha, s, m) ? (alpha > 2 ? powerStdev(s, -alpha, Infinity) : Infinity) : NaN;
export const frechetSkewness = (alpha: number, s: number, m: number): number =>
  isValid(alpha, s, m) ? (alpha > 3 ? powerSkewness(-alpha, Infinity) : Infinity) : NaN;
export const frechetKurtosis = (alpha: number, s: number, m: number): number =>
  isValid(alpha, s, m) ? (alpha > 4 ? powerKurtosis(-alpha, Infinity) : Infinity) : NaN;
export const frechetEntropy = (alpha: number, s: number, m: number): number =>
  isValid(alpha, s, m) ? 1 + EULER + EULER / alpha + lnRatio(s, alpha) : NaN;

export default {
  title: 'the Fréchet distribution',
  parameters: ['alpha', 's', 'm'],
  domain: 'The shape `alpha` and the scale `s` are positive, and `m` is the lower end of the support.',
  members: {
    pdf: frechetDensity,
    logpdf: frechetDensity,
    cdf: frechetTail,
    logcdf: frechetTail,
    quantile: frechetQuantile,
    mean: frechetMean,
    median: frechetMedian,
    mode: frechetMode,
    variance: frechetVariance,
    stdev: frechetStdev,
    skewness: frechetSkewness,
    kurtosis: frechetKurtosis,
    entropy: frechetEntropy,
  },
  ctor: { name: 'Frechet', requirements: ['positive', 'positive', 'number'], defaults: [1, 1, 0] },
  notes: {
    mean: 'It is Infinity unless `alpha` is above 1.',
    variance: 'It is Infinity unless `alpha` is above 2.',
    stdev: 'It is Infinity unless `alpha` is above 2.',
    skewness: 'It is Infinity unless `alpha` is above 3.',
    kurtosis: 'It is Infinity unless `alpha` is above 4.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [5, 2, 1],
    support: [1, Infinity],
    invalid: [[0, 1, 0], [1, 0, 0]],
    densities: [[1, 5, 2, 1, 0]],
  },
} satisfies Definition;
