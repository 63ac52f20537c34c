import { sinpi, TINY } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { density, isProbability, pointDensity, pointTail, standardize } from '../shared.js';

export function logisticDensity(x: number, mu: number, s: number, log: boolean): number {
  if (!(s > 0)) return s === 0 ? pointDensity(x, mu, log) : NaN;
  const size = Math.abs(standardize(x, mu, s));
  const odds = Math.exp(-size);
  const divisor = s * (1 + odds * (2 + odds));
  return log || odds < TINY ? density(-size, 1, divisor, log) : odds / divisor;
}

export function logisticTail(x: number, mu: number, s: number, upper: boolean, log: boolean): number {
  if (!(s > 0)) return s === 0 ? pointTail(x, mu, upper, log) : NaN;
  const z = upper ? standardize(mu, x, s) : standardize(x, mu, s);
  const odds = Math.exp(-Math.abs(z));
  return log ? Math.min(z, 0) - Math.log1p(odds) : (z < 0 ? odds : 1) / (1 + odds);
}

export function logisticQuantile(p: number, mu: number, s: number, upper: boolean): number {
  if (!(s > 0)) return s === 0 && isProbability(p) ? mu : NaN;
  const z = Math.abs(p - 0.5) < 0.2 ? Math.log1p((2 * p - 1) / (1 - p)) : Math.log(p / (1 - p));
  return upper ? mu - s * z : mu + s * z;
}

export function logisticMgf(t: number, mu: number, s: number): number {
  const y = Math.abs(s * t);
  if (!(s >= 0 && y <= 1)) return NaN;
  return Math.exp(mu * t) * (y < 1e-9 ? 1 : (Math.PI * y) / sinpi(y));
}

export const logisticMean = (mu: number, s: number): number => (s > 0 ? mu : NaN);
export const logisticVariance = (mu: number, s: number): number =>
  s > 0 && mu === mu ? ((Math.PI * Math.PI) / 3) * s * s : NaN;
export const logisticStdev = (mu: number, s: number): number => (s > 0 && mu === mu ? 1.8137993642342178 * s : NaN);
export const logisticSkewness = (mu: number, s: number): number => (s > 0 && mu === mu ? 0 : NaN);
export const logisticKurtosis = (mu: number, s: number): number => (s > 0 && mu === mu ? 1.2 : NaN);
export const logisticEntropy = (mu: number, s: number): number => (s > 0 && mu === mu ? Math.log(s) + 2 : NaN);

export default {
  title: 'the logistic distribution',
  parameters: ['mu', 's'],
  domain: '`mu` is the mean, and `s` the scale, at least 0. At 0 all the probability is at `mu`.',
  members: {
    pdf: logisticDensity,
    logpdf: logisticDensity,
    cdf: logisticTail,
    logcdf: logisticTail,
    quantile: logisticQuantile,
    mgf: logisticMgf,
    mean: logisticMean,
    median: logisticMean,
    mode: logisticMean,
    variance: logisticVariance,
    stdev: logisticStdev,
    skewness: logisticSkewness,
    kurtosis: logisticKurtosis,
    entropy: logisticEntropy,
  },
  ctor: { name: 'Logistic', requirements: ['number', 'positive'], defaults: [0, 1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 2],
    support: [-Infinity, Infinity],
    invalid: [[0, -1]],
    degenerate: [[[3, 0], 3]],
    densities: [[1, 1, 2, 0.125]],
  },
} satisfies Definition;
