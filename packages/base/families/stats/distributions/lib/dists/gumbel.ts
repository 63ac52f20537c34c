import { gamma, gammaln, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { hazardAt, tailOfHazard } from '../hazard.js';
import { density, EULER, isProbability, LN_LN2, plain, standardize } from '../shared.js';

export function gumbelDensity(x: number, mu: number, beta: number, log: boolean): number {
  if (!(beta > 0)) return NaN;
  const z = standardize(x, mu, beta);
  return z === -Infinity ? plain(0, log) : density(-z - Math.exp(-z), 1, beta, log);
}

export function gumbelTail(x: number, mu: number, beta: number, upper: boolean, log: boolean): number {
  if (!(beta > 0)) return NaN;
  const z = standardize(x, mu, beta);
  return log && upper && z > 40 ? -z : tailOfHazard(Math.exp(-z), !upper, log);
}

export function gumbelQuantile(p: number, mu: number, beta: number, upper: boolean): number {
  if (!(beta > 0 && isProbability(p))) return NaN;
  const hazard = hazardAt(p, !upper);
  if (!(Math.abs(hazard - 1) < 0.1)) return mu - beta * Math.log(hazard);
  // The mode is where the lower tail is 1 / e, so near it p is measured from there, with twice the digits.
  const excess = upper
    ? 0.6321205588285577 - p + 1.2428753672788363e-17
    : p - 0.36787944117144233 + 1.2428753672788363e-17;
  return mu - beta * Math.log1p(-Math.log1p(Math.E * excess));
}

export function gumbelMgf(t: number, mu: number, beta: number): number {
  const z = 1 - beta * t;
  if (!(beta > 0 && z > 0)) return NaN;
  return z < 170 ? timesExp(gamma(z), mu * t) : Math.exp(gammaln(z) + mu * t);
}

export const gumbelMean = (mu: number, beta: number): number => (beta > 0 ? mu + beta * EULER : NaN);
export const gumbelMedian = (mu: number, beta: number): number => (beta > 0 ? mu - beta * LN_LN2 : NaN);
export const gumbelMode = (mu: number, beta: number): number => (beta > 0 ? mu : NaN);
export const gumbelVariance = (mu: number, beta: number): number =>
  beta > 0 && mu === mu ? ((Math.PI * Math.PI) / 6) * beta * beta : NaN;
export const gumbelStdev = (mu: number, beta: number): number =>
  beta > 0 && mu === mu ? 1.282549830161864 * beta : NaN;
export const gumbelSkewness = (mu: number, beta: number): number => (beta > 0 && mu === mu ? 1.1395470994046486 : NaN);
export const gumbelKurtosis = (mu: number, beta: number): number => (beta > 0 && mu === mu ? 2.4 : NaN);
export const gumbelEntropy = (mu: number, beta: number): number =>
  beta > 0 && mu === mu ? Math.log(beta) + (EULER + 1) : NaN;

export default {
  title: 'the Gumbel distribution',
  parameters: ['mu', 'beta'],
  domain: '`mu` is the mode, and `beta` the scale, which is positive. The long tail is the upper one.',
  members: {
    pdf: gumbelDensity,
    logpdf: gumbelDensity,
    cdf: gumbelTail,
    logcdf: gumbelTail,
    quantile: gumbelQuantile,
    mgf: gumbelMgf,
    mean: gumbelMean,
    median: gumbelMedian,
    mode: gumbelMode,
    variance: gumbelVariance,
    stdev: gumbelStdev,
    skewness: gumbelSkewness,
    kurtosis: gumbelKurtosis,
    entropy: gumbelEntropy,
  },
  ctor: { name: 'Gumbel', requirements: ['number', 'positive'], defaults: [0, 1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 2],
    support: [-Infinity, Infinity],
    invalid: [[0, 0], [0, -1]],
  },
} satisfies Definition;
