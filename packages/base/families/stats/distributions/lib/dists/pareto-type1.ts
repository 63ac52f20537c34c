import { certain, lnRatio, TINY, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { tailOfHazard } from '../hazard.js';
import { powerOfRatio, timesRoot } from '../powers.js';
import { density, isProbability, plain } from '../shared.js';

/** The upper tail is e to the minus this. Near the lower end the difference is exact, and the quotient is not. */
function hazardOf(x: number, alpha: number, beta: number): number {
  return alpha * (x < 2 * beta ? Math.log1p((x - beta) / beta) : lnRatio(x, beta));
}

export function paretoType1Density(x: number, alpha: number, beta: number, log: boolean): number {
  if (!(alpha > 0 && beta > 0)) return NaN;
  if (x < beta) return plain(0, log);
  const above = log ? 0 : powerOfRatio(beta, 0, x, alpha);
  return above > TINY ? (alpha * above) / x : density(-hazardOf(x, alpha, beta), alpha, x, log);
}

export function paretoType1Tail(x: number, alpha: number, beta: number, upper: boolean, log: boolean): number {
  if (!(alpha > 0 && beta > 0)) return NaN;
  if (x <= beta) return certain(false, upper, log);
  return upper && !log ? powerOfRatio(beta, 0, x, alpha) : tailOfHazard(hazardOf(x, alpha, beta), upper, log);
}

export function paretoType1Quantile(p: number, alpha: number, beta: number, upper: boolean): number {
  if (!(alpha > 0 && beta > 0 && isProbability(p))) return NaN;
  return !upper && p < 0.5 ? timesExp(beta, -Math.log1p(-p) / alpha) : timesRoot(beta, upper ? p : 1 - p, -alpha);
}

export const paretoType1Mean = (alpha: number, beta: number): number =>
  alpha > 0 && beta > 0 ? (alpha > 1 ? (alpha * beta) / (alpha - 1) : Infinity) : NaN;
export const paretoType1Median = (alpha: number, beta: number): number =>
  alpha > 0 && beta > 0 ? timesExp(beta, Math.LN2 / alpha) : NaN;
export const paretoType1Mode = (alpha: number, beta: number): number => (alpha > 0 && beta > 0 ? beta : NaN);

export function paretoType1Variance(alpha: number, beta: number): number {
  if (!(alpha > 0 && beta > 0)) return NaN;
  return alpha > 2 ? (beta * beta * alpha) / ((alpha - 1) * (alpha - 1) * (alpha - 2)) : Infinity;
}

export const paretoType1Stdev = (alpha: number, beta: number): number => Math.sqrt(paretoType1Variance(alpha, beta));
export const paretoType1Skewness = (alpha: number, beta: number): number =>
  alpha > 3 && beta > 0 ? ((2 * (1 + alpha)) / (alpha - 3)) * Math.sqrt((alpha - 2) / alpha) : NaN;
export const paretoType1Kurtosis = (alpha: number, beta: number): number =>
  alpha > 4 && beta > 0 ? (6 * (alpha * (alpha + 3) * (alpha - 2) - 2)) / (alpha * (alpha - 3) * (alpha - 4)) : NaN;
export const paretoType1Entropy = (alpha: number, beta: number): number =>
  alpha > 0 && beta > 0 ? lnRatio(beta, alpha) + (1 + 1 / alpha) : NaN;

export default {
  title: 'the Pareto distribution of type I',
  parameters: ['alpha', 'beta'],
  domain: 'The shape `alpha` is positive, and so is `beta`, the lower end of the support.',
  members: {
    pdf: paretoType1Density,
    logpdf: paretoType1Density,
    cdf: paretoType1Tail,
    logcdf: paretoType1Tail,
    quantile: paretoType1Quantile,
    mean: paretoType1Mean,
    median: paretoType1Median,
    mode: paretoType1Mode,
    variance: paretoType1Variance,
    stdev: paretoType1Stdev,
    skewness: paretoType1Skewness,
    kurtosis: paretoType1Kurtosis,
    entropy: paretoType1Entropy,
  },
  ctor: { name: 'Pareto1', requirements: ['positive', 'positive'], defaults: [1, 1] },
  notes: {
    mean: 'It is Infinity unless `alpha` is above 1.',
    variance: 'It is Infinity unless `alpha` is above 2.',
    stdev: 'It is Infinity unless `alpha` is above 2.',
    skewness: 'It is NaN unless `alpha` is above 3.',
    kurtosis: 'It is NaN unless `alpha` is above 4.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [5, 2],
    support: [2, Infinity],
    invalid: [[0, 1], [1, 0]],
    densities: [[2, 5, 2, 2.5]],
  },
} satisfies Definition;
